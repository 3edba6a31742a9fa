package org.cist.solver.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Symmetries;
import org.cist.core.testing.SmallGraphs;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutomorphismsTest {
  @Test
  void generatesTheGroupThatBruteForceFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      int order = 1 + random.nextInt(7);
      StoredNetwork graph = SmallGraphs.random(order, random.nextDouble(), random);
      Automorphisms finder = new Automorphisms(graph);
      for (int palette = 1; palette <= 3; palette++) {
        int scale = random.nextBoolean() ? 1 : 1_000_000_000;
        int[] colours = random.ints(order, 0, palette).map(c -> c * scale).toArray();
        Set<List<Integer>> all = new HashSet<>();
        extend(graph, colours, new ArrayList<>(), all);
        assertThat(group(order, finder.generators(colours, Long.MAX_VALUE)).equals(all))
            .as("round %d, colours %s", round, Arrays.toString(colours))
            .isTrue();
      }
    }
  }

  @Test
  void theOrbitsAreNautys(@TempDir Path folder) throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(dir -> new File(dir, "dreadnaut").canExecute()),
        "needs nauty");
    Random random = new Random(2);
    StringBuilder script = new StringBuilder("-a -m l=0\n");
    List<Set<Set<Integer>>> ours = new ArrayList<>();
    for (int round = 0; round < 240; round++) {
      StoredNetwork graph = SymmetricGraphs.random(round, random);
      Automorphisms finder = new Automorphisms(graph);
      script.append("n=").append(graph.order()).append(" g\n");
      for (int v = 0; v < graph.order(); v++) {
        for (int port = 0; port < graph.degree(v); port++) {
          script.append(' ').append(graph.neighbour(v, port));
        }
        script.append(v + 1 < graph.order() ? ";\n" : ".\n");
      }
      int[] colours = new int[graph.order()];
      for (int coloured = 0; coloured < 4; coloured++) {
        ours.add(orbits(graph, colours, finder.generators(colours, Long.MAX_VALUE)));
        script.append(
            IntStream.range(0, colours.length)
                .boxed()
                .collect(Collectors.groupingBy(v -> colours[v]))
                .values()
                .stream()
                .map(cell -> cell.stream().map(String::valueOf).collect(Collectors.joining(",")))
                .collect(Collectors.joining("|", "f=[", "] x o\n")));
        colours[random.nextInt(colours.length)] = 1 + random.nextInt(2);
      }
    }
    File input = Files.writeString(folder.resolve("script"), script).toFile();
    List<Set<Set<Integer>>> nautys =
        new ProcessBuilder("dreadnaut")
            .redirectInput(input)
            .redirectErrorStream(true)
            .start()
            .inputReader()
            .lines()
            .filter(line -> line.matches("[ \\d:;()]+"))
            .map(AutomorphismsTest::parseOrbits)
            .toList();
    assertThat(nautys).hasSameSizeAs(ours);
    for (int i = 0; i < ours.size(); i++) {
      assertThat(ours.get(i)).as("graph %d, colouring %d", i / 4, i % 4).isEqualTo(nautys.get(i));
    }
  }

  /** Reads a line such as {@code 0:2 5 (4); 3; 4;}. */
  private static Set<Set<Integer>> parseOrbits(String line) {
    Set<Set<Integer>> orbits = new HashSet<>();
    for (String text : line.replaceAll("\\(\\d+\\)", "").trim().split(";")) {
      Set<Integer> orbit = new HashSet<>();
      for (String range : text.trim().split(" +")) {
        int[] ends = Stream.of(range.split(":")).mapToInt(Integer::parseInt).toArray();
        IntStream.rangeClosed(ends[0], ends[ends.length - 1]).forEach(orbit::add);
      }
      orbits.add(orbit);
    }
    return orbits;
  }

  @Test
  void takesSparseGraphsOfThousandsOfVertices() {
    StoredNetwork.Builder tree = StoredNetwork.builder("binary tree");
    IntStream.range(1, 2047).forEach(v -> tree.edge(v, (v - 1) / 2));
    assertOrbitCount(tree.build(2047), 11);
    assertOrbitCount(SmallGraphs.cube(11), 1);
    assertOrbitCount(StoredNetwork.of(Families.graph("torus:60x70")), 1);
    assertOrbitCount(StoredNetwork.of(Families.graph("regular:3000,3")), 3000);
  }

  private static void assertOrbitCount(StoredNetwork graph, int count) {
    int[] colours = new int[graph.order()];
    assertThat(orbits(graph, colours, new Automorphisms(graph).generators(colours, 10_000_000)))
        .hasSize(count);
  }

  @Test
  void aLimitEndsOneCallAndLeavesTheNextWhole() {
    StoredNetwork cube = SmallGraphs.cube(6);
    Automorphisms finder = new Automorphisms(cube);
    int[] colours = new int[64];
    int all = finder.generators(colours, Long.MAX_VALUE).size();
    long whole = finder.work();
    Set<Integer> counts = new HashSet<>();
    for (long limit = 0; limit < whole; limit += 50) {
      long before = finder.work();
      List<int[]> some = finder.generators(colours, limit);
      assertThat(finder.work() - before).isLessThan(limit + whole / 4);
      assertThat(some).allMatch(image -> Symmetries.isAutomorphism(cube, image));
      counts.add(some.size());
      assertThat(finder.generators(colours, Long.MAX_VALUE)).hasSize(all);
    }
    assertThat(counts).contains(0, 1, all - 1);
  }

  @Test
  void refusesColoursThatDoNotFit() {
    Automorphisms finder = new Automorphisms(SmallGraphs.cube(1));
    assertThatIllegalArgumentException().isThrownBy(() -> finder.generators(new int[3], 1));
    assertThatIllegalArgumentException().isThrownBy(() -> finder.generators(new int[] {0, -1}, 1));
  }

  /** The orbits of generators, each of which must keep the edges and the colours. */
  private static Set<Set<Integer>> orbits(
      StoredNetwork graph, int[] colours, List<int[]> generators) {
    List<Integer> vertices = IntStream.range(0, colours.length).boxed().toList();
    UnionFind<Integer> orbits = new UnionFind<>(new HashSet<>(vertices));
    for (int[] image : generators) {
      assertThat(Symmetries.isAutomorphism(graph, image)).isTrue();
      assertThat(Arrays.stream(image).map(v -> colours[v]).toArray()).isEqualTo(colours);
      vertices.stream().filter(v -> image[v] != v).forEach(v -> orbits.union(v, image[v]));
    }
    return new HashSet<>(
        vertices.stream()
            .collect(Collectors.groupingBy(orbits::find, Collectors.toSet()))
            .values());
  }

  /** Collects each automorphism that starts with the given images. */
  private static void extend(
      StoredNetwork graph, int[] colours, List<Integer> images, Set<List<Integer>> all) {
    int v = images.size();
    if (v == colours.length) {
      all.add(List.copyOf(images));
      return;
    }
    for (int w = 0; w < colours.length; w++) {
      boolean fits = colours[w] == colours[v] && !images.contains(w);
      for (int u = 0; u < v; u++) {
        fits &= graph.adjacent(u, v) == graph.adjacent(images.get(u), w);
      }
      if (fits) {
        images.add(w);
        extend(graph, colours, images, all);
        images.remove(v);
      }
    }
  }

  private static Set<List<Integer>> group(int order, List<int[]> generators) {
    List<List<Integer>> queue = new ArrayList<>();
    queue.add(IntStream.range(0, order).boxed().toList());
    Set<List<Integer>> seen = new HashSet<>(queue);
    for (int i = 0; i < queue.size(); i++) {
      for (int[] generator : generators) {
        List<Integer> product = queue.get(i).stream().map(v -> generator[v]).toList();
        if (seen.add(product)) {
          queue.add(product);
        }
      }
    }
    return seen;
  }
}
