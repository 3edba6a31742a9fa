package org.cist.solver.search.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.solver.Budget;
import org.cist.solver.search.internal.partition.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random graphs with a given group, judged among the orbits and then vertex by vertex. */
class OrbitFaultsTest {
  private final SplittableRandom random = new SplittableRandom(7);

  /** Each generator is the images of a few points. S_3, D_4, A_4 and S_4 are not abelian. */
  @ParameterizedTest
  @CsvSource({
    "0, 2, false",
    "10, 3, true",
    "1230, 2, true",
    "102 120, 2, true",
    "102 120, 3, true",
    "1230 3210, 2, true",
    "1203 1032, 4, true",
    "1023 1230, 3, true"
  })
  void theOrbitsHaveNoFaultExactlyWhenTheExpansionHasNone(String points, int k, boolean fixes) {
    List<int[]> small =
        Arrays.stream(points.split(" ")).map(s -> s.chars().map(c -> c - '0').toArray()).toList();
    Set<String> seen = new TreeSet<>();
    for (int round = 0; round < 40; round++) {
      List<int[]> generators = copies(small, 2 + random.nextInt(5), round % 2 == 1);
      StoredNetwork graph = invariantGraph(generators, k);
      PermutationGroup group = PermutationGroup.of(generators, graph.order()).orElseThrow();
      assertThat(group.order()).isEqualTo(elements(small).size());
      Work work = new Work(Budget.unlimited());
      Optional<Orbits> drawn = new Actions(new Quotient(graph, group), k, random, work).drawAny();
      drawn.ifPresent(orbits -> walk(orbits, seen));
    }
    assertThat(seen).contains("solved false", "faulty false");
    assertThat(seen.containsAll(List.of("solved true", "faulty true"))).isEqualTo(fixes);
  }

  /** Walks mostly downhill, so that it meets solutions and their near misses. */
  private void walk(Orbits orbits, Set<String> seen) {
    OrbitFaults faults = new OrbitFaults(orbits);
    Glance glance = new Glance(faults, orbits);
    int cost = faults.cost(Integer.MAX_VALUE);
    for (int step = 0; step < 40; step++) {
      int orbit = random.nextInt(orbits.order);
      int old = faults.colours()[orbit];
      int from = orbit * orbits.k + old;
      int to = orbit * orbits.k + random.nextInt(orbits.k);
      glance.update();
      int bound = glance.emptyAfter(from, from, to, to);
      faults.recolour(orbit, to % orbits.k);
      assertThat(bound).isLessThanOrEqualTo(faults.empty());
      int now = faults.cost(Integer.MAX_VALUE);
      assertThat(now == 0).isEqualTo(holds(orbits.graph, orbits.k, orbits.lift(faults.colours())));
      assertThat(faults.cost(cost) <= cost).isEqualTo(now <= cost);
      seen.add((now == 0 ? "solved " : "faulty ") + orbits.fixesVertices());
      if (now > cost + 1) {
        faults.recolour(orbit, old);
      } else {
        cost = now;
      }
    }
  }

  private static List<Integer> after(int[] generator, List<Integer> element) {
    return element.stream().map(point -> generator[point]).toList();
  }

  private static List<List<Integer>> elements(List<int[]> small) {
    List<List<Integer>> all = new ArrayList<>();
    all.add(IntStream.range(0, small.get(0).length).boxed().toList());
    for (int i = 0; i < all.size(); i++) {
      for (int[] generator : small) {
        if (!all.contains(after(generator, all.get(i)))) {
          all.add(after(generator, all.get(i)));
        }
      }
    }
    return all;
  }

  /** The group acts on copies of itself, and perhaps on its points and on one more vertex. */
  private static List<int[]> copies(List<int[]> small, int copies, boolean withPoints) {
    List<List<Integer>> all = elements(small);
    int free = copies * all.size();
    List<int[]> generators = new ArrayList<>();
    for (int[] generator : small) {
      int[] image = new int[free + (withPoints ? generator.length + 1 : 0)];
      for (int v = 0; v < image.length; v++) {
        int element = v % all.size();
        image[v] =
            v < free
                ? v - element + all.indexOf(after(generator, all.get(element)))
                : v - free < generator.length ? free + generator[v - free] : v;
      }
      generators.add(image);
    }
    return generators;
  }

  private StoredNetwork invariantGraph(List<int[]> generators, int k) {
    int order = generators.get(0).length;
    long wanted = Math.min(order * (order - 1L) / 2, (long) (order * k * random.nextDouble(1, 2)));
    Set<List<Integer>> known = new HashSet<>();
    List<int[]> edges = new ArrayList<>();
    for (int next = 0; next < edges.size() || edges.size() < wanted; ) {
      List<int[]> more = new ArrayList<>();
      if (next == edges.size()) {
        more.add(new int[] {random.nextInt(order), random.nextInt(order)});
      } else {
        int[] edge = edges.get(next++);
        generators.forEach(image -> more.add(new int[] {image[edge[0]], image[edge[1]]}));
      }
      more.stream()
          .filter(
              e -> e[0] != e[1] && known.add(List.of(Math.min(e[0], e[1]), Math.max(e[0], e[1]))))
          .forEach(edges::add);
    }
    StoredNetwork.Builder builder = StoredNetwork.builder("invariant");
    edges.forEach(edge -> builder.edge(edge[0], edge[1]));
    return builder.build(order);
  }

  /** Araki's conditions, and a neighbour of each colour for a vertex without one. */
  private static boolean holds(StoredNetwork graph, int k, int[] colours) {
    for (int a = 0; a < k; a++) {
      for (int b = a; b < k; b++) {
        List<Integer> surpluses = components(graph, colours, a, b);
        if (a == b ? surpluses.size() != 1 : surpluses.stream().anyMatch(s -> s < 0)) {
          return false;
        }
      }
    }
    return IntStream.range(0, colours.length)
        .filter(v -> colours[v] == Orbits.NONE)
        .allMatch(
            v -> around(graph, v).map(u -> colours[u]).filter(c -> c >= 0).distinct().count() == k);
  }

  private static IntStream around(StoredNetwork graph, int v) {
    return IntStream.range(graph.firstArc(v), graph.firstArc(v + 1)).map(graph::head);
  }

  /** For each component of the edges between two colours, its arcs less twice its vertices. */
  private static List<Integer> components(StoredNetwork graph, int[] colours, int a, int b) {
    List<Integer> surpluses = new ArrayList<>();
    boolean[] seen = new boolean[colours.length];
    int[] queue = new int[colours.length];
    for (int root = 0; root < colours.length; root++) {
      if (!seen[root] && (colours[root] == a || colours[root] == b)) {
        seen[root] = true;
        queue[0] = root;
        int surplus = 0;
        for (int next = 0, size = 1; next < size; next++, surplus -= 2) {
          int v = queue[next];
          for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
            int u = graph.head(arc);
            if (colours[u] == a + b - colours[v]) {
              surplus++;
              if (!seen[u]) {
                seen[u] = true;
                queue[size++] = u;
              }
            }
          }
        }
        surpluses.add(surplus);
      }
    }
    return surpluses;
  }
}
