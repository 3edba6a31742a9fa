package org.cist.core.refutation;

import java.util.Arrays;

/**
 * Unit propagation with two watched literals (Moskewicz and others, 2001). A lemma follows by
 * <em>reverse unit propagation</em> if its negation propagates to a conflict (Goldberg and Novikov,
 * 2003). Inside, the variable x has the literals 2x and, negated, 2x + 1.
 */
final class Propagator {
  static final int NONE = -1;

  /** Each clause as its length and its literals, of which the first two are watched. */
  int[] clauses = new int[1024];

  /** The end of the clauses. A clause is named by where it starts. */
  int top;

  /** The true literals in their order, and for each variable the clause that set it. */
  final int[] trail;

  final int[] reason;
  int assigned;

  /** A clause that is false, or {@link #NONE}. */
  int conflict = NONE;

  final boolean[] isTrue;

  /** For each literal, pairs of a clause that watches it and another literal of that clause. */
  final int[][] watches;

  final int[] watchCount;
  private int propagated;

  Propagator(int variables) {
    trail = new int[variables];
    reason = new int[variables + 1];
    isTrue = new boolean[2 * variables + 2];
    watches = new int[2 * variables + 2][];
    Arrays.fill(watches, new int[0]);
    watchCount = new int[2 * variables + 2];
  }

  /** Whether each literal names a variable. The other methods take only such clauses. */
  boolean takes(int[] clause) {
    for (int literal : clause) {
      if (literal == 0 || literal < -trail.length || literal > trail.length) {
        return false;
      }
    }
    return true;
  }

  static int inside(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  /** Adds a clause and its consequences. After a conflict nothing more is needed. */
  void add(int[] clause) {
    if (conflict != NONE) {
      return;
    }
    if (top + clause.length + 1 > clauses.length) {
      clauses = Arrays.copyOf(clauses, top + top / 2 + clause.length + 1);
    }
    int start = top;
    int[] sorted = clause.clone();
    Arrays.sort(sorted);
    int length = 0;
    int open = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        int literal = inside(sorted[i]);
        clauses[start + ++length] = literal;
        if (!isTrue[literal ^ 1]) {
          clauses[start + length] = clauses[start + ++open];
          clauses[start + open] = literal;
        }
      }
    }
    clauses[start] = length;
    top += length + 1;
    if (open == 0) {
      conflict = start;
    } else if (open > 1) {
      watch(clauses[start + 1], start, clauses[start + 2]);
      watch(clauses[start + 2], start, clauses[start + 1]);
    } else if (!isTrue[clauses[start + 1]]) {
      assign(clauses[start + 1], start);
      conflict = propagate();
    }
  }

  /** Whether a lemma follows by reverse unit propagation. */
  boolean implies(int[] lemma) {
    int before = assigned;
    boolean follows = conflict != NONE;
    for (int i = 0; i < lemma.length && !follows; i++) {
      int literal = inside(lemma[i]);
      follows = isTrue[literal];
      if (!follows && !isTrue[literal ^ 1]) {
        assign(literal ^ 1, NONE);
      }
    }
    follows = follows || propagate() != NONE;
    undo(before);
    return follows;
  }

  void undo(int length) {
    while (assigned > length) {
      isTrue[trail[--assigned]] = false;
    }
    propagated = length;
  }

  void assign(int literal, int because) {
    isTrue[literal] = true;
    reason[literal >> 1] = because;
    trail[assigned++] = literal;
  }

  private void watch(int literal, int clause, int other) {
    int count = watchCount[literal];
    if (count == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], Math.max(4, 2 * count));
    }
    watches[literal][count] = clause;
    watches[literal][count + 1] = other;
    watchCount[literal] = count + 2;
  }

  /** Returns a clause that has become false, or {@link #NONE}. */
  int propagate() {
    int found = NONE;
    while (propagated < assigned && found == NONE) {
      int lost = trail[propagated++] ^ 1;
      int[] list = watches[lost];
      int kept = 0;
      for (int i = 0; i < watchCount[lost]; i += 2) {
        int clause = list[i];
        int other = list[i + 1];
        if (found == NONE && !isTrue[other]) {
          other = clauses[clause + 1] ^ clauses[clause + 2] ^ lost;
          if (!isTrue[other] && watchAnother(clause, lost, other)) {
            continue;
          }
          if (isTrue[other ^ 1]) {
            found = clause;
          } else if (!isTrue[other]) {
            assign(other, clause);
          }
        }
        list[kept++] = clause;
        list[kept++] = other;
      }
      watchCount[lost] = kept;
    }
    return found;
  }

  private boolean watchAnother(int clause, int lost, int other) {
    for (int at = clause + 3; at <= clause + clauses[clause]; at++) {
      int literal = clauses[at];
      if (!isTrue[literal ^ 1]) {
        clauses[clause + 1] = other;
        clauses[clause + 2] = literal;
        clauses[at] = lost;
        watch(literal, clause, other);
        return true;
      }
    }
    return false;
  }
}
