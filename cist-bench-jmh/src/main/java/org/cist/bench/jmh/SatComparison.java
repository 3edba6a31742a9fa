package org.cist.bench.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.Network;
import org.cist.io.export.Dimacs;
import org.cist.io.files.AtomicFile;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;

/**
 * Times the solver {@code sat} in a warm JVM beside CaDiCaL, on the graphs that it refutes by
 * clauses. CaDiCaL solves the final clauses once, as a process. The time of {@code sat} is for all
 * its rounds of cuts, and for trimming and checking. The arguments are pairs: a number of trees,
 * and a file.
 */
final class SatComparison {
  private static final int WARM_UP = 20;
  private static final int RUNS = 11;
  private static final int UNSATISFIABLE = 20;

  private SatComparison() {}

  /** Prints a line for each refuted graph, and the totals. */
  public static void main(String[] args) throws Exception {
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i + 1 < args.length; i += 2) {
      try (GraphReader reader = GraphReader.open(Path.of(args[i + 1]), null, note -> {})) {
        for (Optional<Network> graph = reader.next(); graph.isPresent(); graph = reader.next()) {
          problems.add(Problem.of(graph.get(), Integer.parseInt(args[i])));
        }
      }
    }
    CistSolver sat = Solvers.discover().solverWithModel("sat", "cuts");
    problems.removeIf(
        problem ->
            !(sat.solve(problem, Budget.unlimited().withEffort(1)) instanceof Result.Impossible));
    for (int i = 0; i < WARM_UP; i++) {
      problems.forEach(sat::solve);
    }
    Path cnf = Files.createTempFile("cist", ".cnf");
    double ours = 0;
    double theirs = 0;
    try {
      for (Problem problem : problems) {
        Dimacs clauses =
            ((Result.Impossible) sat.solve(problem)).refutation().flatMap(Dimacs::of).orElseThrow();
        AtomicFile.write(cnf, clauses::writeCnf);
        double own = millis(() -> sat.solve(problem));
        double peer = millis(() -> cadical(cnf));
        print(problem.network().name(), own, peer);
        ours += own;
        theirs += peer;
      }
    } finally {
      Files.delete(cnf);
    }
    print(problems.size() + " graphs", ours, theirs);
  }

  private static int cadical(Path cnf) throws IOException, InterruptedException {
    int status =
        new ProcessBuilder("cadical", "-q", cnf.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != UNSATISFIABLE) {
      throw new IllegalStateException(
          "cadical does not refute the clauses; it exits with " + status);
    }
    return status;
  }

  /** The median. */
  private static double millis(Callable<?> work) throws Exception {
    double[] times = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long start = System.nanoTime();
      Objects.requireNonNull(work.call());
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }

  private static void print(String name, double ours, double theirs) {
    System.out.printf(
        Locale.ROOT,
        "%-30s sat %8.2f ms   cadical %8.2f ms   ratio %.2f%n",
        name,
        ours,
        theirs,
        ours / theirs);
  }
}
