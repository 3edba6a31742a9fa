package org.cist.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cist.core.Cist;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limit;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.solver.internal.reasons.DiameterBound;
import org.jspecify.annotations.Nullable;

/**
 * The best verified trees and the best proved bound of one solve. A solver offers it whatever it
 * finds, and returns its {@link #result}. It is safe to share between threads.
 */
public final class Incumbent {
  /** An exhaustive search with fewer steps has hardly had a turn, and "unknown" leaves it out. */
  private static final long NOTABLE_STEPS = 100_000;

  private final Problem problem;
  private final Budget budget;
  private @Nullable Cist best;
  private int proved;
  private @Nullable CheckedRefutation proof;

  /**
   * The bound of the solvers that were asked. Unlike its own, it is dropped if trees disprove it.
   */
  private int heard;

  private volatile int byDistances = -1;
  private int fewestFaults = Integer.MAX_VALUE;
  private volatile @Nullable Headway headway;
  private boolean closed;

  /** Starts with no trees. */
  public Incumbent(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
  }

  /**
   * Verifies trees against the whole problem, and keeps them if they are the best so far.
   *
   * @throws SolverException if they fail, since the solver is then at fault
   */
  public void offer(List<? extends Tree> trees) {
    try {
      keep(problem.verify(trees));
    } catch (InvalidTreesException e) {
      throw new SolverException("the solver proposed wrong trees: " + e.getMessage(), e);
    }
  }

  /** Keeps verified trees if they meet the problem's conditions and are the best so far. */
  public void consider(Cist cist) {
    if (problem.fault(cist).isEmpty()) {
      keep(Gate.own(problem, cist));
    }
  }

  private void keep(Cist cist) {
    // This may be slow, so it comes first: a result at the deadline must not wait for it.
    distanceBound();
    synchronized (this) {
      if (!closed && (best == null || cist.diameterAtMost() < best.diameterAtMost())) {
        best = cist;
        if (cist.diameterAtMost() < heard) {
          budget.listener().note(cist + " disprove a solver's lower bound of " + heard);
          heard = 0;
        }
        budget.listener().improved(cist);
      }
    }
  }

  /**
   * Records that a try fell short of being trees by so many faults. The listener hears the fewest
   * so far, and an "unknown" from {@link #run} ends with them. That is left out after a try with
   * none, whose trees failed the problem's conditions.
   */
  public synchronized void approach(int faults) {
    fewestFaults = Math.min(fewestFaults, faults);
    if (!closed && best == null && fewestFaults < Integer.MAX_VALUE) {
      budget.listener().approached(fewestFaults);
    }
  }

  /** The fewest faults that {@link #approach} has heard of. */
  public synchronized OptionalInt fewestFaults() {
    return fewestFaults == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(fewestFaults);
  }

  private int distanceBound() {
    if (byDistances < 0) {
      byDistances = DiameterBound.of(problem.network(), problem.k());
    }
    return byDistances;
  }

  /** Records a proof that no answer has a largest diameter below this. */
  public synchronized void prove(int diameter) {
    proved = Math.max(proved, diameter);
  }

  /**
   * Keeps a refutation of short trees, and the bound that it shows.
   *
   * @throws InvalidRefutationException if it is about another problem
   */
  public void prove(CheckedRefutation ofShorter) {
    CheckedRefutation own = Gate.ownBound(problem, ofShorter);
    synchronized (this) {
      if (Proofs.refuted(own) > Proofs.refuted(proof)) {
        proof = own;
        prove((int) Math.min(Proofs.refuted(own), problem.network().lastVertex()) + 1);
      }
    }
  }

  /**
   * Asks another solver for trees that are better than the best so far, and keeps what it finds or
   * proves about them.
   *
   * @return its result, which is "impossible" also if there are just no better trees
   * @throws SolverException if it fails, or answers another question
   */
  public Result ask(CistSolver solver, Budget share) {
    boolean improving = best().isPresent();
    Problem question = improving ? problem.withMaxDiameter(wanted()) : problem;
    int beyond = wanted() + 1;
    SolveListener through =
        new Relay(share.listener()) {
          @Override
          public void improved(Cist cist) {
            consider(cist);
          }

          @Override
          public void approached(int faults) {
            approach(faults);
          }

          @Override
          public void covered(Headway soFar) {
            headway = soFar;
            super.covered(soFar);
          }
        };
    Result result = Gate.around("a solver", solver).solve(question, share.withListener(through));
    if (result instanceof Result.Found found) {
      consider(found.cist());
    }
    boolean denied = result instanceof Result.Impossible;
    if (denied && result.refutation().isEmpty() && solver.refuting(question) == Refuting.NEVER) {
      return new Result.Unknown("a solver that cannot refute has found no trees");
    }
    if (improving || !denied) {
      Optional.ofNullable(Proofs.of(result).refutation()).ifPresent(this::prove);
      hear(denied ? beyond : Math.min(beyond, result.diameterBound()));
    }
    return result;
  }

  private synchronized void hear(int bound) {
    if (best != null && bound > best.diameterAtMost()) {
      throw new SolverException("a solver claims the lower bound " + bound + " for " + best);
    }
    heard = Math.max(heard, bound);
  }

  /** The best proved bound on the largest diameter, which starts from that of the distances. */
  public int diameterBound() {
    int distances = distanceBound();
    synchronized (this) {
      return Math.max(Math.max(proved, heard), distances);
    }
  }

  /** The best trees so far. */
  public synchronized Optional<Cist> best() {
    return Optional.ofNullable(best);
  }

  /** The largest diameter that is still of interest: allowed, and better than the best trees. */
  public synchronized int wanted() {
    return best != null
        ? problem.objective().betterThan(best.diameterAtMost())
        : (int)
            Math.min(
                problem.maxDiameter().orElse(Integer.MAX_VALUE),
                Math.min(problem.network().lastVertex(), Network.MAX_ORDER));
  }

  /** Whether there are trees, and no better ones are asked for or possible. */
  public synchronized boolean finished() {
    return best != null && (problem.objective() == Objective.NONE || wanted() < diameterBound());
  }

  /**
   * The best trees, or the given result if there are none. An "unknown" gets the bound so far.
   *
   * @throws SolverException if it would give a result that is about another problem
   */
  public synchronized Result result(Result otherwise) {
    if (best != null) {
      int least = diameterBound();
      return Gate.tied(problem, new Result.Found(best, problem.objective(), least), least, proof);
    }
    int bound = Math.max(proved, heard);
    return otherwise instanceof Result.Unknown unknown && bound > 0
        ? Gate.tied(
            problem, new Result.Unknown(unknown.reason()), Math.max(bound, byDistances), proof)
        : problem.accept(otherwise);
  }

  /**
   * Runs a whole solve, and keeps the budget even where the graph is so large that one step, such
   * as verifying, outlasts it. Trees that come later are dropped.
   *
   * @param work offers its trees here, and returns the result for the case that there are none
   * @return the best trees; or else what the work returned, or "unknown" if the budget ended it
   */
  public Result run(Supplier<Result> work) {
    Result otherwise;
    try {
      otherwise = Deadline.keep(problem, budget, work);
    } catch (UnsolvedException e) {
      otherwise = e.result();
    }
    synchronized (this) {
      closed = true;
      return result(
          otherwise instanceof Result.Unknown unknown
              ? withFaults(withHeadway(unknown))
              : otherwise);
    }
  }

  private Result.Unknown withHeadway(Result.Unknown unknown) {
    Headway last = headway;
    return last == null || last.done() < NOTABLE_STEPS
        ? unknown
        : new Result.Unknown(unknown.reason() + "; " + last);
  }

  private Result withFaults(Result.Unknown unknown) {
    if (fewestFaults == 0
        || fewestFaults == Integer.MAX_VALUE
        || budget.limitReached().equals(Optional.of(Limit.CANCELLED))) {
      return unknown;
    }
    String faults = fewestFaults == 1 ? "1 fault" : fewestFaults + " faults";
    return new Result.Unknown(unknown.reason() + "; the nearest try had " + faults);
  }
}
