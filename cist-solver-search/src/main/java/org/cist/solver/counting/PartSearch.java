package org.cist.solver.counting;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.OpenPart;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Slice;
import org.cist.solver.SliceObserver;
import org.cist.solver.search.internal.backtracking.CountingSearch;
import org.cist.solver.search.internal.backtracking.ProvingSearch;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Roots;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * Searches open parts of a refutation by cases. It gives steps that nobody has checked, and so
 * never says "impossible" by itself.
 */
public final class PartSearch {
  private final Problem problem;
  private final Instance instance;
  private final boolean lightest;
  private final long length;

  /**
   * For a graph with no degree below k.
   *
   * @param lightest as in the refutation
   * @param length of a slice, in passes over the rules. A small graph has about a million a second
   * @throws InputException as {@link #requireSize}
   */
  public PartSearch(Network network, int k, boolean lightest, long length) {
    requireSize(network, k);
    if (length < 1) {
      throw new InputException("the length of a slice must be positive, not %d", length);
    }
    this.problem = Problem.of(network, k);
    this.instance = new Instance(problem);
    this.lightest = lightest;
    this.length = length;
  }

  /**
   * Refuses a problem that the search does not take.
   *
   * @throws InputException then
   */
  public static void requireSize(Network network, int k) {
    if (network.lastVertex() >= CountingSearch.MAX_ORDER || k < 2 || k > Long.SIZE) {
      throw new InputException(
          "the counting search takes up to %,d vertices and 2 to %d trees; solve this problem"
              + " without a work folder",
          CountingSearch.MAX_ORDER, Long.SIZE);
    }
  }

  /**
   * One slice of a part. It is the same in every call, unless the budget cuts it short.
   *
   * @param found takes the trees, if the part turns out to hold some; there is no slice then
   */
  public Optional<Slice> slice(OpenPart part, Budget budget, Consumer<Cist> found) {
    return CountingSearch.slice(start(List.of(part), 0), budget, first(found, budget));
  }

  /**
   * Searches some parts, and all that they come to name, on the budget's threads.
   *
   * @param done the steps of the parts that were searched before
   * @return trees, or "unknown" with how much is done; or nothing, if no part is left
   */
  public Optional<Result> run(
      List<OpenPart> open, long done, SliceObserver observer, Budget budget) {
    CountingSearch search = new CountingSearch(start(open, done), List.of(observer));
    AtomicReference<@Nullable Cist> found = new AtomicReference<>();
    boolean ended = search.run(budget, first(found::set, budget));
    Cist trees = found.get();
    if (trees != null) {
      return Optional.of(new Result.Found(trees, Objective.NONE, 0));
    }
    return ended && !search.solved()
        ? Optional.empty()
        : Optional.of(new Result.Unknown(budget.stopReason() + "; " + search.headway()));
  }

  /** The answer, once all parts are checked. */
  public static Result.Impossible refuted(CheckedRefutation proof) {
    Problem problem = Problem.of(proof.claim().network(), proof.claim().k());
    return Result.Impossible.checked(ProvingSearch.reason(problem), proof);
  }

  private CountingSearch.Start start(List<OpenPart> open, long done) {
    return new CountingSearch.Start(instance, lightest, open, done, length);
  }

  private Predicate<int[]> first(Consumer<Cist> found, Budget budget) {
    return colours -> {
      int[][] roots =
          new Roots(instance, colours, new Work(budget))
              .central(true, new SplittableRandom(budget.seed()));
      found.accept(
          Verifier.verify(problem.network(), ColourTrees.of(instance.graph, colours, roots)));
      return true;
    };
  }
}
