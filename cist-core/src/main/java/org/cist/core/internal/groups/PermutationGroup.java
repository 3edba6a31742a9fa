package org.cist.core.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A group of permutations of the vertices that has a <em>free</em> orbit: one with as many vertices
 * as the group has elements. The vertices of the shorter orbits are <em>fixed</em>, each by some
 * element other than the identity.
 *
 * <p>An element is a number, and 0 is the identity. It is known by where it takes one vertex of a
 * free orbit, so no element is ever stored, and building takes a few passes for each generator.
 */
public final class PermutationGroup {
  private static final int UNSEEN = -1;

  private final List<int[]> generators;
  private final int[] orbitOf;
  private final int[] elementOf;

  /** The least vertex of each orbit, the free ones first. */
  private final int[] representatives;

  private final int freeOrbits;
  private final Words words;

  /**
   * The elements, breadth first: element x is generator {@code last[x]} after {@code rest[x]}, and
   * generator g after x is {@code after[g][x]}.
   */
  private record Words(int order, int[] last, int[] rest, int[][] after) {}

  private PermutationGroup(
      List<int[]> generators, Words words, int[] orbitOf, int[] elementOf, int[] least, int free) {
    this.generators = List.copyOf(generators);
    this.words = words;
    this.orbitOf = orbitOf;
    this.elementOf = elementOf;
    this.representatives = least;
    this.freeOrbits = free;
  }

  /** The identity alone. */
  public static PermutationGroup trivial(int vertices) {
    return of(List.of(), vertices).orElseThrow();
  }

  /**
   * The group that some permutations generate, unless it has more elements than its largest orbit.
   *
   * @param generators each as the images of all vertices; they are kept, not copied
   */
  public static Optional<PermutationGroup> of(List<int[]> generators, int vertices) {
    int[][] images = generators.toArray(int[][]::new);
    int[] orbitOf = new int[vertices];
    int[] row = new int[vertices];
    int[] starts = orbits(images, orbitOf, row);
    int count = starts.length - 1;
    int largest = 0;
    for (int orbit = 1; orbit < count; orbit++) {
      largest = size(starts, orbit) > size(starts, largest) ? orbit : largest;
    }
    int[] elementOf = new int[vertices];
    Words words = words(images, row, starts[largest], size(starts, largest), elementOf);
    int[] place = new int[count];
    int free = 0;
    for (int orbit = 0; orbit < count; orbit++) {
      place[orbit] = size(starts, orbit) == words.order() ? free++ : UNSEEN;
    }
    int[] least = new int[count];
    int[] reached = new int[words.order()];
    // What fixes that orbit's first vertex is the identity if it is normal, and fixes a vertex of
    // each orbit.
    for (int[] image : images) {
      if (!carries(images, words, image[row[starts[largest]]], reached)) {
        return Optional.empty();
      }
    }
    for (int orbit = 0, fixed = free; orbit < count; orbit++) {
      place[orbit] = place[orbit] == UNSEEN ? fixed++ : place[orbit];
      least[place[orbit]] = row[starts[orbit]];
      if (!carries(images, words, row[starts[orbit]], reached)) {
        return Optional.empty();
      }
      for (int x = 0; x < reached.length; x++) {
        orbitOf[reached[x]] = place[orbit];
        elementOf[reached[x]] = x;
      }
    }
    return Optional.of(new PermutationGroup(generators, words, orbitOf, elementOf, least, free));
  }

  /** The number of vertices in the largest orbit of some permutations. */
  public static int largestOrbit(List<int[]> generators, int vertices) {
    int[] starts = orbits(generators.toArray(int[][]::new), new int[vertices], new int[vertices]);
    return IntStream.range(0, starts.length - 1).map(i -> size(starts, i)).max().orElse(0);
  }

  private static int size(int[] starts, int orbit) {
    return starts[orbit + 1] - starts[orbit];
  }

  /** Lists the vertices orbit by orbit, each breadth first, and returns where the orbits start. */
  private static int[] orbits(int[][] images, int[] orbitOf, int[] row) {
    Arrays.fill(orbitOf, UNSEEN);
    int[] starts = new int[row.length + 1];
    int count = 0;
    for (int v = 0, size = 0; v < row.length; v++) {
      if (orbitOf[v] == UNSEEN) {
        orbitOf[v] = count;
        row[size++] = v;
        for (int next = starts[count]; next < size; next++) {
          for (int[] image : images) {
            int u = image[row[next]];
            if (orbitOf[u] == UNSEEN) {
              orbitOf[u] = count;
              row[size++] = u;
            }
          }
        }
        starts[++count] = size;
      }
    }
    return Arrays.copyOf(starts, count + 1);
  }

  /** Takes the vertices of one orbit as the elements. */
  private static Words words(int[][] images, int[] row, int start, int order, int[] elementOf) {
    for (int x = 0; x < order; x++) {
      elementOf[row[start + x]] = x;
    }
    Words words = new Words(order, new int[order], new int[order], new int[images.length][order]);
    for (int x = 0, known = 1; x < order; x++) {
      for (int g = 0; g < images.length; g++) {
        int product = elementOf[images[g][row[start + x]]];
        words.after()[g][x] = product;
        if (product == known) {
          words.last()[known] = g;
          words.rest()[known++] = x;
        }
      }
    }
    return words;
  }

  /** Applies each element to a vertex, and says whether all words for an element agree there. */
  private static boolean carries(int[][] images, Words words, int vertex, int[] reached) {
    reached[0] = vertex;
    for (int x = 1; x < reached.length; x++) {
      reached[x] = images[words.last()[x]][reached[words.rest()[x]]];
    }
    for (int g = 0; g < images.length; g++) {
      int[] after = words.after()[g];
      for (int x = 0; x < reached.length; x++) {
        if (reached[after[x]] != images[g][reached[x]]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The images of all vertices under each generator. They must not be changed. */
  public List<int[]> generators() {
    return generators;
  }

  /** The number of elements. */
  public int order() {
    return words.order();
  }

  /** The number of orbits, the short ones among them. */
  public int orbits() {
    return representatives.length;
  }

  /** The number of free orbits, which come first. */
  public int freeOrbits() {
    return freeOrbits;
  }

  /** The least vertex of an orbit. */
  public int representative(int orbit) {
    return representatives[orbit];
  }

  /** A vertex's orbit. */
  public int orbitOf(int vertex) {
    return orbitOf[vertex];
  }

  /** An element that takes the representative of its orbit to a vertex. */
  public int elementOf(int vertex) {
    return elementOf[vertex];
  }

  /** The element that a generator is. */
  public int generator(int index) {
    return words.after()[index][0];
  }

  /** For each element x, the element that applies the given one and then x. */
  public int[] productsWith(int element) {
    int[] products = new int[order()];
    products[0] = element;
    for (int x = 1; x < products.length; x++) {
      products[x] = words.after()[words.last()[x]][products[words.rest()[x]]];
    }
    return products;
  }

  /** The inverse of each element. */
  public int[] inverses() {
    int[][] undoing = new int[generators.size()][order()];
    for (int g = 0; g < undoing.length; g++) {
      int[] products = productsWith(generator(g));
      for (int x = 0; x < products.length; x++) {
        undoing[g][products[x]] = x;
      }
    }
    int[] inverses = new int[order()];
    for (int x = 1; x < inverses.length; x++) {
      inverses[x] = undoing[words.last()[x]][inverses[words.rest()[x]]];
    }
    return inverses;
  }

  /**
   * Extends permutations of k colours from the generators to all elements: element x takes colour c
   * to the entry {@code x * k + c}. There is none if two words for one element disagree.
   */
  public Optional<int[]> action(List<int[]> ofGenerators, int k) {
    int[] images = new int[Math.multiplyExact(order(), k)];
    Arrays.setAll(images, i -> i % k);
    for (int i = k; i < images.length; i++) {
      images[i] = ofGenerators.get(words.last()[i / k])[images[words.rest()[i / k] * k + i % k]];
    }
    for (int g = 0; g < generators.size(); g++) {
      for (int i = 0; i < images.length; i++) {
        if (images[words.after()[g][i / k] * k + i % k] != ofGenerators.get(g)[images[i]]) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(images);
  }
}
