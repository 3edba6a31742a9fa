package org.cist.core.internal.cubes;

/** Independent vectors of bits, numbered in the order in which they came. */
public final class XorBasis {
  /** For each bit, a combination of the vectors whose highest bit that is, or 0. */
  private final long[] leading = new long[Long.SIZE];

  /** Which vectors each of those combines. */
  private final long[] combined = new long[Long.SIZE];

  private int rank;

  /** Takes a vector unless it is a combination of the earlier ones, and says whether it did. */
  public boolean add(long vector) {
    long parts = 1L << rank;
    for (long rest = vector; rest != 0; ) {
      int top = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
      if (leading[top] == 0) {
        leading[top] = rest;
        combined[top] = parts;
        rank++;
        return true;
      }
      rest ^= leading[top];
      parts ^= combined[top];
    }
    return false;
  }

  /** The number of vectors. */
  public int rank() {
    return rank;
  }

  /** A linear map that gives each combination of the vectors its coefficients, as bits. */
  public long coordinates(long vector) {
    long parts = 0;
    long rest = vector;
    for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
      if ((rest >>> bit & 1) != 0) {
        rest ^= leading[bit];
        parts ^= combined[bit];
      }
    }
    return parts;
  }
}
