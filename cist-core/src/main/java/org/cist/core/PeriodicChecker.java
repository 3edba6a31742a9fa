package org.cist.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decides on the quotient whether a periodic colouring gives CIST. The quotient's vertices are the
 * syndromes, and each bit that a vertex may flip joins s to s XOR its column. The manual's page on
 * periodic colourings numbers the four conditions, and proves that they are enough.
 */
final class PeriodicChecker {
  private final int k;
  private final int[] columns;
  private final int[] colours;
  private final int syndromeBits;

  /** The bits that a vertex may flip, by its highest bit. */
  private final int[][] flips;

  /** The number of the last search that reached each syndrome, and the bits it flipped to. */
  private final int[] reachedBy;

  private final long[] flipped;
  private final int[] queue;
  private int search;

  PeriodicChecker(Network cube, int k, int[] columns, int[] colours) {
    this.k = k;
    this.columns = columns;
    this.colours = colours;
    syndromeBits = Integer.numberOfTrailingZeros(colours.length);
    flips = new int[][] {flips(cube, 0), flips(cube, cube.lastVertex())};
    reachedBy = new int[colours.length];
    flipped = new long[colours.length];
    queue = new int[colours.length];
  }

  private static int[] flips(Network cube, long vertex) {
    return IntStream.range(0, cube.degree(vertex))
        .map(port -> Long.numberOfTrailingZeros(vertex ^ cube.neighbour(vertex, port)))
        .toArray();
  }

  private int[] flips(int syndrome) {
    return flips[2 * syndrome / colours.length];
  }

  void check() {
    columnsSpan();
    for (int colour = 0; colour < k; colour++) {
      connected(colour, members(colour));
    }
    for (int colour = 0; colour < k; colour++) {
      int[] members = members(colour);
      for (int other = 0; other < k; other++) {
        if (other != colour) {
          cyclesBetween(colour, other, members);
        }
      }
      seenByTheColourless(colour);
    }
  }

  private int[] members(int colour) {
    return IntStream.range(0, colours.length).filter(s -> colours[s] == colour).toArray();
  }

  /** Condition 1. In a dual-cube a syndrome must also show its vertices' class. */
  private void columnsSpan() {
    long[] basis = new long[Long.SIZE];
    int rank = 0;
    for (int bit = 0; bit < columns.length; bit++) {
      rank += extend(basis, columns[bit]);
      boolean highest = 2 * columns[bit] >= colours.length;
      if (!Arrays.equals(flips[0], flips[1]) && highest != (bit == columns.length - 1)) {
        throw fault(
            1, "the class must be the syndrome's highest bit; see the column of bit " + bit);
      }
    }
    if (rank < syndromeBits) {
      throw fault(
          1, "the columns span " + rank + " of the " + syndromeBits + " bits of a syndrome");
    }
  }

  /** Condition 2. A cycle counts as the XOR of the address bits that it flips. */
  private void connected(int colour, int[] members) {
    if (members.length == 0) {
      throw fault(2, "no syndrome has colour " + colour);
    }
    search++;
    if (reach(members[0], colour, colour) < members.length) {
      throw fault(2, "colour " + colour + " is not connected in the quotient");
    }
    long[] basis = new long[Long.SIZE];
    int rank = 0;
    for (int s : members) {
      for (int bit : flips(s)) {
        int t = s ^ columns[bit];
        rank += colours[t] == colour ? extend(basis, flipped[s] ^ (1L << bit) ^ flipped[t]) : 0;
      }
    }
    int needed = columns.length - syndromeBits;
    if (rank < needed) {
      throw fault(2, "the cycles of colour " + colour + " have rank " + rank + ", not " + needed);
    }
  }

  /** Condition 3, for each component that has a syndrome of the first colour. */
  private void cyclesBetween(int colour, int other, int[] members) {
    search++;
    for (int start : members) {
      int size = reachedBy[start] == search ? 0 : reach(start, colour, other);
      int ends = 0;
      for (int i = 0; i < size; i++) {
        ends += neighbours(queue[i], colour + other - colours[queue[i]]);
      }
      if (ends < 2 * size) {
        String pair = "colours " + colour + " and " + other;
        throw fault(3, "between " + pair + ", the component of syndrome " + start + " is a tree");
      }
    }
  }

  /** Condition 4. */
  private void seenByTheColourless(int colour) {
    for (int s = 0; s < colours.length; s++) {
      if (colours[s] == PeriodicColouring.NONE && neighbours(s, colour) == 0) {
        throw fault(4, "syndrome " + s + " has no colour, and no neighbour of colour " + colour);
      }
    }
  }

  /** Queues a component of the edges between two colours, or within one, and gives its size. */
  private int reach(int start, int colour, int other) {
    queue[0] = start;
    reachedBy[start] = search;
    flipped[start] = 0;
    int size = 1;
    for (int next = 0; next < size; next++) {
      int s = queue[next];
      for (int bit : flips(s)) {
        int t = s ^ columns[bit];
        if (colours[t] == colour + other - colours[s] && reachedBy[t] != search) {
          reachedBy[t] = search;
          flipped[t] = flipped[s] ^ (1L << bit);
          queue[size++] = t;
        }
      }
    }
    return size;
  }

  private int neighbours(int syndrome, int colour) {
    int count = 0;
    for (int bit : flips(syndrome)) {
      count += colours[syndrome ^ columns[bit]] == colour ? 1 : 0;
    }
    return count;
  }

  /** Adds a vector to a basis that is kept by lowest bits, and gives the gain in rank. */
  private static int extend(long[] basis, long vector) {
    for (long rest = vector; rest != 0; rest ^= basis[Long.numberOfTrailingZeros(rest)]) {
      if (basis[Long.numberOfTrailingZeros(rest)] == 0) {
        basis[Long.numberOfTrailingZeros(rest)] = rest;
        return 1;
      }
    }
    return 0;
  }

  private static InvalidTreesException fault(int condition, String why) {
    return new InvalidTreesException("condition " + condition + " fails: " + why);
  }
}
