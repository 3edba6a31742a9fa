package org.cist.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The parent functions of a checked periodic colouring. A vertex of a tree's colour follows that
 * colour's {@link Descent}. Any other is a leaf, on an edge that its syndrome decides.
 */
final class PeriodicTrees {
  private static final byte UNSET = -1;

  private final int[] columns;
  private final int[] colours;

  /** The address bits that a vertex may flip, in each class. */
  private final int[][] bits = new int[2][];

  /** For each colour and syndrome, the bit that leads from a leaf to its parent. */
  private final byte[][] hanging;

  private final int[] queue;
  private final List<Tree> trees = new ArrayList<>();
  private final List<Integer> diameters = new ArrayList<>();

  PeriodicTrees(PeriodicColouring colouring) {
    columns = colouring.columns;
    colours = colouring.colours;
    Network cube = colouring.network();
    for (int side = 0; side < 2; side++) {
      long v = side * cube.lastVertex();
      bits[side] = new int[cube.degree(v)];
      Arrays.setAll(bits[side], port -> Long.numberOfTrailingZeros(cube.neighbour(v, port) ^ v));
    }
    Limits.requireHeap(
        "the trees of " + cube.name(),
        (4L * columns.length + colouring.k() + 64) * colours.length + (16 << 20));
    queue = new int[colours.length];
    hanging = new byte[colouring.k()][colours.length];
    Arrays.stream(hanging).forEach(ofColour -> Arrays.fill(ofColour, UNSET));
    for (int colour = 0; colour < colouring.k(); colour++) {
      for (int s = 0; s < colours.length; s++) {
        if (colours[s] != colour && hanging[colour][s] == UNSET) {
          hang(s, colour);
        }
      }
    }
    for (int colour = 0; colour < colouring.k(); colour++) {
      Descent descent = new Descent(subgraph(colour), columns, hanging[colour]);
      trees.add(descent);
      diameters.add(2 * (descent.depthAtMost() + 1));
    }
  }

  List<Tree> trees() {
    return List.copyOf(trees);
  }

  List<Integer> diametersAtMost() {
    return List.copyOf(diameters);
  }

  private int[] bits(int syndrome) {
    return bits[syndrome < colours.length / 2 ? 0 : 1];
  }

  /**
   * Orients the component of a syndrome, between its colour and another, towards a cycle: first
   * towards the syndrome, and then the way from there to an edge that is left is turned round.
   */
  private void hang(int start, int colour) {
    int own = colours[start];
    if (own == PeriodicColouring.NONE) {
      int bit =
          Arrays.stream(bits(start))
              .filter(each -> colours[start ^ columns[each]] == colour)
              .findFirst()
              .orElseThrow();
      hanging[colour][start] = (byte) bit;
      return;
    }
    int spareAt = UNSET;
    int spareBit = UNSET;
    queue[0] = start;
    for (int next = 0, size = 1; next < size; next++) {
      int s = queue[next];
      int wanted = own + colour - colours[s];
      for (int bit : bits(s)) {
        int t = s ^ columns[bit];
        if (colours[t] != wanted || hanging[wanted][s] == bit) {
          continue;
        }
        if (t != start && hanging[colours[s]][t] == UNSET) {
          hanging[colours[s]][t] = (byte) bit;
          queue[size++] = t;
        } else {
          spareAt = s;
          spareBit = bit;
        }
      }
    }
    for (int s = spareAt, bit = spareBit; bit != UNSET; ) {
      byte[] toOther = hanging[own + colour - colours[s]];
      int old = toOther[s];
      toOther[s] = (byte) bit;
      bit = old;
      s ^= old == UNSET ? 0 : columns[old];
    }
  }

  private Descent.Subgraph subgraph(int colour) {
    int[] members = IntStream.range(0, colours.length).filter(s -> colours[s] == colour).toArray();
    byte[][] flips = new byte[members.length][];
    int[][] heads = new int[members.length][];
    for (int i = 0; i < members.length; i++) {
      int s = members[i];
      int[] own = Arrays.stream(bits(s)).filter(b -> colours[s ^ columns[b]] == colour).toArray();
      flips[i] = new byte[own.length];
      heads[i] = new int[own.length];
      for (int j = 0; j < own.length; j++) {
        flips[i][j] = (byte) own[j];
        heads[i][j] = Arrays.binarySearch(members, s ^ columns[own[j]]);
      }
    }
    return new Descent.Subgraph(members, heads, flips);
  }
}
