package org.cist.solver.augment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.testing.Definition;
import org.cist.core.testing.PartitionOracle;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.internal.graphs.Distances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FewestLinksTest {
  private static List<int[]> pairs(Network graph, boolean adjacent) {
    List<int[]> pairs = new ArrayList<>();
    for (int v = 0; v < graph.order(); v++) {
      for (int u = 0; u < v; u++) {
        if (graph.adjacent(u, v) == adjacent) {
          pairs.add(new int[] {u, v});
        }
      }
    }
    return pairs;
  }

  private static StoredNetwork graph(int order, List<int[]> edges) {
    StoredNetwork.Builder builder = StoredNetwork.builder(Arrays.deepToString(edges.toArray()));
    edges.forEach(edge -> builder.edge(edge[0], edge[1]));
    return builder.build(order);
  }

  /** Whether some choice of so many of the missing edges gives k trees. */
  private static boolean suffice(
      int order, int k, List<int[]> edges, List<int[]> missing, int more) {
    if (more == 0) {
      int[] free = IntStream.generate(() -> -1).limit(order).toArray();
      return PartitionOracle.hasTrees(graph(order, edges), k, free);
    }
    for (int i = 0; i < missing.size(); i++) {
      List<int[]> larger = new ArrayList<>(edges);
      larger.add(missing.get(i));
      if (suffice(order, k, larger, missing.subList(i + 1, missing.size()), more - 1)) {
        return true;
      }
    }
    return false;
  }

  /** The trees meet the definition on the graph with its links, and no one link fewer can do. */
  private static void assertFewest(Network graph, int k) {
    Augmentation result = FewestLinks.find(graph, k, Budget.unlimited().withEffort(0.02));
    int order = graph.order();
    List<int[]> edges = pairs(graph, true);
    int fewer = result.added().size() - 1;
    if (fewer >= 0 && edges.size() + fewer >= k * (order - 1)) {
      assertThat(suffice(order, k, edges, pairs(graph, false), fewer)).as(graph.name()).isFalse();
    }
    result.added().forEach(link -> edges.add(link.stream().mapToInt(Long::intValue).toArray()));
    assertThat(result.cist().k()).isEqualTo(k);
    assertThat(Definition.holds(graph(order, edges), result.cist().trees())).isTrue();
  }

  /** A graph or its complement is connected, so these are all graphs. */
  @ParameterizedTest
  @CsvSource({"2,1", "4,2", "5,2", "6,1", "6,2", "6,3"})
  void itAgreesWithBruteForce(int order, int k) {
    for (StoredNetwork graph : SmallGraphs.connected(order)) {
      assertFewest(graph, k);
      assertFewest(graph(order, pairs(graph, false)), k);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"7,2", "7,3"})
  void itAgreesWithBruteForceOnSevenVertices(int order, int k) {
    itAgreesWithBruteForce(order, k);
  }

  @Test
  void withNoTimeThereIsStillAnAnswer() {
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      int k = 1 + i % 5;
      Network graph =
          SmallGraphs.random(2 * k + random.nextInt(30), random.nextDouble() / 2, random);
      Augmentation result = FewestLinks.find(graph, k, Budget.of(Duration.ZERO));
      assertThat(result.cist().k()).isEqualTo(k);
      assertThat(result.cist().network().edgeCount().intValue() - result.added().size())
          .isEqualTo(graph.edgeCount().intValue());
    }
  }

  @ParameterizedTest
  @CsvSource({"path:300,100", "bipartite:1x20000,2", "bipartite:3x20000,4", "complete:200,90"})
  void aGraphThatMustBeFinishedInHasteGetsVerifiedTrees(String name, int k) {
    Network graph = Families.graph(name);
    Augmentation result = FewestLinks.find(graph, k, Budget.of(Duration.ZERO));
    Network larger = result.cist().network();
    assertThat(result.cist().k()).isEqualTo(k);
    assertThat(larger.edgeCount().subtract(graph.edgeCount())).isEqualTo(result.added().size());
    assertThat(result.added())
        .allMatch(ends -> larger.hints().isAdded(ends.get(1).intValue(), ends.get(0).intValue()));
  }

  @ParameterizedTest
  @CsvSource({"path:1000000,2,2", "path:2000,1000,10"})
  void aGraphTooLargeForTheTimeLimitIsRefused(String name, int k, int seconds) {
    assertThatThrownBy(
            () -> FewestLinks.find(Families.graph(name), k, Budget.of(Duration.ofSeconds(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, "too large", "at least " + seconds + " s");
  }

  @Test
  void aRingGetsItsLinksBetweenNearVertices() {
    StoredNetwork ring =
        graph(41, IntStream.range(0, 41).mapToObj(v -> new int[] {v, (v + 1) % 41}).toList());
    Augmentation result = FewestLinks.find(ring, 2, Budget.unlimited());
    assertThat(result.optimal()).isTrue();
    assertThat(result.added())
        .hasSize(39)
        .allMatch(
            ends -> Distances.from(ring, ends.get(0).intValue())[ends.get(1).intValue()] == 2);
  }

  @Test
  void aCutVertexProvesOneLinkWhereNoPartitionDoes() {
    String bowTie = "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4 4-5 4-6 4-7 5-6 5-7 6-7";
    Augmentation result = FewestLinks.find(SmallGraphs.of(8, bowTie), 2, Budget.unlimited());
    assertThat(result.added()).hasSize(1);
    assertThat(result.optimal()).isTrue();
    assertThat(result.refutation().orElseThrow().refutation().argument())
        .isInstanceOf(Argument.Cut.class);
  }

  @Test
  void aGraphWithTreesStaysItself() {
    Network torus = Families.graph("torus:6x6");
    Augmentation result = FewestLinks.find(torus, 2, Budget.unlimited());
    assertThat(result.cist().network()).isSameAs(torus);
    assertThat(result.optimal()).isTrue();
    assertThat(result.refutation()).isEmpty();
  }

  @Test
  void theLargerGraphKeepsNamesAndPlacesAndMarksItsLinks() {
    Map<Integer, Hints.Place> places = Map.of(1, new Hints.Place(10.7, 59.9));
    Network path =
        StoredNetwork.builder("path")
            .edge(0, 1)
            .edge(1, 2)
            .edge(2, 3)
            .build(List.of("a", "b", "c", "d"))
            .withHints(Hints.NONE.withPlaces(places));
    Network larger = FewestLinks.find(path, 2, Budget.unlimited()).cist().network();
    assertThat(larger.label(2)).isEqualTo("c");
    assertThat(larger.hints().places()).isEqualTo(places);
    assertThat(pairs(larger, true))
        .hasSize(6)
        .allMatch(e -> larger.hints().isAdded(e[0], e[1]) != path.adjacent(e[0], e[1]));
  }

  @Test
  void fewerThanTwoVerticesForEachTreeAreRefused() {
    assertThatThrownBy(() -> FewestLinks.find(Families.graph("complete:5"), 3, Budget.unlimited()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("5 vertices", "fewer than 6", "at most 2");
  }
}
