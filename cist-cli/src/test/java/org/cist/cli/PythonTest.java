package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code --json --trees}, and the manual's client for it. */
class PythonTest {
  private static final Path PAGE = Path.of("../docs/python.md");

  /** The definition, by NetworkX's own paths, on a graph whose nodes are in no order. */
  private static final String CHECK =
      """
      import itertools, random
      edges = [(f"v{u}", f"v{v}") for u, v in nx.circulant_graph(13, [1, 5]).edges]
      random.Random(1).shuffle(edges)
      graph = nx.Graph(edges)
      one, two = cist.solve(graph)["trees"]
      assert all(nx.is_tree(t) and set(t) == set(graph) for t in (one, two))
      assert all(graph.has_edge(*e) for t in (one, two) for e in t.edges)
      for u, v in itertools.combinations(graph, 2):
          p, q = nx.shortest_path(one, u, v), nx.shortest_path(two, u, v)
          assert p != q and set(p) & set(q) == {u, v}
      """;

  /** The interrupt comes between a question and its answer. */
  private static final String INTERRUPT =
      """
      import sys
      def interrupt(frame, event, function):
          if event == "c_call" and function.__name__ == "readline":
              raise KeyboardInterrupt
      sys.setprofile(interrupt)
      try:
          cist.solve(nx.complete_graph(6))
          sys.exit("no interrupt came")
      except KeyboardInterrupt:
          pass
      assert cist.solve(nx.cycle_graph(6))["status"] == "impossible"
      assert len(cist.solve(nx.complete_graph(5))["trees"]) == 2
      """;

  @TempDir Path folder;

  @Test
  void treesAreListedByName() {
    String k4 = "Oslo Bern\nOslo Riga\nOslo Rome\nBern Riga\nBern Rome\nRiga Rome\n";
    Run run = Run.withInput(k4, "solve - --json --trees");
    assertThat(run.json().get("trees")).hasSize(2).allMatch(tree -> tree.size() == 3);
    assertThat(run.json().get("trees"))
        .flatMap(tree -> List.of(tree.get(0), tree.get(1), tree.get(2)))
        .map(edge -> Stream.of(edge.get(0).textValue(), edge.get(1).textValue()))
        .map(ends -> ends.sorted().collect(Collectors.joining("-")))
        .containsExactlyInAnyOrder(
            "Bern-Oslo", "Oslo-Riga", "Oslo-Rome", "Bern-Riga", "Bern-Rome", "Riga-Rome");
    assertThat(Run.withInput(k4, "solve - --json").json().has("trees")).isFalse();
    assertThat(Run.withInput(k4, "solve - -k 3 --json --trees").json().has("trees")).isFalse();
    Run.withInput(k4, "solve - --trees").assertError(2, "with --json");
    Run.withInput(k4, "solve - --trees --json --count").assertError(2, "without --count");
  }

  private static boolean hasNetworkx(String python) {
    try {
      String find = "import importlib.util as u, sys; sys.exit(not u.find_spec('networkx'))";
      return Run.of(new ProcessBuilder(python, "-c", find).start()).status() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void theClientPrintsWhatTheManualSays() throws Exception {
    Optional<String> python =
        Stream.of("/usr/bin/python3", "python3").filter(PythonTest::hasNetworkx).findFirst();
    assumeTrue(python.isPresent(), "NetworkX is not installed");
    String program =
        String.join("", ManualTest.matches(PAGE, "(?s)```python\n(.*?)```")) + CHECK + INTERRUPT;
    Run run = Run.program(folder, python.get(), "-c", program);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines()).isNotEmpty().isEqualTo(ManualTest.matches(PAGE, "# prints (.*)"));
  }
}
