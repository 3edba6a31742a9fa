package org.cist.solver.augment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.CandidateLink;
import org.cist.core.Families;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.Definition;
import org.cist.core.testing.PartitionOracle;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CheapestLinksTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static StoredNetwork with(Network graph, List<CandidateLink> links) {
    StoredNetwork.Builder builder = StoredNetwork.builder("larger");
    for (int v = 0; v < graph.order(); v++) {
      for (int port = 0; port < graph.degree(v); port++) {
        builder.edge(v, (int) graph.neighbour(v, port));
      }
    }
    links.forEach(link -> builder.edge(link.source(), link.target()));
    return builder.build(graph.order());
  }

  private static boolean hasTrees(Network graph, int k) {
    int[] free = new int[graph.order()];
    Arrays.fill(free, -1);
    return graph.edgeCount().intValue() >= k * (graph.order() - 1)
        && PartitionOracle.hasTrees(graph, k, free);
  }

  /** The least cost of a subset that gives trees, if that is below a limit; else the limit. */
  private static double least(Network graph, int k, List<CandidateLink> links, double limit) {
    if (limit <= 0 || !hasTrees(with(graph, links), k)) {
      return limit;
    }
    if (hasTrees(graph, k)) {
      return 0;
    }
    List<CandidateLink> rest = links.subList(1, links.size());
    double cost = links.get(0).cost();
    double without = least(graph, k, rest, limit);
    return cost + least(with(graph, links.subList(0, 1)), k, rest, without - cost);
  }

  /** Some pairs, among them edges and repeats, at whole costs with ties and zeros. */
  private static List<CandidateLink> offers(int order, int count, Random random) {
    int range = List.of(2, 5, 100).get(random.nextInt(3));
    List<CandidateLink> links = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int u = random.nextInt(order);
      int cost = random.nextInt(range) * (random.nextInt(10) == 0 ? 1_000_000 : 1);
      links.add(new CandidateLink(u, (u + 1 + random.nextInt(order - 1)) % order, cost));
    }
    return links;
  }

  private static void agreeWithBruteForce(int graphs, int mostVertices) {
    Random random = new Random(graphs);
    int impossible = 0;
    int aboveBound = 0;
    for (int i = 0; i < graphs; i++) {
      int k = i % 8 == 0 ? 1 : i % 8 == 1 ? 3 : 2;
      int order = k == 3 ? 6 : mostVertices - random.nextInt(2);
      Network graph = SmallGraphs.random(order, k == 3 ? 0.8 : 0.4, random);
      List<CandidateLink> links = offers(order, order + 6, random);
      List<CandidateLink> fresh =
          links.stream().filter(link -> !graph.adjacent(link.source(), link.target())).toList();
      double least = least(graph, k, fresh, NONE);
      LinkPlan plan = CheapestLinks.find(Candidates.of(graph, links), k, Budget.unlimited());
      if (least == NONE) {
        impossible++;
        assertRefuted(plan, with(graph, links));
        continue;
      }
      LinkPlan.Priced priced = plan.orElseThrow();
      assertThat(priced.cost().doubleValue()).as("graph %d", i).isEqualTo(least);
      assertThat(priced.costBound().doubleValue()).isLessThanOrEqualTo(least);
      aboveBound += priced.optimal() ? 0 : 1;
      assertThat(Definition.holds(with(graph, chosen(priced)), priced.links().cist().trees()))
          .isTrue();
      for (CandidateLink link : chosen(priced)) {
        assertThat(links)
            .containsAnyOf(link, new CandidateLink(link.target(), link.source(), link.cost()));
      }
    }
    assertThat(impossible).isPositive();
    assertThat(aboveBound).isPositive();
  }

  private static void assertRefuted(LinkPlan plan, Network withAll) {
    Result result = ((LinkPlan.Unmet) plan).result();
    assertThat(result).isInstanceOf(Result.Impossible.class);
    Network refuted = result.refutation().orElseThrow().refutation().claim().network();
    for (int v = 0; v < withAll.order(); v++) {
      for (int u = 0; u < v; u++) {
        assertThat(refuted.adjacent(u, v)).isEqualTo(withAll.adjacent(u, v));
      }
    }
  }

  private static List<CandidateLink> chosen(LinkPlan.Priced priced) {
    List<List<Long>> added = priced.links().added();
    assertThat(priced.costs()).hasSameSizeAs(added);
    return IntStream.range(0, added.size())
        .mapToObj(
            i ->
                new CandidateLink(
                    added.get(i).get(0).intValue(),
                    added.get(i).get(1).intValue(),
                    priced.costs().get(i).doubleValue()))
        .toList();
  }

  @Test
  void agreesWithBruteForce() {
    agreeWithBruteForce(48, 8);
  }

  @Test
  @Tag("slow")
  void agreesWithBruteForceOnMore() {
    agreeWithBruteForce(400, 8);
  }

  /** A path through groups of 20 sites that lie far apart, some of them in one place. */
  private static Network islands(int order) {
    Random random = new Random(order);
    Map<Integer, Hints.Place> places = new HashMap<>();
    for (int v = 0; v < order; v++) {
      int island = v / 20;
      places.put(v, new Hints.Place(50 * island + random.nextInt(4), random.nextInt(4)));
    }
    return StoredNetwork.of(Families.graph("path:" + order))
        .withHints(Hints.NONE.withGeographicPlaces(places));
  }

  private static List<CandidateLink> allPairs(int order, double cost) {
    return IntStream.range(0, order)
        .boxed()
        .flatMap(v -> IntStream.range(0, v).mapToObj(u -> new CandidateLink(u, v, cost)))
        .toList();
  }

  @Test
  void theBoundSeesTheFarPairsAndStaysTrueWhenItIsCutShort() {
    Network graph = islands(60);
    Budget some = Budget.unlimited().withEffort(0.01);
    BigDecimal listed =
        CheapestLinks.find(Candidates.byLength(graph, allPairs(60, 1)), 2, some)
            .orElseThrow()
            .costBound();
    assertThat(listed).isGreaterThan(BigDecimal.valueOf(10_000));
    assertThat(CheapestLinks.find(Candidates.byLength(graph), 2, some).orElseThrow().costBound())
        .isEqualByComparingTo(listed);
    List<BigDecimal> bounds = new ArrayList<>();
    for (double effort = 1e-5; effort < 2e-4; effort *= 1.2) {
      Budget little = Budget.unlimited().withEffort(effort);
      bounds.add(
          CheapestLinks.find(Candidates.byLength(graph), 2, little).orElseThrow().costBound());
    }
    assertThat(bounds).isSorted().allMatch(bound -> bound.compareTo(listed) <= 0);
    assertThat(bounds).anyMatch(bound -> bound.signum() > 0 && bound.compareTo(listed) < 0);
  }

  @Test
  void withNoTimeThereAreStillTrees() {
    LinkPlan.Priced plan =
        CheapestLinks.persist(Candidates.byLength(islands(60)), 3, Budget.of(Duration.ZERO))
            .orElseThrow();
    assertThat(plan.links().cist().k()).isEqualTo(3);
    assertThat(plan.optimal()).isFalse();
  }

  @Test
  void withNoTimeTheCandidatesAreNotCalledImpossible() {
    Network torus = Families.graph("torus:9x9");
    Candidates one = Candidates.of(torus, List.of(new CandidateLink(0, 40, 1)));
    LinkPlan plan = CheapestLinks.find(one, 2, Budget.of(Duration.ZERO));
    assertThat(((LinkPlan.Unmet) plan).result()).isInstanceOf(Result.Unknown.class);
    assertThat(CheapestLinks.find(one, 2, Budget.unlimited()).orElseThrow().costs()).isEmpty();
  }

  @Test
  void freeLinksAreNotAddedNeedlessly() {
    Candidates free = Candidates.of(Families.graph("cartesian:cycle:4+path:2"), allPairs(8, 0));
    LinkPlan.Priced plan = CheapestLinks.find(free, 2, Budget.unlimited()).orElseThrow();
    assertThat(plan.links().added()).hasSize(2 * 7 - 12);
    assertThat(plan.optimal()).isTrue();
  }

  @Test
  void tooFewVerticesAreRefuted() {
    Network path = Families.graph("path:3");
    assertRefuted(
        CheapestLinks.find(Candidates.of(path, allPairs(3, 1)), 2, Budget.unlimited()),
        Families.graph("complete:3"));
  }

  @Test
  void lengthsAreOnGreatCirclesAndNeedPlacesOnlyAtTheirEnds() {
    StoredNetwork graph = SmallGraphs.of(4, "0-1 2-3");
    Map<Integer, Hints.Place> places =
        Map.of(1, new Hints.Place(179.5, 0), 2, new Hints.Place(-179.5, 0));
    Network placed = graph.withHints(Hints.NONE.withGeographicPlaces(places));
    Candidates across = Candidates.byLength(placed, List.of(new CandidateLink(2, 1, 5)));
    assertThat(CheapestLinks.find(across, 1, Budget.unlimited()).orElseThrow().cost().doubleValue())
        .isCloseTo(2 * Math.PI * 6371 / 360, within(0.001));
    assertThatThrownBy(() -> Candidates.byLength(placed))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("no longitude and latitude for '0', '3'");
    assertThatThrownBy(() -> Candidates.byLength(graph.withHints(Hints.NONE.withPlaces(places))))
        .hasMessageContaining("only the x and y of a drawing");
  }

  @Test
  void badLinksAreRefused() {
    assertThatThrownBy(() -> new CandidateLink(0, 1, -1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new CandidateLink(0, 1, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Candidates.of(Families.graph("path:4"), allPairs(5, 1)))
        .hasMessageContaining("ends at vertex 4");
  }
}
