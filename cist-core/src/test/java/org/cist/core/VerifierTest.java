package org.cist.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cist.core.testing.Definition;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
  private static final Network K4 = Families.graph("complete:4");
  private static final Tree FIRST = Tree.of(0, 0, 0, 1);

  /** Tree i of K_n is a double star on 2i and 2i + 1; a random relabelling and root vary it. */
  private static int[][] doubleStars(int order, int k, Random random) {
    List<Integer> name = new ArrayList<>(IntStream.range(0, order).boxed().toList());
    Collections.shuffle(name, random);
    int[][] parents = new int[k][order];
    for (int i = 0; i < k; i++) {
      for (int v = 0; v < order; v++) {
        int parent = v / 2 == i ? 2 * i : 2 * i + (v + (v / 2 < i ? 1 : 0)) % 2;
        parents[i][name.get(v)] = name.get(parent);
      }
      Tree rerooted = TreeShape.of(Tree.of(parents[i]), order).rootedAt(random.nextInt(order));
      Arrays.setAll(parents[i], v -> (int) rerooted.parent(v));
    }
    return parents;
  }

  private static List<Integer> outcome(Supplier<List<Integer>> check) {
    try {
      return check.get();
    } catch (InvalidTreesException e) {
      return List.of();
    }
  }

  @Test
  void bothImplementationsAgreeWithTheDefinitionOnFamiliesAndTheirMutations() {
    Random random = new Random(1);
    int valid = 0;
    for (int round = 0; round < 6000; round++) {
      int order = 4 + random.nextInt(8);
      int[][] parents = doubleStars(order, 2 + random.nextInt(order / 2 - 1), random);
      Network graph = SmallGraphs.random(order, round % 4 == 0 ? 0.97 : 1, random);
      for (int mutations = round % 3; mutations > 0; mutations--) {
        parents[random.nextInt(parents.length)][random.nextInt(order)] =
            random.nextInt(order + 2) - 1;
      }
      List<Tree> trees = Arrays.stream(parents).map(Tree::of).toList();
      List<Integer> expected =
          Definition.holds(graph, trees)
              ? trees.stream().map(t -> Definition.diameter(graph, t)).toList()
              : List.of();
      valid += expected.isEmpty() ? 0 : 1;
      assertThat(outcome(() -> Verifier.diameters(graph, trees, Progress.SILENT)))
          .isEqualTo(expected);
      assertThat(
              outcome(
                  () ->
                      new ParallelVerifier(graph, trees, Progress.SILENT)
                          .diameters()
                          .orElse(List.of())))
          .isEqualTo(expected);
    }
    assertThat(valid).isBetween(1500, 4500);
  }

  @Test
  void agreesWithTheDefinitionOnEveryPairOfParentFunctionsOfK4() {
    List<Tree> all =
        IntStream.range(0, 256)
            .mapToObj(c -> Tree.of(c & 3, c >> 2 & 3, c >> 4 & 3, c >> 6))
            .toList();
    for (Tree first : all) {
      for (Tree second : all) {
        List<Tree> trees = List.of(first, second);
        assertThat(!outcome(() -> Verifier.diameters(K4, trees, Progress.SILENT)).isEmpty())
            .isEqualTo(Definition.holds(K4, trees));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 2 2 9|tree 2 gives vertex 3 the parent 9, which is no vertex",
        "3 1 2 2|tree 2 has two roots, 1 and 2",
        "3 2 2 0|tree 2 has a cycle through vertex 0",
        "3 3 2 2|tree 2 shares the edge 1-3 with tree 1",
        "3 2 2|tree 2 has 3 parents for 4 vertices",
        "3 2 0 3|tree 2 shares the inner vertex 0 with tree 1"
      })
  void namesTheFault(String parents, String message) {
    Tree second = Tree.of(Arrays.stream(parents.split(" ")).mapToInt(Integer::parseInt).toArray());
    assertThatThrownBy(() -> Verifier.verify(K4, List.of(FIRST, second))).hasMessage(message);
  }

  @Test
  void oneVertexHasAnyNumberOfTreesAndOneEdgeHasOne() {
    assertThat(
            Verifier.verify(Families.graph("complete:1"), List.of(Tree.of(0), Tree.of(0)))
                .diameters())
        .containsExactly(0, 0);
    assertThatThrownBy(
            () ->
                Verifier.verify(
                    Families.graph("complete:2"), List.of(Tree.of(0, 0), Tree.of(1, 1))))
        .hasMessageContaining("shares the edge");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 254, 255, 256, 999_999})
  void measuresDeepTreesOnManyVertices(int handle) {
    Tree broom = v -> Math.max(0, Math.min(v, handle) - 1);
    assertThat(Verifier.verify(Families.graph("complete:1000000"), List.of(broom)).diameter())
        .isEqualTo(handle);
  }

  @Test
  void aVertexHasTheColourOfTheTreeInWhichItIsInner() {
    List<Tree> trees = List.of(Tree.of(0, 0, 0, 1, 0), Tree.of(3, 2, 3, 3, 2));
    assertThat(Verifier.verify(Families.graph("complete:5"), trees).colours(v -> -v))
        .containsExactly(0, 0, 1, 1, -4);
  }

  @Test
  void findsOneFaultAmongManyVertices() {
    Network graph = Families.graph("complete:100000");
    int[][] parents = doubleStars(100_000, 2, new Random(2));
    assertThat(
            Verifier.verify(graph, List.of(Tree.of(parents[0]), Tree.of(parents[1]))).diameters())
        .containsExactly(3, 3);
    parents[1][70_000] = 70_001;
    parents[1][70_001] = 70_000;
    assertThatThrownBy(
            () -> Verifier.verify(graph, List.of(Tree.of(parents[0]), Tree.of(parents[1]))))
        .hasMessage("tree 2 has a cycle through vertex 70000");
  }
}
