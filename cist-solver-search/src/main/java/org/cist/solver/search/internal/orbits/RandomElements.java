package org.cist.solver.search.internal.orbits;

import java.util.List;
import java.util.SplittableRandom;
import org.cist.solver.search.internal.partition.Work;

/**
 * Random elements of a large group, by product replacement (Celler and others, 1995). The element
 * at hand is a product of a few stored ones and is not multiplied out, since most are rejected
 * after a look at a few vertices.
 */
final class RandomElements {
  private static final int FEWEST_STORED = 8;
  private static final int MOST_STORED = 20;
  private static final int MIXING_ROUNDS = 5;
  private static final int FACTORS = 4;

  private final int[][] stored;
  private final int[][] factors = new int[FACTORS][];
  private final SplittableRandom random;
  private final Work work;
  private int[] spare;

  /** Takes at least one generator, each as the images of all vertices. */
  RandomElements(List<int[]> generators, SplittableRandom random, Work work) {
    this.random = random;
    this.work = work;
    stored = new int[Math.max(FEWEST_STORED, Math.min(MOST_STORED, generators.size() + 3))][];
    spare = new int[generators.get(0).length];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = generators.get(i % generators.size()).clone();
    }
    for (int i = stored.length; i < generators.size(); i++) {
      multiply(i % stored.length, generators.get(i));
      stir();
    }
    for (int i = 0; i < MIXING_ROUNDS * stored.length; i++) {
      stir();
    }
  }

  /** Replaces a stored element by its product with another. */
  void stir() {
    int one = random.nextInt(stored.length);
    multiply(one, stored[(one + 1 + random.nextInt(stored.length - 1)) % stored.length]);
  }

  private void multiply(int index, int[] other) {
    boolean left = random.nextBoolean();
    int[] first = left ? stored[index] : other;
    int[] second = left ? other : stored[index];
    int[] product = spare;
    for (int v = 0; v < product.length; v++) {
      product[v] = second[first[v]];
    }
    spare = stored[index];
    stored[index] = product;
    work.add(product.length / 4);
  }

  /** Draws the next element at hand. */
  void next() {
    for (int i = 0; i < FACTORS; i++) {
      factors[i] = stored[random.nextInt(stored.length)];
    }
    // Products of a fixed length could all lie in a subgroup of index 2.
    skipsOne = random.nextBoolean();
  }

  private boolean skipsOne;

  /** A vertex's image under the element at hand. */
  int apply(int vertex) {
    int image = factors[2][factors[1][factors[0][vertex]]];
    return skipsOne ? image : factors[3][image];
  }

  /** A vertex's image under a power of the element at hand. */
  int apply(int vertex, int exponent) {
    int image = vertex;
    for (int i = 0; i < exponent; i++) {
      image = apply(image);
    }
    work.add(2L * exponent);
    return image;
  }

  /** The images of all vertices under a power of the element at hand. */
  int[] power(int exponent) {
    int[] images = new int[spare.length];
    boolean[] seen = new boolean[images.length];
    int[] cycle = spare;
    for (int start = 0; start < images.length; start++) {
      int length = 0;
      for (int v = start; !seen[v]; v = apply(v)) {
        seen[v] = true;
        cycle[length++] = v;
      }
      for (int i = 0, to = length == 0 ? 0 : exponent % length; i < length; i++) {
        images[cycle[i]] = cycle[to];
        to = to + 1 == length ? 0 : to + 1;
      }
    }
    work.add(3L * images.length);
    return images;
  }
}
