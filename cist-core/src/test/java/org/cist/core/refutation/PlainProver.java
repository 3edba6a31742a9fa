package org.cist.core.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Refutes small formulas by splitting, with no watches. Each failed branch is a lemma. */
final class PlainProver {
  private static final int MAX_BRANCHES = 100;

  private final List<int[]> clauses = new ArrayList<>();
  private final Lemmas.Builder lemmas = Lemmas.builder();
  private int branches;

  private PlainProver() {}

  /** Nothing if the clauses have a solution, or take too long. */
  static Optional<Lemmas> refute(int variables, Consumer<Consumer<int[]>> formula) {
    PlainProver prover = new PlainProver();
    formula.accept(prover.clauses::add);
    return prover.fails(new int[variables + 1], new int[0])
        ? Optional.of(prover.lemmas.build())
        : Optional.empty();
  }

  /** Whether unit propagation finds a conflict once the lemma's literals are false. */
  static boolean implies(int variables, List<int[]> clauses, int[] lemma) {
    PlainProver prover = new PlainProver();
    prover.clauses.addAll(clauses);
    Arrays.stream(lemma).forEach(literal -> prover.clauses.add(new int[] {-literal}));
    return prover.propagate(new int[variables + 1]).filter(open -> open.length == 0).isPresent();
  }

  private boolean fails(int[] values, int[] lemma) {
    Optional<int[]> shortest = propagate(values);
    if (shortest.isEmpty() || ++branches > MAX_BRANCHES) {
      return false;
    }
    for (int literal : shortest.get()) {
      int[] next = values.clone();
      next[Math.abs(literal)] = literal;
      if (!fails(next, IntStream.concat(Arrays.stream(lemma), IntStream.of(-literal)).toArray())) {
        return false;
      }
    }
    lemmas.add(lemma);
    return true;
  }

  /**
   * Gives each forced variable its true literal as its value, and returns the open literals of the
   * last of the shortest clauses that are not true.
   */
  private Optional<int[]> propagate(int[] values) {
    while (true) {
      int[] shortest = null;
      boolean forced = false;
      for (int[] clause : clauses) {
        int[] open = new int[clause.length];
        int count = 0;
        boolean holds = false;
        for (int literal : clause) {
          holds |= values[Math.abs(literal)] == literal;
          if (values[Math.abs(literal)] == 0 && (count == 0 || open[0] != literal)) {
            open[count++] = literal;
          }
        }
        if (!holds && count == 1) {
          values[Math.abs(open[0])] = open[0];
          forced = true;
        } else if (!holds && (shortest == null || count <= shortest.length)) {
          shortest = Arrays.copyOf(open, count);
        }
      }
      if (!forced) {
        return Optional.ofNullable(shortest);
      }
    }
  }
}
