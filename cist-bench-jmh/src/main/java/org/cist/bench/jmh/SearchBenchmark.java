package org.cist.bench.jmh;

import java.time.Duration;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.dualcube.DualCube;
import org.cist.solver.Budget;
import org.cist.solver.Formulation;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Finds two CIST on one thread. Each iteration has the next seed; a baseline that is cut off counts
 * as its limit.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 2)
@Measurement(iterations = 10)
public class SearchBenchmark {
  private static final Duration ILP_LIMIT = Duration.ofSeconds(15);
  private static final Duration ANNEALER_LIMIT = Duration.ofSeconds(30);

  /** A solver and a graph. */
  @Param({
    "search dualcube:4", "cpsat dualcube:4",
    "search torus:32x32", "annealer torus:32x32",
    "search regular:1000,4", "annealer regular:1000,4",
    "search regular:10000,8", "search regular:100000,8"
  })
  public String run = "";

  private final Solvers solvers = Solvers.discover();
  private Network graph = new DualCube(4);
  private int seed = -2;

  /** The warm-up has the seeds -1 and 0, and the measurement 1 to 10. They also draw the graph. */
  @Setup(Level.Iteration)
  public void nextSeed() {
    seed++;
    String name = run.substring(run.indexOf(' ') + 1);
    graph = Families.graph(name.startsWith("regular") ? name + "," + Math.abs(seed) : name);
  }

  @Benchmark
  public Object solve() {
    Problem problem = Problem.of(graph, 2);
    if (run.startsWith("annealer")) {
      return RecountingAnnealer.solve(graph, Budget.of(ANNEALER_LIMIT).withSeed(seed));
    }
    if (run.startsWith("cpsat")) {
      return solvers
          .solver("cpsat", Formulation.PAPER)
          .solve(problem, Budget.of(ILP_LIMIT).withSeed(seed));
    }
    return solvers.solver("search").solve(problem, Budget.unlimited().withSeed(seed)).orElseThrow();
  }
}
