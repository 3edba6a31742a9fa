package org.cist.cli;

import java.util.Locale;
import org.cist.core.Cist;
import org.cist.experiments.Answer;
import org.cist.solver.Budget;
import org.cist.solver.Headway;
import org.cist.solver.SolveListener;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a solver may spend. */
final class BudgetOptions {
  /** The least time before, and between, notes on how near a search has come. */
  private static final double QUIET_SECONDS = 3;

  private static final double MOST_QUIET_SECONDS = 600;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "For each graph: 500ms, 30s, 10m, 2h or none. Default: 60s for a solver, none for a"
              + " construction.")
  private @Nullable String timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "One seed on one thread gives one output. Default: 0.")
  private long seed;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads for the solver. Default: 1.")
  private int threads = 1;

  /** A solver's budget, which starts now. With {@code announce}, each improvement is a note. */
  Budget start(Terminal terminal, boolean announce) {
    return start("60s", terminal, announce);
  }

  /** The budget of work that ends by itself, and so has a limit only if one is given. */
  Budget startConstruction(Terminal terminal) {
    return start("none", terminal, false);
  }

  private Budget start(String otherwise, Terminal terminal, boolean announce) {
    Budget budget = Budget.of(Budget.parseTimeLimit(timeLimit == null ? otherwise : timeLimit));
    SolveListener listener =
        new SolveListener() {
          private int faultsShown;
          private double nextHeadway = QUIET_SECONDS;
          private double nextSeconds = QUIET_SECONDS;

          @Override
          public synchronized void approached(int faults) {
            double seconds = budget.elapsedSeconds();
            if (faults > 0 && faults != faultsShown && seconds >= nextSeconds) {
              faultsShown = faults;
              nextSeconds = seconds + QUIET_SECONDS;
              note(String.format(Locale.ROOT, "fewest faults after %.0f s: %d", seconds, faults));
            }
          }

          /** A terminal has a line that changes. A log gets notes, ever further apart. */
          @Override
          public synchronized void covered(Headway headway) {
            double seconds = budget.elapsedSeconds();
            if (seconds >= nextHeadway && headway.whole().isPresent()) {
              nextHeadway = Math.min(2 * seconds, seconds + MOST_QUIET_SECONDS);
              note(String.format(Locale.ROOT, "after %.0f s, %s", seconds, headway));
            }
            terminal.status(seconds, headway::brief);
          }

          @Override
          public void advance(String task, long done, long total) {
            terminal.advance(task, done, total);
          }

          @Override
          public void note(String message) {
            terminal.note(message);
          }

          @Override
          public void improved(Cist cist) {
            if (announce) {
              note(
                  String.format(
                      Locale.ROOT,
                      "%s after %.2f s",
                      Answer.describe(cist),
                      budget.elapsedSeconds()));
            }
          }
        };
    return budget.withSeed(seed).withThreads(threads).withListener(listener);
  }

  /** Whether the user gave a time limit, which then covers every stage. */
  boolean limited() {
    return timeLimit != null;
  }
}
