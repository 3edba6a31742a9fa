package org.cist.solver.search.internal.backtracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cist.core.refutation.Steps;

/** The steps of one case's proof. Where a case was put off, it refers to that case's own log. */
final class CaseLog {
  // A step opens with its vertex and colour in one number. The other entries are negative.
  private static final int CLOSE = -1;
  private static final int CLOSE_WITH_SYMMETRIES = -2;
  private static final int PUT_OFF = -3;
  private static final int COLOUR_BITS = 6;

  private final List<List<int[]>> symmetries = new ArrayList<>(0);
  private final List<CaseLog> later = new ArrayList<>(0);
  private final boolean kept;
  private int[] entries = new int[0];
  private int size;
  private long numbers;

  /** A log that is not kept costs nothing. */
  CaseLog(boolean kept) {
    this.kept = kept;
  }

  void assume(int v, int c) {
    add(v << COLOUR_BITS | c);
    numbers += 4;
  }

  void close() {
    add(CLOSE);
  }

  void close(List<int[]> used) {
    if (used.isEmpty() || !kept) {
      close();
      return;
    }
    add(CLOSE_WITH_SYMMETRIES);
    symmetries.add(used);
    numbers += used.size() * (used.get(0).length + 1L);
  }

  /** For each vertex in one word of a set, a step whose assumption is dead at once. */
  void exclude(int c, int word, long vertices) {
    for (long set = kept ? vertices : 0; set != 0; set &= set - 1) {
      assume((word << 6) + Long.numberOfTrailingZeros(set), c);
      close();
    }
  }

  /** The log for the steps that belong here, and are found later. */
  CaseLog putOff() {
    CaseLog log = new CaseLog(kept);
    if (kept) {
      add(PUT_OFF);
      later.add(log);
    }
    return log;
  }

  private void add(int entry) {
    if (kept) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, 16 + 2 * size);
      }
      entries[size++] = entry;
    }
  }

  /** The numbers and lists that its own steps take in a file. */
  long numbers() {
    return numbers;
  }

  /** The depth of this recursion is that of the assumptions at most. */
  void copyTo(Steps.Builder steps) {
    for (int i = 0, symmetric = 0, next = 0; i < size; i++) {
      switch (entries[i]) {
        case CLOSE -> steps.close(List.of());
        case CLOSE_WITH_SYMMETRIES -> steps.close(symmetries.get(symmetric++));
        case PUT_OFF -> later.get(next++).copyTo(steps);
        default -> steps.assume(entries[i] >> COLOUR_BITS, entries[i] & ((1 << COLOUR_BITS) - 1));
      }
    }
  }
}
