package org.cist.io.draw;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A graph with everything placed, in points and in no format yet.
 *
 * @param title what the picture shows, for a screen reader
 * @param fontSize the size of all text but the legend's
 * @param width that of the page, if one was asked for
 */
record Picture(
    String title,
    double fontSize,
    List<Node> nodes,
    List<Edge> edges,
    List<Frame> frames,
    Legend legend,
    OptionalDouble width) {
  static final double MARGIN = 2;

  private static final double LEAST_LEGEND_WIDTH = 330;

  record Node(Box box, String label, Symbol symbol) {}

  /**
   * An edge between the nodes at two indices.
   *
   * @param course one curve or two stubs; in a {@link Sketch}, none leaves the way to be found
   * @param label may be empty
   * @param unused whether it is in no tree shown, and so gives way to those that are
   */
  record Edge(
      int from, int to, List<Curve> course, Pen pen, String label, boolean added, boolean unused) {
    Colour labelColour() {
      return pen.dashed() ? Colour.GREY : pen.colour();
    }

    Edge along(List<Curve> other) {
      return new Edge(from, to, other, pen, label, added, unused);
    }
  }

  /** A shaded panel behind the nodes at some indices. Its caption may be empty. */
  record Frame(Box box, List<Integer> members, String caption, Point captionAt) {
    Frame moved(UnaryOperator<Point> move) {
      return new Frame(
          Box.around(List.of(move.apply(box.topLeft()), move.apply(box.bottomRight()))),
          members,
          caption,
          move.apply(captionAt));
    }
  }

  /** Thin edges go first, so that they hide no edge of a tree. */
  Picture {
    edges = edges.stream().sorted(Comparator.comparingDouble(edge -> edge.pen().width())).toList();
  }

  /** What the graph covers, without the legend. */
  Box extent() {
    Stream<Point> corners =
        Stream.concat(nodes.stream().map(Node::box), frames.stream().map(Frame::box))
            .flatMap(box -> Stream.of(box.topLeft(), box.bottomRight()));
    Stream<Point> courses =
        edges.stream()
            .flatMap(edge -> edge.course().stream())
            .flatMap(curve -> curve.samples(8).stream());
    return Box.around(Stream.concat(corners, courses).toList());
  }

  /** Without a width it grows with the picture, so that it can be read when that is shrunk. */
  double legendSize() {
    return width.isPresent() ? Math.max(6.5, 0.9 * fontSize) : Math.max(9, extent().width() / 62);
  }

  double legendWidth() {
    return width.isPresent()
        ? width.getAsDouble() - 2 * MARGIN
        : Math.max(LEAST_LEGEND_WIDTH, extent().width());
  }

  /** Paints all of it, and returns the page that holds it. */
  Box paint(Canvas canvas) {
    for (Frame frame : frames) {
      canvas.box(frame.box(), 0.6 * fontSize, Colour.PANEL, Pen.solid(Colour.PANEL, 0));
      write(canvas, frame.caption(), frame.captionAt(), Colour.INK);
    }
    for (Edge edge : edges) {
      if (edge.added()) {
        edge.course().forEach(curve -> canvas.curve(curve, Subject.ADDED.times(fontSize / 10)));
      }
    }
    edges.forEach(edge -> edge.course().forEach(curve -> canvas.curve(curve, edge.pen())));
    EdgeLabels.place(this).forEach((edge, at) -> paintLabel(edge, at, canvas));
    for (Node node : nodes) {
      node.symbol().paint(canvas, node.box(), fontSize);
      write(canvas, node.label(), node.box().centre(), node.symbol().fill().contrast());
    }
    Box graph = extent();
    Box all = graph;
    if (!legend.equals(Legend.NONE)) {
      Box key = legend.paint(canvas, graph, legendSize(), legendWidth());
      all =
          Box.around(
              List.of(graph.topLeft(), graph.bottomRight(), key.topLeft(), key.bottomRight()));
    }
    Box page = all.grown(width.isPresent() ? MARGIN : fontSize);
    return new Box(page.centre(), width.orElse(page.width()), page.height());
  }

  private void write(Canvas canvas, String text, Point at, Colour colour) {
    if (!text.isEmpty()) {
      canvas.text(text, at, fontSize, colour, true);
    }
  }

  private void paintLabel(Edge edge, Point middle, Canvas canvas) {
    double length = Math.max(fontSize, Canvas.width(edge.label(), fontSize));
    Box patch = new Box(middle, length, fontSize).grown(fontSize / 20);
    canvas.box(patch, patch.height() / 2, Colour.WHITE, Pen.solid(Colour.WHITE, 0));
    write(canvas, edge.label(), middle, edge.labelColour());
  }
}
