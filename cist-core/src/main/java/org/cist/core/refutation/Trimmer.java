package org.cist.core.refutation;

import static org.cist.core.refutation.Propagator.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cist.core.Progress;

/**
 * Finds the cuts and lemmas that a refutation uses, from the last lemma backwards (Heule, Hunt and
 * Wetzler, 2013). It need not be trusted: what it keeps is checked afterwards.
 */
final class Trimmer {
  private final Propagator propagator;
  private final BitSet used = new BitSet();

  /** The variables whose reasons have been followed, for the lemma at hand. */
  private final int[] seen;

  private final int[] stack;
  private int stamp;
  private int size;

  private Trimmer(int variables) {
    propagator = new Propagator(variables);
    seen = new int[variables + 1];
    stack = new int[variables + 1];
  }

  static Refutation trim(Refutation refutation, Progress progress) {
    Claim claim = refutation.claim();
    if (refutation.argument() instanceof Argument.Clauses clauses) {
      return new Refutation(claim, trim(new PartitionFormula(claim, clauses), clauses, progress));
    }
    if (refutation.argument() instanceof Argument.Layers layers
        && claim.maxDiameter().isPresent()) {
      LayerFormula formula = new LayerFormula(claim);
      RootCover.check(formula, layers);
      List<Argument.Case> cases = new ArrayList<>();
      for (Argument.Case each : layers.cases()) {
        Trimmer trimmer = new Trimmer(formula.variables());
        formula.forEachClause(each.roots(), trimmer.propagator::add);
        cases.add(new Argument.Case(each.roots(), trimmer.keep(each.lemmas(), progress)));
      }
      return new Refutation(claim, new Argument.Layers(layers.symmetries(), cases));
    }
    return refutation;
  }

  private static Argument trim(
      PartitionFormula formula, Argument.Clauses clauses, Progress progress) {
    Trimmer trimmer = new Trimmer(formula.variables());
    formula.fixed(trimmer.propagator::add);
    int[] cutStarts = trimmer.addEach(clauses.cuts(), formula::cut);
    int[] cycleStarts = trimmer.addEach(clauses.cycles(), formula::cycle);
    Lemmas lemmas = trimmer.keep(clauses.lemmas(), progress);
    return new Argument.Clauses(
        clauses.order(),
        trimmer.usedOf(clauses.cuts(), cutStarts),
        trimmer.usedOf(clauses.cycles(), cycleStarts),
        lemmas);
  }

  /** Returns where each item's clauses start, and where the last end. */
  private int[] addEach(List<int[]> items, BiConsumer<int[], Consumer<int[]>> writer) {
    int[] starts = new int[items.size() + 1];
    starts[0] = propagator.top;
    for (int i = 0; i < items.size(); i++) {
      writer.accept(items.get(i), propagator::add);
      starts[i + 1] = propagator.top;
    }
    return starts;
  }

  private List<int[]> usedOf(List<int[]> items, int[] starts) {
    return IntStream.range(0, items.size())
        .filter(i -> !used.get(starts[i], starts[i + 1]).isEmpty())
        .mapToObj(items::get)
        .toList();
  }

  private Lemmas keep(Lemmas lemmas, Progress progress) {
    int[] starts = new int[lemmas.count()];
    int[] trails = new int[lemmas.count()];
    int count = 0;
    for (;
        count < lemmas.count()
            && propagator.conflict == NONE
            && propagator.takes(lemmas.get(count));
        count++) {
      starts[count] = propagator.top;
      trails[count] = propagator.assigned;
      propagator.add(lemmas.get(count));
    }
    if (propagator.conflict == NONE) {
      return lemmas;
    }
    use(propagator.conflict);
    for (int i = count - 1; i >= 0; i--) {
      unwatch(starts[i]);
      propagator.undo(trails[i]);
      if (used.get(starts[i]) && !follows(lemmas.get(i))) {
        return lemmas;
      }
      if (i % RefutationChecker.REPORT_EVERY == 0) {
        progress.advance("trimming", count - i, count);
      }
    }
    Lemmas.Builder kept = Lemmas.builder();
    IntStream.range(0, count)
        .filter(i -> used.get(starts[i]))
        .forEach(i -> kept.add(lemmas.get(i)));
    return kept.build();
  }

  /** Takes a clause out of the lists of its first two literals, where it is watched. */
  private void unwatch(int clause) {
    for (int at = clause + 1; at <= clause + Math.min(2, propagator.clauses[clause]); at++) {
      int literal = propagator.clauses[at];
      int[] list = propagator.watches[literal];
      int last = propagator.watchCount[literal] - 2;
      int i = last;
      while (i >= 0 && list[i] != clause) {
        i -= 2;
      }
      if (i >= 0) {
        System.arraycopy(list, i + 2, list, i, last - i);
        propagator.watchCount[literal] = last;
      }
    }
  }

  /**
   * Whether a lemma follows. Marks the clauses that it needs, and leaves its trail to be undone.
   */
  private boolean follows(int[] lemma) {
    for (int each : lemma) {
      int literal = Propagator.inside(each);
      if (propagator.isTrue[literal]) {
        if (propagator.reason[literal >> 1] != NONE) {
          use(propagator.reason[literal >> 1]);
        }
        return true;
      }
      if (!propagator.isTrue[literal ^ 1]) {
        propagator.assign(literal ^ 1, NONE);
      }
    }
    int found = propagator.propagate();
    if (found != NONE) {
      use(found);
    }
    return found != NONE;
  }

  /** Marks a clause, and those that set its literals. */
  private void use(int clause) {
    stamp++;
    visit(clause);
    while (size > 0) {
      visit(stack[--size]);
    }
  }

  private void visit(int clause) {
    used.set(clause);
    for (int at = clause + 1; at <= clause + propagator.clauses[clause]; at++) {
      int variable = propagator.clauses[at] >> 1;
      if (seen[variable] != stamp && propagator.reason[variable] != NONE) {
        seen[variable] = stamp;
        stack[size++] = propagator.reason[variable];
      }
    }
  }
}
