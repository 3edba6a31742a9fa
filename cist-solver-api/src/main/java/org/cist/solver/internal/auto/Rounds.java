package org.cist.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cist.core.InputException;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.Refuting;
import org.cist.solver.Result;
import org.cist.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * One run of the portfolio, for an answer or for a proof. Each round has twice the effort of the
 * last, and each {@link Stage} takes of it what its {@link Policy} says.
 */
final class Rounds {
  /** A stage that has not gained yet counts as having done so this many rounds before the first. */
  static final int NEVER = 10_000;

  /** A prime, so that no turn of one seed repeats a turn of a nearby seed. */
  private static final long SEED_STEP = 1_000_003;

  /** For each edge and tree: enough for the search to colour an easy graph. */
  private static final double FIRST_EFFORT = 5e-6;

  /** Enough for clause learning to give most small proofs in its first turn. */
  private static final double FIRST_PROOF_EFFORT = 0.01;

  /** A try with fewer faults is a gain if it has at most this part of those of the last gain. */
  private static final double FEWER = 0.75;

  private final Problem problem;
  private final Budget budget;
  private final Incumbent incumbent;
  private final boolean proving;
  private final List<Runner> runners = new ArrayList<>();
  private int round;
  private int lastGain;
  private int faults = Integer.MAX_VALUE;
  private @Nullable Result denial;
  private @Nullable RuntimeException failure;

  /** A stage's part in this run. */
  private static final class Runner {
    final Stage stage;
    @Nullable CistSolver solver;
    int turns;
    int gain = -NEVER;

    Runner(Stage stage) {
      this.stage = stage;
    }
  }

  /** For a proof, only stages that give one take part, and "impossible" counts only with it. */
  Rounds(Problem problem, Budget budget, Incumbent incumbent, boolean proving) {
    this.problem = problem;
    this.budget = budget;
    this.incumbent = incumbent;
    this.proving = proving;
  }

  /**
   * Asks each opening once, and goes on with rounds of the stages, which are fetched only if it
   * comes to that. The result is for the case that the incumbent has no trees afterwards.
   */
  Result run(List<CistSolver> openings, Supplier<List<Stage>> stages) {
    for (CistSolver opening : openings) {
      if (!settled()) {
        ask(new Runner(new Stage(Standing::effort, () -> Optional.of(opening))), budget);
      }
    }
    double effort = FIRST_EFFORT * Standing.size(problem);
    effort = proving ? Math.min(Math.max(effort, FIRST_PROOF_EFFORT), budget.effort()) : effort;
    for (; open() && effort <= budget.effort(); round++, effort *= 2) {
      if (round == 0) {
        budget.offTheClock(stages).forEach(stage -> runners.add(new Runner(stage)));
      }
      if (runners.isEmpty()) {
        return giveUp();
      }
      for (Runner runner : List.copyOf(runners)) {
        if (open()) {
          turn(runner, effort);
        }
      }
    }
    return denial != null ? denial : new Result.Unknown(budget.stopReason());
  }

  private boolean settled() {
    return denial != null || incumbent.finished();
  }

  private boolean open() {
    return !settled() && !budget.exhausted();
  }

  private void turn(Runner runner, double ofRound) {
    Policy policy = runner.stage.policy;
    boolean shortening = incumbent.best().isPresent();
    double effort =
        policy.effort(
            new Standing(problem, ofRound, shortening, round - runner.gain, round - lastGain));
    // A first turn has the seed itself, so that a resumable stage runs as it would alone.
    Budget seeded = budget.withSeed(budget.seed() + SEED_STEP * runner.turns);
    if (runners.size() == 1) {
      ask(runner, seeded);
      if (proving) {
        // It has had all that there is, and a proof needs no luck with another seed.
        runners.clear();
      }
    } else if (effort > 0) {
      ask(runner, policy.turn(seeded, effort));
    }
  }

  /** Asks one solver for trees that are better than the best so far. */
  private void ask(Runner runner, Budget turn) {
    boolean shortening = incumbent.best().isPresent();
    int gap = gap();
    runner.turns++;
    try {
      CistSolver solver = runner.solver;
      if (solver == null) {
        solver = runner.stage.solver(budget).map(CistSolver::resumable).orElse(null);
        runner.solver = solver;
      }
      if (solver == null || !helps(runner.stage.policy, solver, shortening)) {
        runners.remove(runner);
      } else if (incumbent.ask(solver, turn) instanceof Result.Impossible no && !shortening) {
        denial = proving && no.refutation().isEmpty() ? null : no;
        runners.remove(runner);
      }
    } catch (InputException e) {
      // The problem is past this solver's limits. The others go on.
      if (proving) {
        budget.listener().note("a solver cannot prove it: " + e.getMessage());
      }
      drop(runner, proving ? null : e);
    } catch (SolverException e) {
      budget.listener().note(e.getMessage() + "; going on without it");
      drop(runner, e);
    }
    int fewest = incumbent.fewestFaults().orElse(faults);
    if (gap() < gap || (fewest < faults && fewest <= FEWER * faults)) {
      faults = fewest;
      runner.gain = round;
      lastGain = round;
    }
  }

  private int gap() {
    return incumbent.best().isPresent()
        ? incumbent.wanted() - incumbent.diameterBound()
        : Integer.MAX_VALUE;
  }

  private boolean helps(Policy policy, CistSolver solver, boolean shortening) {
    return shortening
        ? policy.shortens(solver, problem.withMaxDiameter(incumbent.wanted()))
        : !proving || solver.refuting(problem) == Refuting.WITH_PROOF;
  }

  private void drop(Runner runner, @Nullable RuntimeException why) {
    runners.remove(runner);
    failure = failure == null ? why : failure;
  }

  private Result giveUp() {
    if (incumbent.best().isPresent() || (proving && failure == null)) {
      return new Result.Unknown(budget.stopReason());
    }
    throw failure != null
        ? failure
        : new SolverException(
            "no solver is available; add cist-solver-search or an engine to the class path");
  }
}
