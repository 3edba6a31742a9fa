package org.cist.bench.jmh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Headway;
import org.cist.solver.Problem;
import org.cist.solver.SolveListener;
import org.cist.solver.Solvers;

/**
 * Times a long refutation: the search alone, and the solver {@code backtrack}, which checks and
 * keeps its proof as it goes, on one thread and on two. It also holds the estimate of all steps at
 * half of each run against the truth.
 *
 * <p>The first argument is some of {@code alone,one,two}. Then come pairs: a number of trees, and a
 * family's name or a file of one graph.
 */
final class CheckingComparison {
  private static final CistSolver BACKTRACK = Solvers.discover().solver("backtrack");

  /** The compiler's time, which is not measured. */
  private static final double WARM_UP_SECONDS = 3;

  private CheckingComparison() {}

  /** Prints a line for each run, with its time as a multiple of the graph's first run. */
  public static void main(String[] args) {
    for (int i = 1; i + 1 < args.length; i += 2) {
      String name = args[i + 1];
      Network graph =
          Files.exists(Path.of(name)) ? GraphReader.read(Path.of(name)) : Families.graph(name);
      Problem problem = Problem.of(graph, Integer.parseInt(args[i]));
      if (i == 1) {
        BACKTRACK.solve(problem, Budget.unlimited().endingIn(WARM_UP_SECONDS));
      }
      double first = 0;
      for (String mode : args[0].split(",", -1)) {
        Recording heard = new Recording();
        Budget budget = Budget.unlimited().withListener(heard);
        long steps = run(mode, problem, budget);
        double seconds = budget.elapsedSeconds();
        first = first == 0 ? seconds : first;
        OptionalLong estimate = heard.atHalf();
        System.out.printf(
            Locale.ROOT,
            "%-40s %-5s %8.2f s  %5.2f times  %,14d steps  estimate at half: %s%n",
            name,
            mode,
            seconds,
            seconds / first,
            steps,
            estimate.isEmpty()
                ? "none"
                : String.format(Locale.ROOT, "%.2f times", estimate.getAsLong() / (double) steps));
      }
    }
  }

  private static long run(String mode, Problem problem, Budget budget) {
    if (mode.equals("alone")) {
      return CountingComparison.refute(problem, budget);
    }
    int threads = List.of("one", "two").indexOf(mode) + 1;
    Argument proof =
        BACKTRACK
            .solve(problem, budget.withThreads(threads))
            .refutation()
            .orElseThrow()
            .refutation()
            .argument();
    return ((Argument.Cases) proof).steps().total();
  }

  private static final class Recording implements SolveListener {
    private final long start = System.nanoTime();
    private final List<Report> reports = new ArrayList<>();

    private record Report(long nanos, OptionalLong whole) {}

    @Override
    public synchronized void covered(Headway headway) {
      reports.add(new Report(System.nanoTime() - start, headway.whole()));
    }

    synchronized OptionalLong atHalf() {
      long half = (System.nanoTime() - start) / 2;
      return reports.stream()
          .filter(report -> report.nanos() >= half)
          .findFirst()
          .map(Report::whole)
          .orElse(OptionalLong.empty());
    }
  }
}
