package org.cist.bench.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.cist.solver.search.internal.backtracking.CountingSearch;
import org.cist.solver.search.internal.partition.Instance;

/**
 * Times the counting search on one thread in a warm JVM, beside another program, on graphs without
 * trees: the search alone, and the solver {@code backtrack} with its proof written and checked.
 *
 * <p>The arguments are the program, and then pairs: a number of trees, and a file of one graph. The
 * program is called as {@code PROGRAM lightest K SECONDS} with a line of graph6 or sparse6 as its
 * input. It prints {@code impossible}, its nodes and its seconds, with tabs between.
 */
final class CountingComparison {
  private static final int RUNS = 5;
  private static final CistSolver BACKTRACK = Solvers.discover().solver("backtrack");

  private CountingComparison() {}

  /** Prints a line for each graph, and the totals. */
  public static void main(String[] args) throws Exception {
    List<Problem> problems = new ArrayList<>();
    for (int i = 1; i + 1 < args.length; i += 2) {
      problems.add(Problem.of(GraphReader.read(Path.of(args[i + 1])), Integer.parseInt(args[i])));
    }
    problems.forEach(CountingComparison::checked);
    double[] totals = new double[3];
    for (Problem problem : problems) {
      double[] times = {
        median(() -> program(args[0], problem)),
        median(() -> alone(problem)),
        median(() -> checked(problem))
      };
      print(problem.network().name(), times);
      Arrays.setAll(totals, i -> totals[i] + times[i]);
    }
    print(problems.size() + " graphs", totals);
    System.out.printf(
        Locale.ROOT,
        "ratios: alone %.2f, checked %.2f%n",
        totals[1] / totals[0],
        totals[2] / totals[0]);
  }

  private static double alone(Problem problem) {
    long start = System.nanoTime();
    refute(problem, Budget.unlimited());
    return (System.nanoTime() - start) / 1e9;
  }

  /** Runs the search without a proof, and returns its steps. */
  static long refute(Problem problem, Budget budget) {
    CountingSearch search =
        new CountingSearch(CountingSearch.Start.of(new Instance(problem)), List.of());
    require(search.run(budget, colours -> true) && !search.solved(), problem);
    return search.headway().done();
  }

  private static double checked(Problem problem) {
    long start = System.nanoTime();
    require(BACKTRACK.solve(problem).refutation().isPresent(), problem);
    return (System.nanoTime() - start) / 1e9;
  }

  private static double program(String program, Problem problem) throws IOException {
    Process process =
        new ProcessBuilder(program, "lightest", String.valueOf(problem.k()), "600").start();
    try (OutputStream in = process.getOutputStream()) {
      in.write((GraphWriter.line(problem.network()) + "\n").getBytes(UTF_8));
    }
    String[] fields =
        new String(process.getInputStream().readAllBytes(), UTF_8).strip().split("\t", -1);
    require(fields[0].equals("impossible"), problem);
    return Double.parseDouble(fields[2]);
  }

  private static void require(boolean refuted, Problem problem) {
    if (!refuted) {
      throw new IllegalStateException(problem.network().name() + " was not refuted");
    }
  }

  private static double median(Callable<Double> seconds) throws Exception {
    double[] times = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      times[i] = seconds.call();
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }

  private static void print(String name, double[] times) {
    System.out.printf(
        Locale.ROOT,
        "%-30s program %6.3f s   alone %6.3f s   checked %6.3f s%n",
        name,
        times[0],
        times[1],
        times[2]);
  }
}
