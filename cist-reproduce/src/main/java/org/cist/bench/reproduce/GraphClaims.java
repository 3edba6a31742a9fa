package org.cist.bench.reproduce;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.dualcube.DualCube;
import org.cist.hypercube.Hypercube;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Result;
import org.cist.solver.internal.graphs.Distances;

/** The claims on the graphs themselves: the comparison table, and too few edges up to F_3. */
final class GraphClaims {
  /** The table compares Q_n with F_((n+1)/2), so n is odd. */
  private static final List<Integer> DIMENSIONS = List.of(3, 5, 7, 9, 11);

  private GraphClaims() {}

  /**
   * A line of the comparison table.
   *
   * @param meanDistance over all ordered pairs, a vertex with itself included; it is exact, as a
   *     fraction over a power of 2
   * @param cut the size of a cut into equal halves
   */
  private record Properties(int degree, long links, int diameter, double meanDistance, long cut) {}

  static void check(Findings findings) {
    findings.section("The graphs");
    compare(
        findings,
        "hypercube",
        "Q_n",
        Hypercube::new,
        n -> new Properties(n, (long) n << n, n, n / 2.0, (1L << n) / 2));
    compare(
        findings,
        "dualcube",
        "F_m, m = (n+1)/2,",
        n -> new DualCube((n + 1) / 2),
        n ->
            new Properties(
                (n + 1) / 2,
                ((n + 1L) << n) / 2,
                n + 1,
                n / 2.0 + 1 - 1.0 / (1 << ((n - 1) / 2)),
                (1L << n) / 4));
    for (int n = 1; n <= 3; n++) {
      Optional<String> obstacle =
          QuickReasons.find(Problem.of(new DualCube(n), 2)).map(Result.Impossible::reason);
      if (obstacle.isPresent()) {
        findings.add(
            "none.F" + n,
            "F_" + n + " has no two CIST",
            "too few edges",
            obstacle.get(),
            Verdict.CONFIRMED);
      } else {
        findings.fail("no proof was found that F_" + n + " has no two CIST");
      }
    }
  }

  private static void compare(
      Findings findings,
      String id,
      String name,
      IntFunction<Network> graph,
      IntFunction<Properties> formula) {
    List<Properties> paper = DIMENSIONS.stream().map(formula::apply).toList();
    List<Properties> computed =
        DIMENSIONS.stream().map(n -> measure(StoredNetwork.of(graph.apply(n)), findings)).toList();
    String of = " of " + name + " for n = " + Findings.words(DIMENSIONS);
    BiConsumer<String, Function<Properties, Object>> column =
        (title, value) ->
            findings.compare(
                id + "." + title.toLowerCase(Locale.ROOT).replace(' ', '-'),
                title + of,
                paper.stream().map(value).toList(),
                computed.stream().map(value).toList());
    column.accept("Degree", Properties::degree);
    column.accept("Links", Properties::links);
    column.accept("Diameter", Properties::diameter);
    column.accept("Mean distance", Properties::meanDistance);
    List<Long> widths = paper.stream().map(Properties::cut).toList();
    List<Long> cuts = computed.stream().map(Properties::cut).toList();
    if (widths.equals(cuts)) {
      findings.add(
          id + ".bisection",
          "Bisection width" + of + " (as an upper bound only)",
          widths,
          "the cut between even and odd addresses has " + Findings.words(cuts) + " edges",
          Verdict.CONFIRMED);
    } else {
      findings.fail("no cut of the stated size was found in the " + id);
    }
  }

  /** Searches from every vertex, and so assumes no symmetry. */
  private static Properties measure(StoredNetwork graph, Findings findings) {
    int order = graph.order();
    IntSummaryStatistics distances =
        IntStream.range(0, order)
            .flatMap(v -> Arrays.stream(Distances.from(graph, v)))
            .summaryStatistics();
    IntSummaryStatistics degrees = IntStream.range(0, order).map(graph::degree).summaryStatistics();
    if (degrees.getMin() != degrees.getMax()) {
      findings.fail(graph.name() + " is not regular");
    }
    long cut =
        IntStream.range(0, order)
            .filter(v -> v % 2 == 0)
            .flatMap(v -> IntStream.range(graph.firstArc(v), graph.firstArc(v + 1)))
            .filter(arc -> graph.head(arc) % 2 == 1)
            .count();
    return new Properties(
        degrees.getMax(), degrees.getSum() / 2, distances.getMax(), distances.getAverage(), cut);
  }
}
