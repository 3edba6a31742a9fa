package org.cist.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTrialsTest {
  private static final int TRIALS = 100_000;

  /** Sends a packet between each pair under each set of failures, which is a mask. */
  private static final class Enumeration {
    final int order;
    final long[][][] hops;
    final int[][] distance;

    /** For each hop, the bit that stops it. */
    final long[][] needs;

    double sent;
    double looped;
    double arrived;
    double steps;
    double stretch;

    Enumeration(
        Network graph,
        BiFunction<Integer, Integer, List<Long>> table,
        Failing failing,
        int faults) {
      order = graph.order();
      hops = new long[order][order][];
      distance = new int[order][];
      needs = new long[order][order];
      int links = 0;
      for (int v = 0; v < order; v++) {
        SingleSourcePaths<Integer, DefaultEdge> from =
            new BFSShortestPath<>(JGraphTViews.graph(graph)).getPaths(v);
        distance[v] = IntStream.range(0, order).map(u -> (int) from.getWeight(u)).toArray();
        for (int u = 0; u < order; u++) {
          hops[v][u] = table.apply(v, u).stream().mapToLong(x -> x).toArray();
          if (failing == Failing.VERTICES) {
            needs[v][u] = 1L << u;
          } else if (graph.adjacent(v, u)) {
            needs[v][u] = u < v ? needs[u][v] : 1L << links++;
          }
        }
      }
      for (long mask = 0; mask < 1L << (failing == Failing.LINKS ? links : order); mask++) {
        for (int pair = 0; Long.bitCount(mask) == faults && pair < order * order; pair++) {
          int from = pair / order;
          int to = pair % order;
          if (from != to && (failing == Failing.LINKS || (mask & (1L << from | 1L << to)) == 0)) {
            send(from, to, mask);
          }
        }
      }
    }

    void send(int from, int to, long mask) {
      sent++;
      int at = from;
      for (int step = 1; step <= order; step++) {
        int next = -1;
        for (long hop : hops[at][to]) {
          next = next < 0 && (needs[at][(int) hop] & mask) == 0 ? (int) hop : next;
        }
        if (next == to) {
          arrived++;
          steps += step;
          stretch += step / (double) distance[from][to];
        }
        if (next < 0 || next == to) {
          return;
        }
        at = next;
      }
      looped++;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "12,2,VERTICES,2",
    "12,2,VERTICES,5",
    "12,2,VERTICES,10",
    "12,3,VERTICES,6",
    "9,2,LINKS,2",
    "9,2,LINKS,5",
    "7,3,LINKS,13"
  })
  void sampledRatesAgreeWithEnumeration(int order, int k, Failing failing, int faults) {
    Cist cist = RandomTrees.of(order, k, 5);
    Enumeration exact =
        new Enumeration(
            cist.network(), (v, u) -> RandomTrees.nextHops(cist, v, u), failing, faults);
    FailureRate rate =
        FailureTrials.of(failing, List.of((long) faults))
            .withTrials(TRIALS)
            .run(Protection.of(cist))
            .get(0);
    assertAgree(rate, exact);
  }

  /** The graph has ties, odd cycles and a bridge. */
  @ParameterizedTest
  @CsvSource({
    "SHORTEST,LINKS,1",
    "SHORTEST,VERTICES,2",
    "LFA,LINKS,1",
    "LFA,LINKS,4",
    "LFA,VERTICES,1",
    "LFA,VERTICES,3"
  })
  void soDoThoseOfTheSchemesWithoutTrees(Scheme scheme, Failing failing, int faults) {
    Network graph =
        graph(
            9, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 0, 0, 2, 1, 4, 3, 6, 2, 5, 7, 3, 7, 4, 8, 7);
    FloydWarshallShortestPaths<Integer, DefaultEdge> paths =
        new FloydWarshallShortestPaths<>(JGraphTViews.graph(graph));
    BiFunction<Integer, Integer, List<Long>> table =
        (v, to) ->
            IntStream.range(0, graph.order())
                .boxed()
                .filter(
                    u ->
                        graph.adjacent(v, u)
                            && paths.getPathWeight(u, to) < 1 + paths.getPathWeight(v, to))
                .sorted(Comparator.comparingDouble(u -> paths.getPathWeight(u, to)))
                .limit(scheme == Scheme.SHORTEST ? 1 : graph.order())
                .map(Integer::longValue)
                .toList();
    SchemeRate row = compare(failing, faults, TRIALS, Forwarding.of(graph, scheme)).get(0);
    assertThat(row.scheme()).isEqualTo(scheme);
    assertAgree(row.rate(), new Enumeration(graph, table, failing, faults));
  }

  @Test
  void allSchemesGetTheSamePairs() {
    Network parted = graph(5, 0, 1, 1, 2, 3, 4);
    List<SchemeRate> rows =
        compare(
            Failing.LINKS,
            0,
            5_000,
            Forwarding.of(parted, Scheme.SHORTEST),
            Forwarding.of(parted, Scheme.LFA));
    assertThat(rows.get(0).rate()).isEqualTo(rows.get(1).rate());
    // The trees' one packet gives away its distance, as its hops over its stretch.
    for (int seed = 0; seed < 20; seed++) {
      Cist cist = RandomTrees.of(30, 2, seed);
      rows =
          compare(
              Failing.LINKS,
              0,
              1,
              Forwarding.along(Protection.of(cist)),
              Forwarding.of(cist.network(), Scheme.LFA));
      FailureRate trees = rows.get(0).rate();
      double distance = trees.meanHops().orElseThrow() / trees.meanStretch().orElseThrow();
      assertThat(rows.get(1).rate().meanHops()).hasValueCloseTo(distance, within(1e-9));
    }
  }

  /** Of the 20 ordered pairs of a path, an edge and nothing between them, 12 have no path. */
  @Test
  void pairsThatNoPathJoinsAreLost() {
    Forwarding parted = Forwarding.of(graph(5, 0, 1, 1, 2, 3, 4), Scheme.LFA);
    FailureRate rate = compare(Failing.LINKS, 0, TRIALS, parted).get(0).rate();
    assertClose(rate.rate(), 0.6);
    assertThat(rate.meanStretch()).hasValue(1);
  }

  private static Network graph(int order, int... ends) {
    StoredNetwork.Builder builder = StoredNetwork.builder("g");
    IntStream.range(0, ends.length / 2).forEach(i -> builder.edge(ends[2 * i], ends[2 * i + 1]));
    return builder.build(order);
  }

  private static List<SchemeRate> compare(
      Failing failing, long faults, int trials, Forwarding... graphs) {
    return FailureTrials.of(failing, List.of(faults))
        .withTrials(trials)
        .compare(List.of(graphs), Progress.SILENT, () -> false);
  }

  private static void assertAgree(FailureRate rate, Enumeration exact) {
    assertThat(rate.trials()).isEqualTo(TRIALS);
    assertThat(rate.lost()).isPositive();
    assertClose(rate.rate(), 1 - exact.arrived / exact.sent);
    assertClose(rate.loops(), exact.looped / exact.sent);
    assertThat(rate.meanHops()).hasValueCloseTo(exact.steps / exact.arrived, within(0.015));
    assertThat(rate.meanStretch()).hasValueCloseTo(exact.stretch / exact.arrived, within(0.015));
  }

  /** Within four standard deviations. */
  private static void assertClose(double sampled, double exact) {
    assertThat(sampled).isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / TRIALS)));
  }

  @Test
  void oneSeedGivesOneResultOnAnyThreadsAndInAnyCompany() {
    Protection one = Protection.of(RandomTrees.of(60, 2, 1));
    Protection other = Protection.of(RandomTrees.of(50, 3, 1));
    FailureTrials trials = FailureTrials.of(Failing.LINKS, List.of(30L, 9L)).withTrials(3_001);
    List<FailureRate> alone = new ArrayList<>(trials.run(one));
    alone.addAll(trials.run(other));
    assertThat(trials.withThreads(3).run(List.of(one, other), Progress.SILENT, () -> false))
        .isEqualTo(alone);
    assertThat(FailureTrials.of(Failing.LINKS, List.of(30L)).withTrials(3_001).run(one))
        .containsExactly(alone.get(1));
    assertThat(trials.withSeed(1).run(one)).doesNotContainAnyElementsOf(alone);
  }

  @Test
  void aStoppedRunReportsItsTrialsSoFar() {
    Protection graph = Protection.of(RandomTrees.of(20, 2, 1));
    FailureTrials trials = FailureTrials.of(Failing.VERTICES, List.of(2L, 4L));
    AtomicInteger asked = new AtomicInteger();
    assertThat(
            trials.run(List.of(graph, graph), Progress.SILENT, () -> asked.incrementAndGet() > 900))
        .hasSize(4)
        .allSatisfy(rate -> assertThat(rate.trials()).isBetween(256L, 512L));
    assertThat(trials.run(List.of(graph), Progress.SILENT, () -> true)).isEmpty();
  }

  @Test
  void withAllLinksGoneNothingArrives() {
    FailureRate rate =
        FailureTrials.of(Failing.LINKS, List.of(6L))
            .withTrials(50)
            .run(Protection.of(RandomTrees.of(4, 2, 0)))
            .get(0);
    assertThat(List.of(rate.rate(), rate.high(), rate.loops())).containsExactly(1.0, 1.0, 0.0);
    assertThat(rate.meanHops()).isEmpty();
  }

  /** The ends are the two p for which (0.2 - p)^2 = 1.96^2 p (1 - p) / 50. */
  @Test
  void theIntervalIsWilsons() {
    OptionalDouble none = OptionalDouble.empty();
    FailureRate rate = new FailureRate("g", 2, Failing.LINKS, 3, 50, 10, 0, none, none);
    assertThat(rate.low()).isLessThan(rate.high());
    for (double p : List.of(rate.low(), rate.high())) {
      assertThat(Math.abs(0.2 - p) / Math.sqrt(p * (1 - p) / 50)).isCloseTo(1.96, within(1e-4));
    }
  }

  @Test
  void impossibleTrialsAreRefused() {
    Protection k4 = Protection.of(RandomTrees.of(4, 2, 0));
    assertThatThrownBy(() -> FailureTrials.of(Failing.VERTICES, List.of(3L)).run(k4))
        .hasMessageContaining("at most 2 can fail, not 3");
    assertThatThrownBy(() -> FailureTrials.of(Failing.LINKS, List.of(7L)).run(k4))
        .hasMessageContaining("has 6 links");
    assertThatThrownBy(() -> FailureTrials.of(Failing.LINKS, List.of(-1L)))
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> FailureTrials.of(Failing.LINKS, List.of(1L)).withTrials(0))
        .hasMessageContaining("trials must be 1 to");
  }
}
