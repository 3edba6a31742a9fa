package org.cist.hypercube.internal.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A group that acts on syndromes: the powers of a matrix A of odd order P, and the translations by
 * the lowest T bits, which A fixes. The element A^a followed by the translation t is a 2^T + t.
 */
public final class SyndromeGroup {
  static final int SHORT = -1;

  /** The number of elements, P 2^T. */
  final int order;

  /** P. */
  final int period;

  /** The image of each syndrome under A. */
  final int[] matrix;

  /** For each syndrome the number of its orbit, or {@link #SHORT} if an element fixes it. */
  final int[] orbit;

  /** The element that takes its orbit's first syndrome to each syndrome. */
  final int[] element;

  /** The first syndrome of each regular orbit, and of each short one. */
  final int[] firsts;

  final int[] shortFirsts;

  private final int translations;
  private final int[] differences;

  /**
   * The group of k elements.
   *
   * @param polynomials those of A's blocks, from the lowest bits: x^3 + x + 1 is {@code 0b1011}
   */
  public SyndromeGroup(int k, int... polynomials) {
    order = k;
    translations = Integer.lowestOneBit(k);
    period = k / translations;
    int bits = Arrays.stream(polynomials).map(SyndromeGroup::degree).sum();
    matrix = IntStream.range(0, 1 << bits).map(s -> timesX(s, polynomials)).toArray();
    orbit = new int[matrix.length];
    element = new int[matrix.length];
    Arrays.fill(element, -1);
    List<Integer> regular = new ArrayList<>();
    List<Integer> fixed = new ArrayList<>();
    for (int s = 0; s < matrix.length; s++) {
      if (element[s] < 0) {
        int first = s;
        int[] images = IntStream.range(0, k).map(g -> apply(g, first)).toArray();
        boolean whole = Arrays.stream(images).distinct().count() == k;
        for (int g = 0; g < k; g++) {
          orbit[images[g]] = whole ? regular.size() : SHORT;
          element[images[g]] = g;
        }
        (whole ? regular : fixed).add(s);
      }
    }
    firsts = regular.stream().mapToInt(s -> s).toArray();
    shortFirsts = fixed.stream().mapToInt(s -> s).toArray();
    differences = new int[k * k];
    for (int g = 0; g < k; g++) {
      for (int h = 0; h < k; h++) {
        int power = Math.floorMod(g / translations - h / translations, period);
        differences[g * k + h] = power * translations + (g ^ h) % translations;
      }
    }
  }

  private static int degree(int polynomial) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(polynomial);
  }

  private static int timesX(int syndrome, int[] polynomials) {
    int image = 0;
    int low = 0;
    for (int polynomial : polynomials) {
      int degree = degree(polynomial);
      int block = (syndrome >> low & ((1 << degree) - 1)) << 1;
      image |= (block >> degree == 0 ? block : block ^ polynomial) << low;
      low += degree;
    }
    return image;
  }

  int apply(int g, int syndrome) {
    return power(g / translations, syndrome) ^ (g % translations);
  }

  int power(int exponent, int syndrome) {
    int image = syndrome;
    for (int i = 0; i < exponent; i++) {
      image = matrix[image];
    }
    return image;
  }

  int minus(int g, int h) {
    return differences[g * order + h];
  }
}
