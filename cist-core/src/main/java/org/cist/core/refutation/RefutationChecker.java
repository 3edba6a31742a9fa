package org.cist.core.refutation;

import static org.cist.core.refutation.InvalidRefutationException.require;

import org.cist.core.InputException;
import org.cist.core.Progress;

/**
 * Decides whether a refutation proves its claim. It takes from the refutation only what it can
 * confirm, and writes the clauses itself. A "no" names the step at fault.
 *
 * <p>The small arguments take linear time, for each far vertex or cut. Each lemma takes one unit
 * propagation. An exception from a report of progress ends the work.
 */
public final class RefutationChecker {
  static final int REPORT_EVERY = 256;

  private RefutationChecker() {}

  /**
   * Checks a refutation.
   *
   * @throws InvalidRefutationException if it does not prove its claim
   * @throws InputException if it is past a limit, or too large for the heap
   */
  public static CheckedRefutation check(Refutation refutation, Progress progress) {
    Claim claim = refutation.claim();
    Argument argument = refutation.argument();
    // A partition also claims a number of links, which is checked on any graph.
    if (claim.network().lastVertex() == 0 && !(argument instanceof Argument.Partition)) {
      require(claim.requiresInner(), "a single vertex has any number of trees");
    } else if (argument instanceof Argument.Edges) {
      SmallArguments.edges(claim);
    } else if (argument instanceof Argument.Partition partition) {
      SmallArguments.partition(claim, partition.parts(), partition.links());
    } else if (argument instanceof Argument.Degree degree) {
      SmallArguments.degree(claim, degree.vertex());
    } else if (argument instanceof Argument.RequiredTwice twice) {
      SmallArguments.requiredTwice(claim, twice.vertex());
    } else if (argument instanceof Argument.Cut cut) {
      SmallArguments.cut(claim, cut.vertices());
    } else if (argument instanceof Argument.Count count) {
      SmallArguments.count(claim, count.side());
    } else if (argument instanceof Argument.Stars) {
      SmallArguments.stars(claim);
    } else if (argument instanceof Argument.Distance distance) {
      SmallArguments.distance(claim, distance.farVertices(), progress);
    } else if (argument instanceof Argument.Radius) {
      SmallArguments.radius(claim, progress);
    } else if (argument instanceof Argument.Cases cases) {
      CaseChecker.check(claim, cases, progress);
    } else if (argument instanceof Argument.Clauses clauses) {
      Formula formula = new PartitionFormula(claim, clauses);
      Propagator propagator = new Propagator(formula.variables());
      formula.forEachClause(propagator::add);
      follow(propagator, clauses.lemmas(), "", progress);
    } else {
      layers(claim, (Argument.Layers) argument, progress);
    }
    return new CheckedRefutation(refutation);
  }

  /** As {@link #check}, after dropping the cuts and lemmas that are not used. */
  public static CheckedRefutation trimAndCheck(Refutation refutation, Progress progress) {
    return check(Trimmer.trim(refutation, progress), progress);
  }

  private static void layers(Claim claim, Argument.Layers layers, Progress progress) {
    require(claim.maxDiameter().isPresent(), "the claim has no bound on the diameter");
    LayerFormula formula = new LayerFormula(claim);
    RootCover.check(formula, layers);
    for (int i = 0; i < layers.cases().size(); i++) {
      Argument.Case each = layers.cases().get(i);
      Propagator propagator = new Propagator(formula.variables());
      formula.forEachClause(each.roots(), propagator::add);
      follow(propagator, each.lemmas(), "in case " + (i + 1) + ", ", progress);
    }
  }

  private static void follow(
      Propagator propagator, Lemmas lemmas, String where, Progress progress) {
    for (int i = 0; i < lemmas.count(); i++) {
      int[] lemma = lemmas.get(i);
      if (!propagator.takes(lemma)) {
        throw new InvalidRefutationException(
            where + "lemma " + (i + 1) + " has a literal that names no variable");
      }
      if (!propagator.implies(lemma)) {
        throw new InvalidRefutationException(
            where + "lemma " + (i + 1) + " does not follow by unit propagation");
      }
      propagator.add(lemma);
      if (i % REPORT_EVERY == 0) {
        progress.advance("checking", i, lemmas.count());
      }
    }
    require(propagator.implies(new int[0]), where + "the lemmas end without a contradiction");
  }
}
