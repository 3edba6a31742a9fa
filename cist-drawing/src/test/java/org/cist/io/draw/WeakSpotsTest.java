package org.cist.io.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.junit.jupiter.api.Test;

class WeakSpotsTest {
  /** Two triangles that share c, and a tail e, f, g. */
  private static final Network KITE = graph(7, "ab ac bc cd ce de ef fg");

  private static StoredNetwork graph(int order, String edges) {
    StoredNetwork.Builder builder = StoredNetwork.builder("g");
    for (int i = 0; i < edges.length(); i += 3) {
      builder.edge(edges.charAt(i) - 'a', edges.charAt(i + 1) - 'a');
    }
    return builder.build(
        IntStream.range(0, order).mapToObj(v -> Character.toString('a' + v)).toList());
  }

  private static Drawing drawn(Claim claim, Argument argument) {
    return Drawing.ofRefutation(
        RefutationChecker.check(new Refutation(claim, argument), Progress.SILENT), View.RING);
  }

  /** For each key of the legend that has a symbol, the names of the vertices with that symbol. */
  private static Map<String, String> marks(Claim claim, Argument argument) {
    Picture picture = drawn(claim, argument).picture();
    return picture.legend().keys().stream()
        .filter(key -> key.symbol() != null)
        .collect(
            Collectors.toMap(
                key -> key.text().replaceAll(", .*", ""),
                key ->
                    picture.nodes().stream()
                        .filter(node -> node.symbol().equals(key.symbol()))
                        .map(Picture.Node::label)
                        .collect(Collectors.joining())));
  }

  @Test
  void tooFewEdgesMarkTheLowDegreesAndTheCutVertices() {
    assertThat(marks(Claim.of(KITE, 2), new Argument.Edges()))
        .isEqualTo(Map.of("degree below 2", "g", "cut vertex", "cef"));
    assertThat(marks(Claim.of(KITE, 3), new Argument.Edges()))
        .isEqualTo(
            Map.of(
                "degree below 3", "abdg", "cut vertex", "ce", "cut vertex of degree below 3", "f"));
    assertThat(marks(Claim.of(graph(4, "ab bc"), 1), new Argument.Edges()))
        .isEqualTo(Map.of("degree below 1", "d"));
    for (DrawingFormat format : DrawingFormat.values()) {
      assertThat(drawn(Claim.of(KITE, 2), new Argument.Edges()).render(format))
          .contains("cut vertex, 3 in all", "they need 12 edges");
    }
  }

  @Test
  void aPartitionShowsItsEdgesToo() {
    Argument parts = new Argument.Partition(new int[] {0, 0, 0, 0, 0, 1, 2}, 2);
    assertThat(marks(Claim.of(KITE, 2), parts)).containsEntry("cut vertex", "cef");
    assertThat(
            drawn(Claim.of(KITE, 2), parts).picture().edges().stream()
                .filter(edge -> !edge.unused())
                .map(Picture.Edge::to))
        .containsExactlyInAnyOrder(5, 6);
  }

  @Test
  void anyOtherArgumentMarksWhatItNames() {
    Claim two = Claim.of(KITE, 2);
    assertThat(marks(two, new Argument.Degree(6))).isEqualTo(Map.of("degree 1", "g"));
    assertThat(marks(two, new Argument.Cut(new int[] {2}))).isEqualTo(Map.of("cut vertex", "c"));
    Claim twice = new Claim(KITE, 2, List.of(List.of(4L), List.of(4L)), OptionalInt.empty());
    assertThat(marks(twice, new Argument.RequiredTwice(4))).containsValue("e");
    Claim near = new Claim(KITE, 1, List.of(), OptionalInt.of(2));
    assertThat(marks(near, new Argument.Distance(new int[] {0, 6}))).containsValue("ag");
    assertThat(marks(new Claim(KITE, 2, List.of(), OptionalInt.of(2)), new Argument.Stars()))
        .isEmpty();
    assertThat(
            marks(
                Claim.of(Families.graph("subsets:5,3"), 2), new Argument.Count(OptionalLong.of(3))))
        .isEqualTo(Map.of("the side that is too small", "01234"));
  }

  /** No certificate has such a graph. */
  @Test
  void aGraphMayBeDisconnectedOrHaveNoEdges() {
    Hints places =
        Hints.NONE.withPlaces(
            Map.of(0, new Hints.Place(0, 0), 1, new Hints.Place(3, 1), 2, new Hints.Place(1, 2)));
    for (Network network :
        List.of(
            graph(1, ""),
            graph(6, ""),
            graph(12, "ab bc de"),
            graph(6, "ab de").withHints(places))) {
      for (View view : List.of(View.suitedTo(network), View.LAYOUT, View.RING)) {
        Drawing drawing = Drawing.ofGraph(network, view);
        assertThat(drawing.picture().nodes()).hasSize(network.order());
        assertThat(drawing.render(DrawingFormat.SVG)).doesNotContain("NaN", "tree");
      }
    }
  }

  @Test
  void aViewOfTreesIsRefused() {
    assertThatThrownBy(() -> Drawing.ofGraph(KITE, View.TREES)).hasMessageContaining("shows trees");
  }
}
