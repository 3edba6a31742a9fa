package org.cist.core;

import java.util.Arrays;
import org.cist.core.internal.cubes.Cube;

/**
 * A colouring of a hypercube or dual-cube that depends on a few parity bits of the address. Each
 * address bit has a column, a vertex's syndrome is the XOR of the columns of its set bits, and each
 * syndrome has a colour: the tree in which its vertices are inner. Nothing is believed until {@link
 * #check}. It is immutable.
 */
public final class PeriodicColouring {
  /** The colour of a syndrome whose vertices are leaves in every tree. */
  public static final int NONE = -1;

  /** The most syndromes. */
  public static final int MAX_SYNDROMES = 1 << 20;

  final int[] columns;
  final int[] colours;
  private final Network network;
  private final int k;

  /**
   * Copies the arrays.
   *
   * @param columns one for each address bit, from the lowest
   * @param colours one for each syndrome, from 0 to k - 1, or {@link #NONE}
   * @throws InputException if the graph is no cube, or the numbers do not fit it or each other
   */
  public PeriodicColouring(Network network, int k, int[] columns, int[] colours) {
    this.network = network;
    this.k = k;
    this.columns = columns.clone();
    this.colours = colours.clone();
    if (!(network instanceof Cube)) {
      throw new InputException(
          "a periodic colouring is of a hypercube or a dualcube, not of %s", network.name());
    }
    if (k < 2) {
      throw new InputException("a periodic colouring has at least 2 colours, not %d", k);
    }
    int bits = Long.bitCount(network.lastVertex());
    if (columns.length != bits) {
      throw new InputException(
          "%s needs %d columns, one for each bit of an address, not %d",
          network.name(), bits, columns.length);
    }
    if (Integer.bitCount(colours.length) != 1 || colours.length > MAX_SYNDROMES) {
      throw new InputException(
          "there are colours for %,d syndromes; that must be a power of 2 up to %,d",
          colours.length, MAX_SYNDROMES);
    }
    requireRange("the column of bit", this.columns, 0, colours.length - 1);
    requireRange("the colour of syndrome", this.colours, NONE, k - 1);
  }

  private static void requireRange(String what, int[] numbers, int least, int most) {
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] < least || numbers[i] > most) {
        throw new InputException(
            "%s %d is %d; it must be %d to %d", what, i, numbers[i], least, most);
      }
    }
  }

  /** The cube. */
  public Network network() {
    return network;
  }

  /** The number of colours. */
  public int k() {
    return k;
  }

  /** A copy of the columns. */
  public int[] columns() {
    return columns.clone();
  }

  /** A copy of the syndromes' colours. */
  public int[] colours() {
    return colours.clone();
  }

  /** The colour of a vertex, or {@link #NONE}. */
  public int colourOf(long vertex) {
    int syndrome = 0;
    for (long rest = vertex; rest != 0; rest &= rest - 1) {
      syndrome ^= columns[Long.numberOfTrailingZeros(rest)];
    }
    return colours[syndrome];
  }

  /**
   * Checks the colouring on its quotient, and gives its trees as parent functions. Time and memory
   * depend on the number of syndromes and of address bits, not of vertices.
   *
   * @throws InvalidTreesException with the condition and the colour that fail
   */
  public Cist check() {
    new PeriodicChecker(network, k, columns, colours).check();
    return new Cist(this);
  }

  /** As one line in the format {@code cist-periodic/1}. */
  public String toJson() {
    return "{\"format\":\"cist-periodic/1\",\"graph\":{\"family\":\"%s\"},\"k\":%s,\"columns\":%s,\"colours\":%s}"
        .formatted(network.name(), k, Arrays.toString(columns), Arrays.toString(colours))
        .replace(" ", "");
  }
}
