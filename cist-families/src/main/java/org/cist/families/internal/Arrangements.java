package org.cist.families.internal;

import java.util.function.IntUnaryOperator;

/**
 * All permutations of 0 to n - 1, or the even ones, numbered in lexicographic order. A permutation
 * is a {@code long} with entry i in bits 4i to 4i + 3, so nothing is allocated.
 *
 * @param n from 2 to 15
 * @param even whether only the even ones count
 */
record Arrangements(int n, boolean even) {
  private static final long IDENTITY = 0xfedc_ba98_7654_3210L;

  /** The entry at a position. */
  static int at(long permutation, int position) {
    return (int) (permutation >>> (4 * position)) & 15;
  }

  /** The permutation with the given entry at each position. */
  long of(IntUnaryOperator entries) {
    long permutation = 0;
    for (int i = 0; i < n; i++) {
      permutation |= (long) entries.applyAsInt(i) << (4 * i);
    }
    return permutation;
  }

  /** The permutation with p(q(i)) at each position i. */
  long product(long p, long q) {
    long product = 0;
    for (int i = 0; i < n; i++) {
      product |= (long) at(p, at(q, i)) << (4 * i);
    }
    return product;
  }

  long inverse(long permutation) {
    long inverse = 0;
    for (int i = 0; i < n; i++) {
      inverse |= (long) i << (4 * at(permutation, i));
    }
    return inverse;
  }

  long count() {
    long count = 1;
    for (int factor = even ? 3 : 2; factor <= n; factor++) {
      count *= factor;
    }
    return count;
  }

  /** Lehmer's code. Of two that differ in the last two places, just one is even. */
  long rank(long permutation) {
    long rank = 0;
    int unused = (1 << n) - 1;
    for (int i = 0; i < n; i++) {
      int entry = 1 << at(permutation, i);
      rank = rank * (n - i) + Integer.bitCount(unused & (entry - 1));
      unused &= ~entry;
    }
    return even ? rank / 2 : rank;
  }

  /** The permutation with a rank. The digits of its code add up to its number of inversions. */
  long withRank(long rank) {
    long code = 0;
    int inversions = 0;
    long rest = even ? 2 * rank : rank;
    for (int i = n - 2; i >= 0; rest /= n - i--) {
      code |= (rest % (n - i)) << (4 * i);
      inversions += at(code, i);
    }
    code |= even ? (long) (inversions % 2) << (4 * (n - 2)) : 0;
    long permutation = 0;
    long unused = IDENTITY;
    for (int i = 0; i < n; i++) {
      permutation |= (long) at(unused, at(code, i)) << (4 * i);
      long below = (1L << (4 * at(code, i))) - 1;
      unused = (unused & below) | ((unused >>> 4) & ~below);
    }
    return permutation;
  }
}
