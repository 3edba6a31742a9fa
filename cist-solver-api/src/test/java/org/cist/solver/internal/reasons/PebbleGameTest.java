package org.cist.solver.internal.reasons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;

class PebbleGameTest {
  /** Two copies of K_5, joined by one edge. */
  private static final String BARBELL =
      "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4 5-6 5-7 5-8 5-9 6-7 6-8 6-9 7-8 7-9 8-9 0-5";

  private static final int[] HALVES = {0, 0, 0, 0, 0, 7, 7, 7, 7, 7};

  private static void check(Network graph, int k, int[] parts, long links) {
    RefutationChecker.check(
        new Refutation(Claim.of(graph, k), new Argument.Partition(parts, links)), Progress.SILENT);
  }

  private static void refused(Network graph, int k, int[] parts, long links, String why) {
    assertThatThrownBy(() -> check(graph, k, parts, links))
        .isInstanceOf(InvalidRefutationException.class)
        .hasMessageContaining(why);
  }

  /** The most that any partition lacks, given the parts of the vertices before v. */
  private static long mostLacking(Network graph, int k, int[] parts, int v, int count) {
    if (v == parts.length) {
      return k * (count - 1L);
    }
    long most = Long.MIN_VALUE;
    for (parts[v] = 0; parts[v] <= count; parts[v]++) {
      int between = 0;
      for (int u = 0; u < v; u++) {
        between += parts[u] != parts[v] && graph.adjacent(u, v) ? 1 : 0;
      }
      most =
          Math.max(
              most, mostLacking(graph, k, parts, v + 1, Math.max(count, parts[v] + 1)) - between);
    }
    return most;
  }

  @Test
  void noPartitionLacksMoreAndTheCheckerConfirmsExactlyThat() {
    Random random = new Random(1);
    int proper = 0;
    for (int i = 0; i < 400; i++) {
      StoredNetwork graph = SmallGraphs.random(1 + i % 8, random.nextDouble(), random);
      int k = 1 + random.nextInt(3);
      Argument.Partition best = PebbleGame.play(graph, k, steps -> true);
      assertThat(best.links()).isEqualTo(mostLacking(graph, k, new int[graph.order()], 0, 0));
      refused(graph, k, best.parts(), best.links() + 1, "edges between them");
      if (best.links() > 0) {
        check(graph, k, best.parts(), best.links());
        proper += best.links() > k * graph.lastVertex() - graph.edgeCount().longValue() ? 1 : 0;
      }
    }
    assertThat(proper).as("bounds above the edge count").isGreaterThan(5);
  }

  @Test
  void noPartitionRefutesTreesThatExist() {
    Random random = new Random(2);
    for (StoredNetwork graph : SmallGraphs.connected(6)) {
      if (new BruteForce(graph).leastDiameter(2).isPresent()) {
        for (int i = 0; i < 10; i++) {
          refused(graph, 2, random.ints(6, 0, 1 + i % 6).toArray(), 1, "lack 0 edges");
        }
      }
    }
  }

  @Test
  void aGameCutShortStillGivesATrueBound() {
    StoredNetwork graph = SmallGraphs.of(10, BARBELL);
    assertThat(PebbleGame.play(graph, 3, steps -> false).links()).isEqualTo(3 * 9 - 21);
    assertThat(PebbleGame.play(graph, 2, steps -> false).links()).isZero();
  }

  @Test
  void theCheckerRefusesEachFlaw() {
    StoredNetwork graph = SmallGraphs.of(10, BARBELL);
    check(graph, 2, HALVES, 1);
    refused(graph, 2, HALVES, 2, "lack 1 edges between them, not 2");
    refused(graph, 1, HALVES, 0, "no missing link");
    refused(graph, 2, new int[] {0, 1}, 1, "a part for each vertex");
    refused(graph, 2, new int[] {0, 0, 0, 0, 0, -1, -1, -1, -1, -1}, 1, "from 0 to N - 1");
    refused(graph, 2, new int[] {0, 0, 0, 0, 0, 10, 10, 10, 10, 10}, 1, "from 0 to N - 1");
    refused(SmallGraphs.of(1, ""), 2, new int[1], 1, "lack 0");
  }

  @Test
  void itIsAQuickReason() {
    // K_40, and a path of three edges between two of its vertices.
    StoredNetwork.Builder ear = StoredNetwork.builder("ear").edge(0, 40).edge(40, 41).edge(41, 1);
    for (int pair = 0; pair < 40 * 40; pair++) {
      ear.edge(pair / 40, pair % 40);
    }
    assertThat(Obstacles.find(ear.build(42), 2).orElseThrow().reason())
        .contains("3 parts with 3 edges between them", "need 4");
  }
}
