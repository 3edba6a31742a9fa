package org.cist.solver.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.internal.words.WordVerifier;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.Definition;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.internal.graphs.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordSearchTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void agreesWithBruteForceOnEverySmallConnectedGraph(int k) {
    WordSearch search = new WordSearch(k);
    for (int order = 2; order <= 6; order++) {
      for (Network graph : SmallGraphs.connected(order)) {
        boolean exists = new BruteForce(graph).leastDiameter(k).isPresent();
        assertThat(search.decide(Words.neighbours(graph), order))
            .as(graph.name())
            .isEqualTo(exists ? WordSearch.Outcome.FOUND : WordSearch.Outcome.NONE);
        assertThat(!exists || Definition.holds(graph, search.trees())).isTrue();
      }
    }
  }

  /** Its pruning must lose no partition, since that would be a false "impossible". */
  @ParameterizedTest
  @CsvSource({"2, 12, 0.42", "3, 9, 0.68", "4, 9, 0.93"})
  void agreesWithTryingEveryColouring(int k, int order, double density) {
    Random random = new Random(k);
    WordSearch search = new WordSearch(k);
    int found = 0;
    for (int trial = 0; trial < 60; trial++) {
      int[] graph = Words.neighbours(SmallGraphs.random(order, density, random));
      boolean exists = false;
      WordTrees trees = new WordTrees(k);
      for (int code = 0; code < Math.pow(k, order - 1) && !exists; code++) {
        int[] classes = new int[k];
        for (int v = 0, rest = code; v < order; v++, rest /= k) {
          classes[rest % k] |= 1 << v;
        }
        exists = trees.build(graph, classes);
      }
      assertThat(search.decide(graph, order))
          .isEqualTo(exists ? WordSearch.Outcome.FOUND : WordSearch.Outcome.NONE);
      found += exists ? 1 : 0;
    }
    assertThat(found).isBetween(5, 55);
  }

  @Test
  void usesAllThirtyTwoBitsAndGivesUpOnAHardGraph() {
    Network complete = Families.graph("complete:32");
    WordSearch search = new WordSearch(3);
    assertThat(search.decide(Words.neighbours(complete), 32)).isEqualTo(WordSearch.Outcome.FOUND);
    assertThat(Definition.holds(complete, search.trees())).isTrue();
    assertThat(new WordSearch(4).decide(Words.neighbours(Families.graph("regular:32,8")), 32))
        .isEqualTo(WordSearch.Outcome.UNDECIDED);
  }

  @Test
  void theVerifierAgreesWithTheDefinitionOnChangedTrees() {
    Random random = new Random(5);
    WordSearch search = new WordSearch(2);
    Set<Boolean> verdicts = new HashSet<>();
    for (int trial = 0; trial < 3000; trial++) {
      Network graph = SmallGraphs.random(7, 0.8, random);
      if (search.decide(Words.neighbours(graph), 7) == WordSearch.Outcome.FOUND) {
        int[][] parents =
            search.trees().stream()
                .map(tree -> IntStream.range(0, 7).map(v -> (int) tree.parent(v)).toArray())
                .toArray(int[][]::new);
        for (int change = 0; change <= trial % 2; change++) {
          parents[random.nextInt(2)][random.nextInt(7)] = random.nextInt(7);
        }
        boolean valid = Definition.holds(graph, Stream.of(parents).map(Tree::of).toList());
        assertThat(new WordVerifier().accepts(Words.neighbours(graph), 7, parents))
            .isEqualTo(valid);
        verdicts.add(valid);
      }
    }
    assertThat(verdicts).hasSize(2);
  }
}
