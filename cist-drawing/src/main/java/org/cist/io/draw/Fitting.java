package org.cist.io.draw;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cist.io.draw.Sketch.Freedom;

/**
 * Makes a picture of a sketch. Text, vertices and lines keep their proportions, and the
 * <em>spacing</em> multiplies the distances between the places. Then the whole is scaled.
 */
final class Fitting {
  /** The smallest text that is printed, in points. */
  static final double LEAST_FONT = 6;

  private static final double FONT = 10;

  /** The sizes to try for text that has to grow. The larger leave room for edges that bend out. */
  private static final List<Double> FONTS = List.of(6.05, 6.3, 7.0);

  /** TeX has no longer lengths. */
  private static final double LONGEST_SIDE = 14_000;

  private final Sketch sketch;
  private final Legend legend;
  private final List<String> texts;
  private final double diameter;
  private final double stretch;

  Fitting(Sketch sketch, Labels labels, boolean withLegend) {
    this.sketch = sketch;
    this.legend = withLegend ? sketch.legend() : Legend.NONE;
    this.texts = labels.texts(sketch.vertices().stream().map(Sketch.Vertex::name).toList());
    double longest = texts.stream().mapToDouble(text -> Canvas.width(text, FONT)).max().orElse(0);
    this.diameter = longest == 0 ? 10 : longest < 7 || longest > 13 ? 15 : 17.5;
    this.stretch = sketch.freedom() == Freedom.ELASTIC ? 1 + longer(longest) / 45 : 1;
  }

  /** The picture with text of 10 points, and as large as that needs. */
  Picture natural() {
    Picture picture = roomy(1);
    Box extent = picture.extent();
    double scale = Math.min(1, LONGEST_SIDE / Math.max(extent.width(), extent.height()));
    return scaled(picture, scale, OptionalDouble.empty(), true);
  }

  /** The picture at a width, unless its text would be too small to read. */
  Optional<Picture> readable(double width) {
    return FONTS.stream()
        .flatMap(font -> spaced(spacing(width, font)).stream())
        .map(picture -> atWidth(routed(picture), width))
        .filter(picture -> picture.fontSize() >= LEAST_FONT)
        .findFirst();
  }

  /** The picture at a width, with no text in it if that would be too small to read. */
  Picture squeezed(double width) {
    return atWidth(roomy(spacing(width, LEAST_FONT + 0.1)), width);
  }

  private Picture atWidth(Picture picture, double width) {
    Box extent = picture.extent();
    double scale = Math.min(1, (width - 2 * Picture.MARGIN) / extent.width());
    scale = Math.min(scale, LONGEST_SIDE / extent.height());
    return scaled(picture, scale, OptionalDouble.of(width), scale * FONT >= LEAST_FONT);
  }

  /** The spacing, of 1 at most, that fills a width when the text has a size. */
  private double spacing(double width, double font) {
    double room = (width - 2 * Picture.MARGIN) * FONT / font;
    double spacing = 1;
    while (sketch.freedom() != Freedom.RIGID
        && spacing > 0.05
        && placed(spacing).extent().width() > room) {
      spacing *= 0.99;
    }
    return spacing;
  }

  /** The picture at the least spacing from a given one on that leaves the vertices their room. */
  private Picture roomy(double least) {
    Optional<Picture> picture = Optional.empty();
    for (double spacing = least; picture.isEmpty(); spacing *= 1.05) {
      picture = spaced(spacing);
    }
    return routed(picture.get());
  }

  private Optional<Picture> spaced(double spacing) {
    Picture picture = placed(spacing);
    List<Box> boxes = picture.nodes().stream().map(Picture.Node::box).toList();
    if (sketch.freedom() == Freedom.LOOSE) {
      return Crowding.pushedApart(boxes, picture.edges())
          .map(apart -> with(nodes(apart), picture.edges(), picture.frames()));
    }
    return Crowding.isCrowded(boxes, picture.edges()) ? Optional.empty() : Optional.of(picture);
  }

  private Picture placed(double spacing) {
    UnaryOperator<Point> move = at -> new Point(at.x() * stretch, at.y()).times(spacing);
    return with(
        nodes(IntStream.range(0, texts.size()).mapToObj(i -> box(i, move)).toList()),
        sketch.edges().stream().map(edge -> edge.along(moved(edge.course(), move))).toList(),
        sketch.frames().stream().map(frame -> frame.moved(move)).toList());
  }

  private Box box(int index, UnaryOperator<Point> move) {
    Sketch.Vertex vertex = sketch.vertices().get(index);
    double longer = longer(Canvas.width(texts.get(index), FONT));
    return vertex.symbol().shape().box(move.apply(vertex.at()), diameter, longer);
  }

  /** How much longer than high a vertex is that holds text of a width. */
  private double longer(double text) {
    return Math.max(0, 1.05 * text + 5 - diameter);
  }

  private List<Picture.Node> nodes(List<Box> boxes) {
    return IntStream.range(0, boxes.size())
        .mapToObj(
            i -> new Picture.Node(boxes.get(i), texts.get(i), sketch.vertices().get(i).symbol()))
        .toList();
  }

  private Picture routed(Picture picture) {
    List<Box> boxes = picture.nodes().stream().map(Picture.Node::box).toList();
    return with(picture.nodes(), Courses.complete(boxes, picture.edges()), picture.frames());
  }

  private Picture with(
      List<Picture.Node> nodes, List<Picture.Edge> edges, List<Picture.Frame> frames) {
    return new Picture(sketch.title(), FONT, nodes, edges, frames, legend, OptionalDouble.empty());
  }

  private static Picture scaled(Picture picture, double scale, OptionalDouble width, boolean text) {
    UnaryOperator<Point> move = at -> at.times(scale);
    return new Picture(
        picture.title(),
        FONT * scale,
        picture.nodes().stream()
            .map(
                node ->
                    new Picture.Node(
                        node.box().times(scale), text ? node.label() : "", node.symbol()))
            .toList(),
        picture.edges().stream()
            .map(
                e ->
                    new Picture.Edge(
                        e.from(),
                        e.to(),
                        moved(e.course(), move),
                        e.pen().times(scale),
                        text ? e.label() : "",
                        e.added(),
                        e.unused()))
            .toList(),
        picture.frames().stream()
            .map(
                f ->
                    new Picture.Frame(f.box(), f.members(), text ? f.caption() : "", f.captionAt())
                        .moved(move))
            .toList(),
        picture.legend(),
        width);
  }

  private static List<Curve> moved(List<Curve> course, UnaryOperator<Point> move) {
    return course.stream()
        .map(curve -> new Curve(curve.points().stream().map(move).toList()))
        .toList();
  }
}
