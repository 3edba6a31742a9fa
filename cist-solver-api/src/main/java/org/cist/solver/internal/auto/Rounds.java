package org.cist.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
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
 * One solve of {@code auto}: each {@link Stage} has the turns that the {@link Schedule} gives it.
 */
final class Rounds {
  /** A prime, so that no round of one seed repeats a round of a nearby seed. */
  private static final long SEED_STEP = 1_000_003;

  private static final Result OPEN = new Result.Unknown("it takes a solver");

  private final Problem problem;
  private final Budget budget;
  private final Incumbent incumbent;
  private final List<Runner> runners = new ArrayList<>();
  private int round;
  private int lastGain = Schedule.NEVER;
  private @Nullable Result denial;
  private @Nullable RuntimeException failure;

  /** A stage's part in this solve. */
  private static final class Runner {
    final Stage stage;
    @Nullable CistSolver solver;
    int gain = Schedule.NEVER;

    Runner(Stage stage) {
      this.stage = stage;
    }
  }

  Rounds(Problem problem, Budget budget, Incumbent incumbent) {
    this.problem = problem;
    this.budget = budget;
    this.incumbent = incumbent;
  }

  /** Asks the openings. The result is for the case that the incumbent has no trees afterwards. */
  private Result opening() {
    for (Stage stage : Stage.OPENINGS) {
      if (!settled()) {
        ask(new Runner(stage), budget);
      }
    }
    return denial != null ? denial : OPEN;
  }

  /** Goes on with rounds of the later stages, which are fetched only if it comes to that. */
  Result all(Supplier<List<Stage>> later) {
    Result first = opening();
    if (settled()) {
      return first;
    }
    Schedule schedule = Schedule.of(problem);
    for (; open() && schedule.effort(round) <= budget.effort(); round++) {
      if (round == 0) {
        budget.offTheClock(later).forEach(stage -> runners.add(new Runner(stage)));
      }
      if (runners.isEmpty()) {
        return giveUp();
      }
      for (Runner runner : List.copyOf(runners)) {
        if (open()) {
          turn(runner, schedule);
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

  private void turn(Runner runner, Schedule schedule) {
    Pace pace = runner.stage.pace;
    boolean shortening = incumbent.best().isPresent();
    double share =
        schedule.share(pace, round, new Schedule.Standing(shortening, runner.gain, lastGain));
    Budget seeded = budget.withSeed(budget.seed() + SEED_STEP * round);
    if (runners.size() == 1) {
      ask(runner, seeded);
    } else if (share > 0) {
      ask(runner, seeded.withEffort(share).endingIn(Schedule.seconds(pace, share)));
    }
  }

  /** Asks one solver for trees that are better than the best so far. */
  private void ask(Runner runner, Budget share) {
    boolean shortening = incumbent.best().isPresent();
    int gap = shortening ? gap() : Integer.MAX_VALUE;
    try {
      if (runner.solver == null) {
        runner.solver = runner.stage.solver(budget).map(CistSolver::resumable).orElse(null);
      }
      CistSolver solver = runner.solver;
      if (solver == null || idle(runner.stage.pace, solver, shortening)) {
        runners.remove(runner);
      } else if (incumbent.ask(solver, share) instanceof Result.Impossible no && !shortening) {
        denial = no;
      }
    } catch (InputException e) {
      // The problem is past this solver's limits. The others go on.
      drop(runner, e);
    } catch (SolverException e) {
      budget.listener().note(e.getMessage() + "; going on without it");
      drop(runner, e);
    }
    if (incumbent.best().isPresent() && gap() < gap) {
      runner.gain = round;
      lastGain = round;
    }
  }

  private int gap() {
    return incumbent.wanted() - incumbent.diameterBound();
  }

  /** An exhaustive search that cannot refute shorter trees would only repeat the first ones. */
  private boolean idle(Pace pace, CistSolver solver, boolean shortening) {
    return shortening
        && pace == Pace.EXHAUSTIVE
        && solver.refuting(problem.withMaxDiameter(incumbent.wanted())) == Refuting.NEVER;
  }

  private void drop(Runner runner, RuntimeException why) {
    runners.remove(runner);
    failure = failure == null ? why : failure;
  }

  private Result giveUp() {
    if (incumbent.best().isPresent()) {
      return new Result.Unknown(budget.stopReason());
    }
    throw failure != null
        ? failure
        : new SolverException(
            "no solver is available; add cist-solver-search or an engine to the class path");
  }
}
