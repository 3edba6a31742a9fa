package org.cist.io.draw;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.internal.Escape;
import org.jspecify.annotations.Nullable;

/**
 * Writes a picture as a Graphviz graph. Its only nodes and edges are those of the picture, so that
 * other tools can read it as a graph; the legend is its label.
 */
final class DotText {
  private static final double POINTS_PER_INCH = 72;

  /** What Graphviz adds to the width of a graph's label. */
  private static final double LABEL_PADDING = 16;

  private static final Map<String, String> SAMPLES =
      Map.of("solid", "&#8212;&#8212;", "dashed", "- - -", "dotted", "&#183; &#183; &#183;");

  private DotText() {}

  static String render(Picture picture) {
    StringBuilder dot = new StringBuilder("graph cist {\n");
    // The engine nop2 keeps the given positions and curves.
    dot.append(
        "  graph [layout=nop2, outputorder=edgesfirst, "
            + page(picture)
            + ", fontname=Helvetica, fontsize="
            + Point.format(picture.legendSize())
            + (picture.legend().equals(Legend.NONE) ? "" : ",\n    label=<" + legend(picture) + ">")
            + "];\n");
    String font = "fontname=Helvetica, fontsize=" + Point.format(picture.fontSize());
    dot.append("  node [fixedsize=shape, " + font + "];\n  edge [" + font + "];\n");
    for (int i = 0; i < picture.nodes().size(); i++) {
      dot.append("  " + i + " [" + attributes(picture.nodes().get(i), picture.fontSize()) + "];\n");
    }
    for (int i = 0; i < picture.frames().size(); i++) {
      dot.append(
          "  subgraph cluster_"
              + i
              + " {"
              + frame(picture.frames().get(i), picture.fontSize())
              + "}\n");
    }
    Map<Picture.Edge, Point> labels = EdgeLabels.place(picture);
    for (Picture.Edge edge : picture.edges()) {
      dot.append(
          "  "
              + edge.from()
              + " -- "
              + edge.to()
              + " ["
              + attributes(edge, labels.get(edge))
              + "];\n");
    }
    return dot.append("}\n").toString();
  }

  /** Pads the picture to its width, and has Graphviz shrink it if its fonts make it wider. */
  private static String page(Picture picture) {
    if (picture.width().isEmpty()) {
      return "pad=0.15";
    }
    double inches = picture.width().getAsDouble() / Lengths.INCH;
    double filled =
        picture.legend().equals(Legend.NONE) ? picture.extent().width() : picture.legendWidth();
    return String.format(
        Locale.ROOT,
        "margin=0, pad=\"%.4f,%.4f\", size=\"%.4f,1000\"",
        (inches - filled / POINTS_PER_INCH) / 2,
        Picture.MARGIN / POINTS_PER_INCH,
        inches);
  }

  private static String legend(Picture picture) {
    Legend legend = picture.legend();
    double width = picture.legendWidth() - LABEL_PADDING;
    String lines =
        Stream.concat(
                legend.keys().stream().map(DotText::key),
                legend.lines(picture.legendSize(), width).stream().map(Escape::xml))
            .collect(Collectors.joining("<br/>", " <br/>", ""));
    return "<table border=\"0\" cellpadding=\"0\" cellspacing=\"0\" width=\""
        + Math.round(width)
        + "\"><tr><td>"
        + lines
        + "</td></tr></table>";
  }

  private static String key(Legend.Key key) {
    Pen pen = key.pen();
    Symbol symbol = key.symbol();
    String sample =
        pen == null
            ? ""
            : "<font color="
                + colour(pen.colour())
                + "><b>"
                + SAMPLES.get(style(pen))
                + "</b></font> ";
    String shape =
        symbol == null ? "" : symbol.shape().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return sample
        + Escape.xml(key.text())
        + (shape.isEmpty() ? "" : " (" + (Symbol.LEAF.equals(symbol) ? "white" : shape) + ")");
  }

  private static String attributes(Picture.Node node, double fontSize) {
    Box box = node.box();
    Symbol symbol = node.symbol();
    boolean pill = symbol.shape() == Shape.CIRCLE && box.width() > box.height();
    return "label=\""
        + Escape.dot(node.label())
        + "\", pos=\""
        + place(box.centre())
        + "\", shape="
        + (pill ? "box" : symbol.shape().graphviz())
        + ", style=\""
        + (pill ? "filled,rounded" : "filled")
        + "\", width="
        + Point.format(box.width() / POINTS_PER_INCH)
        + ", height="
        + Point.format(box.height() / POINTS_PER_INCH)
        + ", color="
        + colour(symbol.rim())
        + ", penwidth="
        + Point.format(symbol.outline(fontSize).width())
        + ", fillcolor="
        + colour(symbol.fill())
        + ", fontcolor="
        + colour(symbol.fill().contrast());
  }

  private static String attributes(Picture.Edge edge, @Nullable Point labelAt) {
    Pen pen = edge.pen();
    String band = "#" + Subject.ADDED.colour().hex();
    return "color="
        + (edge.added()
            ? "\"" + band + ":#" + pen.colour().hex() + ":" + band + "\""
            : colour(pen.colour()))
        + ", penwidth="
        + Point.format(pen.width())
        + (pen.dashed() ? ", style=" + style(pen) : "")
        + (labelAt == null
            ? ""
            : ", fontcolor="
                + colour(edge.labelColour())
                + ", label=\""
                + Escape.dot(edge.label())
                + "\", lp=\""
                + place(labelAt)
                + "\"")
        + ", pos=\""
        + edge.course().stream().map(DotText::spline).collect(Collectors.joining(";"))
        + "\"";
  }

  private static String frame(Picture.Frame frame, double fontSize) {
    Point corner = frame.box().topLeft();
    return "graph [label=\""
        + Escape.dot(frame.caption())
        + "\", fontsize="
        + Point.format(fontSize)
        + ", lp=\""
        + place(frame.captionAt())
        + "\", bb=\""
        + place(corner.plus(0, frame.box().height()))
        + ","
        + place(corner.plus(frame.box().width(), 0))
        + "\", style=filled, color="
        + colour(Colour.PANEL)
        + "]; "
        + frame.members().stream().map(member -> member + ";").collect(Collectors.joining(" "));
  }

  private static String spline(Curve curve) {
    return curve.points().stream().map(DotText::place).collect(Collectors.joining(" "));
  }

  /** Graphviz has two patterns, so each stands for those that start as it does. */
  private static String style(Pen pen) {
    return !pen.dashed() ? "solid" : pen.dashes().get(0) > 1 ? "dashed" : "dotted";
  }

  /** In Graphviz, y grows upwards. */
  private static String place(Point point) {
    return new Point(point.x(), -point.y()).format();
  }

  private static String colour(Colour colour) {
    return "\"#" + colour.hex() + "\"";
  }
}
