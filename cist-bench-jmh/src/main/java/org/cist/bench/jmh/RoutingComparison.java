package org.cist.bench.jmh;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.dualcube.DualCube;
import org.cist.routing.Failing;
import org.cist.routing.FailureRate;
import org.cist.routing.FailureTrials;
import org.cist.routing.Protection;
import org.cist.solver.Budget;
import org.cist.solver.Constructions;
import org.cist.solver.augment.Augmentation;
import org.cist.solver.augment.FewestLinks;

/**
 * A failure trial against the same on JGraphT graphs, and the growth of the time to the first links
 * of {@link FewestLinks}. Times are medians of one thread's CPU time, after as many runs to warm
 * up.
 */
public final class RoutingComparison {
  private static final int TRIALS = 10_000;
  private static final int FAULTS = 10;

  private final int runs;

  private record Timed<T>(double seconds, T result) {}

  private RoutingComparison(int runs) {
    this.runs = runs;
  }

  /** The argument is the number of runs, by default 7. */
  public static void main(String[] args) {
    RoutingComparison comparison =
        new RoutingComparison(args.length == 0 ? 7 : Integer.parseInt(args[0]));
    comparison.trials(Constructions.build(new DualCube(5), 2).orElseThrow());
    comparison.growth();
  }

  private void trials(Cist cist) {
    FailureTrials trials =
        FailureTrials.of(Failing.VERTICES, List.of((long) FAULTS)).withTrials(TRIALS);
    JGraphTTrials baseline = new JGraphTTrials(cist);
    Timed<List<Double>> slow = time(1, () -> baseline.run(FAULTS, TRIALS));
    Timed<FailureRate> fast = time(10, () -> trials.run(Protection.of(cist)).get(0));
    System.out.printf(
        Locale.ROOT,
        "A trial on %s with %d failed vertices: %.2f us (rate %.4f, stretch %.2f); in JGraphT %.1f"
            + " us (%.4f, %.2f); ratio %.1f, target at least 10%n",
        cist.network().name(),
        FAULTS,
        fast.seconds() * 1e6 / TRIALS,
        fast.result().rate(),
        fast.result().meanStretch().orElseThrow(),
        slow.seconds() * 1e6 / TRIALS,
        slow.result().get(0),
        slow.result().get(1),
        slow.seconds() / fast.seconds());
  }

  /** With no time to search, the result is the first answer, verified and with a checked bound. */
  private void growth() {
    double larger = Double.NaN;
    for (int order = 10_000; order >= 100; order /= 10) {
      Network graph = backbone(order);
      Timed<Augmentation> first =
          time(50_000 / order, () -> FewestLinks.find(graph, 2, Budget.of(Duration.ZERO)));
      System.out.printf(
          Locale.ROOT,
          "First links for %,d vertices: %.2f ms (%d links, at least %d)%s%n",
          order,
          first.seconds() * 1e3,
          first.result().added().size(),
          first.result().linksNeeded(),
          Double.isNaN(larger)
              ? ""
              : String.format(
                  Locale.ROOT,
                  "; ten times the vertices take %.1f times as long",
                  larger / first.seconds()));
      larger = first.seconds();
    }
  }

  /** Each vertex joins one of the 20 before it, and every second one another of those. */
  private static Network backbone(int order) {
    SplittableRandom random = new SplittableRandom(0);
    StoredNetwork.Builder builder = StoredNetwork.builder("backbone");
    for (int v = 1; v < order; v++) {
      for (int edge = 0; edge <= v % 2; edge++) {
        builder.edge(v, random.nextInt(Math.max(0, v - 20), v));
      }
    }
    return builder.build(order);
  }

  private <T> Timed<T> time(int repeats, Supplier<T> work) {
    T result = work.get();
    double[] seconds = new double[2 * runs];
    for (int run = 0; run < seconds.length; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (int i = 0; i < repeats; i++) {
        result = work.get();
      }
      long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      seconds[run] = nanos / 1e9 / repeats;
    }
    Arrays.sort(seconds, runs, seconds.length);
    return new Timed<>(seconds[runs + runs / 2], result);
  }
}
