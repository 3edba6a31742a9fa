package org.cist.io.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The geometry of the views. No graph here tells its family, as none does in a certificate. */
class ViewsTest {
  private static final double COLUMN = 8.5 / 2.54 * 72.27;

  private static final Network TORUS = StoredNetwork.of(Families.graph("torus:4x6"));
  private static final Network K5_C4 =
      graph(20, (u, v) -> u % 4 == v % 4 || (u / 4 == v / 4 && (v - u) % 2 == 1));
  private static final Network CIRCULANT =
      graph(24, (u, v) -> List.of(1, 5, 19, 23).contains(v - u));
  private static final Network TWISTED =
      graph(
          32,
          (u, v) ->
              (u % 2 == 0 ? List.of(1, 2, 4, 8, 16) : List.of(1, 2, 6, 12, 24)).contains(u ^ v));

  /** A wheel whose hub, 4, has no coordinates. */
  private static final Network PLACED =
      graph(5, (u, v) -> v == 4 || (v - u) % 2 == 1)
          .withHints(
              Hints.NONE
                  .withPlaces(
                      Map.of(
                          0, new Hints.Place(10, 50),
                          1, new Hints.Place(14, 50),
                          2, new Hints.Place(14, 53),
                          3, new Hints.Place(10, 53)))
                  .withAdded(List.of(List.of(1, 0))));

  private static StoredNetwork graph(int order, BiPredicate<Integer, Integer> edge) {
    StoredNetwork.Builder builder = StoredNetwork.builder("G");
    for (int v = 0; v < order; v++) {
      for (int u = 0; u < v; u++) {
        if (edge.test(u, v)) {
          builder.edge(u, v);
        }
      }
    }
    return builder.build(order);
  }

  /** One tree, found breadth first. */
  private static Cist spanned(Network network) {
    int[] parents = new int[network.order()];
    Arrays.fill(parents, 1, parents.length, -1);
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(0)); !queue.isEmpty(); ) {
      int u = queue.remove();
      for (int port = 0; port < network.degree(u); port++) {
        int v = (int) network.neighbour(u, port);
        if (parents[v] < 0) {
          parents[v] = u;
          queue.add(v);
        }
      }
    }
    return Verifier.verify(network, List.of(Tree.of(parents)));
  }

  private static Picture picture(Network network) {
    return Drawing.of(spanned(network)).picture();
  }

  private static Point at(Picture picture, int node) {
    return picture.nodes().get(node).box().centre();
  }

  static Stream<Arguments> views() {
    return Stream.of(
        Arguments.of(View.GRID, TORUS),
        Arguments.of(View.GRID, K5_C4),
        Arguments.of(View.RING, CIRCULANT),
        Arguments.of(View.CUBE, TWISTED),
        Arguments.of(View.MAP, PLACED),
        Arguments.of(View.LAYOUT, graph(12, (u, v) -> v - u <= 2)));
  }

  @ParameterizedTest
  @MethodSource("views")
  void inAColumnLabelsAreReadableAndNothingCoversThem(View view, Network network) {
    assertThat(View.suitedTo(network)).isEqualTo(view);
    Cist cist = spanned(network);
    for (View each : List.of(view, View.TREES)) {
      Drawing drawing = Drawing.of(cist, each, List.of(0)).withWidth("8.5cm");
      Picture picture = drawing.picture();
      assertThat(drawing.notes()).isEmpty();
      assertThat(picture.fontSize()).isBetween(6.0, 10.0);
      assertThat(picture.extent().width()).isLessThan(COLUMN);
      assertThat(picture.edges())
          .hasSize(each == view ? network.edgeCount().intValue() : network.order() - 1);
      for (int v = 0; v < network.order(); v++) {
        assertThat(picture.nodes().get(v).label()).isEqualTo(Integer.toString(v));
        assertClear(picture, v);
      }
    }
  }

  private static void assertClear(Picture picture, int node) {
    Box box = picture.nodes().get(node).box();
    assertThat(picture.nodes()).filteredOn(other -> other.box().meets(box)).hasSize(1);
    assertThat(picture.edges())
        .as("the edges behind %d", node)
        .filteredOn(edge -> edge.from() != node && edge.to() != node)
        .noneMatch(
            edge ->
                edge.course().stream()
                    .flatMap(curve -> curve.samples(60).stream())
                    .anyMatch(point -> box.distance(point) == 0));
  }

  @Test
  void aTorusHasRowsAndColumnsAndWrapsByStubs() {
    Picture picture = picture(TORUS);
    double pitch = at(picture, 1).x() - at(picture, 0).x();
    double line = at(picture, 6).y() - at(picture, 0).y();
    for (int v = 0; v < 24; v++) {
      Point expected = at(picture, 0).plus(v % 6 * pitch, v / 6 * line);
      assertThat(at(picture, v).minus(expected).length()).isLessThan(1e-9);
    }
    Box inside = Box.around(List.of(at(picture, 0), at(picture, 23)));
    assertThat(picture.edges())
        .filteredOn(edge -> edge.course().size() == 2)
        .hasSize(4 + 6)
        .allMatch(edge -> List.of(5, 18).contains(edge.to() - edge.from()))
        .allMatch(
            edge -> edge.course().stream().allMatch(stub -> inside.distance(stub.at(1)) > 20));
  }

  @Test
  void aProductThatLacksAnEdgeIsNoGrid() {
    Network broken = graph(24, (u, v) -> TORUS.adjacent(u, v) && !(u == 14 && v == 15));
    assertThat(View.suitedTo(broken)).isEqualTo(View.LAYOUT);
    for (View view : List.of(View.GRID, View.CUBE, View.MAP)) {
      assertThatThrownBy(() -> Drawing.of(spanned(broken), view, List.of(0)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("the view " + view.id(), "use the view layout");
    }
  }

  @Test
  void aRingIsEvenAndItsChordsOfOneJumpAreAlike() {
    Picture picture = picture(CIRCULANT);
    double radius = -at(picture, 0).y();
    for (int v = 0; v < 24; v++) {
      assertThat(at(picture, v).x())
          .isCloseTo(radius * Math.sin(v * Math.PI / 12), within(0.02 * radius));
      assertThat(at(picture, v).y()).isCloseTo(-radius * Math.cos(v * Math.PI / 12), within(1e-9));
    }
    assertThat(picture.edges())
        .filteredOn(edge -> List.of(5, 19).contains(edge.to() - edge.from()))
        .hasSize(24)
        .allSatisfy(
            edge ->
                assertThat(edge.course().get(0).at(0.5).length() / radius).isBetween(0.44, 0.49));
  }

  @Test
  void eachBitOfACubeIsOneShift() {
    Picture picture = picture(TWISTED);
    for (int v = 1; v < 32; v++) {
      int bit = Integer.highestOneBit(v);
      Point shift = at(picture, v).minus(at(picture, v - bit));
      assertThat(shift.minus(at(picture, bit).minus(at(picture, 0))).length()).isLessThan(1e-9);
      assertThat(shift.length()).isGreaterThan(40);
    }
  }

  @Test
  void aMapKeepsProportionsWithNorthUpAndMarksAddedLinks() {
    Picture picture = picture(PLACED);
    Point diagonal = at(picture, 2).minus(at(picture, 0));
    assertThat(diagonal.x()).isPositive();
    assertThat(diagonal.y() / diagonal.x()).isCloseTo(-0.75, within(1e-6));
    assertThat(at(picture, 4).minus(at(picture, 0)).minus(diagonal.times(0.5)).length())
        .isLessThan(1e-6);
    assertThat(picture.edges())
        .filteredOn(Picture.Edge::added)
        .extracting(edge -> edge.from() + "-" + edge.to())
        .containsExactly("0-1");
    for (DrawingFormat format : DrawingFormat.values()) {
      assertThat(Drawing.of(spanned(PLACED)).withoutLegend().render(format))
          .contains(ShownTrees.ADDED.colour().hex());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true, 150 175 -170 -140, 0 1 2 3",
    "false, 150 175 -170 -140, 2 3 0 1",
    // The widest gap, of 130 degrees, has a link across it.
    "true, -120 -70 60 140, 0 1 2 3",
    "true, 10 120 -120 -70, 0 1 2 3"
  })
  void aMapOfTheGlobeIsCutWhereNoLinkCrosses(boolean globe, String longitudes, String fromLeft) {
    Map<Integer, Hints.Place> places =
        IntStream.range(0, 4)
            .boxed()
            .collect(
                Collectors.toMap(
                    v -> v,
                    v ->
                        new Hints.Place(Double.parseDouble(longitudes.split(" ", -1)[v]), 20 * v)));
    Hints hints = globe ? Hints.NONE.withGeographicPlaces(places) : Hints.NONE.withPlaces(places);
    Picture picture = picture(graph(4, (u, v) -> v - u == 1).withHints(hints));
    assertThat(
            IntStream.range(0, 4)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> at(picture, v).x()))
                .map(String::valueOf))
        .containsExactly(fromLeft.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-30, 1, 1e308})
  void verticesAtOnePlaceArePushedApart(double far) {
    Hints.Place here = new Hints.Place(-far, 0);
    Hints.Place there = new Hints.Place(far, 0);
    Picture picture =
        picture(
            graph(4, (u, v) -> v - u == 1)
                .withHints(Hints.NONE.withPlaces(Map.of(0, here, 1, here, 2, there, 3, there))));
    IntStream.range(0, 4).forEach(v -> assertClear(picture, v));
  }

  @Test
  void manyVerticesWithoutCoordinatesFindRoomAtOneNeighbour() {
    Map<Integer, Hints.Place> line =
        IntStream.range(0, 40)
            .boxed()
            .collect(Collectors.toMap(v -> v, v -> new Hints.Place(0, v)));
    Network broom =
        graph(80, (u, v) -> v < 40 ? v - u == 1 : u == 0).withHints(Hints.NONE.withPlaces(line));
    List<Box> boxes = picture(broom).nodes().stream().map(Picture.Node::box).toList();
    assertThat(View.suitedTo(broom)).isEqualTo(View.MAP);
    assertThat(boxes).allMatch(box -> boxes.stream().filter(box::meets).count() == 1);
  }

  @Test
  void aTreeHangsInLevelsFromItsTwoCentres() {
    // The path 0-1-2-3-4-5, with a leaf 6 at vertex 2.
    Cist cist = spanned(graph(7, (u, v) -> v == 6 ? u == 2 : v - u == 1));
    Picture picture = Drawing.of(cist, View.TREES, List.of(0)).picture();
    double level = at(picture, 1).y() - at(picture, 2).y();
    assertThat(level).isPositive();
    assertThat(
            IntStream.range(0, 7).mapToObj(v -> (at(picture, v).y() - at(picture, 2).y()) / level))
        .containsExactly(2.0, 1.0, 0.0, 0.0, 1.0, 2.0, 1.0);
    assertThat(at(picture, 2).x())
        .isCloseTo((at(picture, 1).x() + at(picture, 6).x()) / 2, within(1e-9));
  }

  @Test
  void labelsThatWouldBeTooSmallAreLeftOutWithANote() {
    Drawing torus = Drawing.of(spanned(Families.graph("torus:16x16")));
    Drawing narrow = torus.withWidth("85mm");
    assertThat(narrow.picture().nodes()).allMatch(node -> node.label().isEmpty());
    assertThat(narrow.notes()).singleElement().asString().contains("labels are left out");
    assertThat(narrow.picture().legendSize()).isGreaterThanOrEqualTo(6);
    assertThat(narrow.render(DrawingFormat.SVG)).contains("width=\"85mm\"");
    assertThat(narrow.withLabels(Labels.NONE).notes()).isEmpty();
    assertThat(torus.withWidth("7in").picture().nodes().get(255).label()).isEqualTo("255");
  }

  @Test
  void labelsMayBeBinaryAndTheLegendLeftOut() {
    Drawing drawing = Drawing.of(spanned(TORUS));
    assertThat(drawing.withLabels(Labels.BINARY).picture().nodes().get(6).label())
        .isEqualTo("00110");
    assertThat(drawing.withLabels(Labels.NONE).withoutLegend().render(DrawingFormat.SVG))
        .doesNotContain("<text");
    for (DrawingFormat format : DrawingFormat.values()) {
      assertThat(drawing.render(format)).contains("diameter");
      assertThat(drawing.withoutLegend().render(format)).doesNotContain("tree 1");
    }
  }
}
