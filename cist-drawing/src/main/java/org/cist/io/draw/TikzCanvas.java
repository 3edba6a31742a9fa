package org.cist.io.draw;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cist.core.internal.Escape;
import org.cist.io.internal.LatexFile;

/** Writes a picture as TikZ, with no TikZ library. */
final class TikzCanvas implements Canvas {
  /**
   * TeX Live gives pdflatex 5 million words, of which LaTeX and TikZ take 0.6. Some are left for a
   * paper. The words for each mark were measured with \tracingstats, on 400 marks of a kind.
   */
  private static final int FREE_WORDS = 4_000_000;

  private static final int CURVE_WORDS = 210;
  private static final int SHAPE_WORDS = 600;
  private static final int TEXT_WORDS = 460;

  private final StringBuilder body = new StringBuilder();
  private final Set<Colour> colours = new LinkedHashSet<>();
  private long words;

  private TikzCanvas() {}

  /** Whether pdflatex, which holds a whole picture in its main memory, has room for this one. */
  static boolean fitsPdflatex(Picture picture) {
    TikzCanvas canvas = new TikzCanvas();
    picture.paint(canvas);
    return canvas.words <= FREE_WORDS;
  }

  static String render(Picture picture) {
    TikzCanvas canvas = new TikzCanvas();
    Box page = picture.paint(canvas);
    String definitions =
        canvas.colours.stream()
            .map(colour -> "\\definecolor{c" + colour.hex() + "}{HTML}{" + colour.hex() + "}\n")
            .collect(Collectors.joining());
    return LatexFile.of(
        "tikz",
        "margin=0pt,paperwidth="
            + Point.format(page.width() + 1)
            + "pt,paperheight="
            + Point.format(page.height() + 1)
            + "pt",
        "\\begin{tikzpicture}[x=1pt,y=-1pt,every node/.style={inner sep=0pt,text height=7pt,text"
            + " depth=0pt,font=\\sffamily\\fontsize{10}{12}\\selectfont}]\n"
            + definitions
            + "\\useasboundingbox "
            + rectangle(page)
            + ";\n"
            + canvas.body
            + "\\end{tikzpicture}%\n");
  }

  @Override
  public void box(Box box, double radius, Colour fill, Pen outline) {
    words += SHAPE_WORDS;
    body.append("\\path[fill=" + name(fill) + (outline.width() == 0 ? "" : "," + options(outline)));
    if (box.width() == 2 * radius) {
      body.append(
          "] (" + box.centre().format() + ") circle[radius=" + Point.format(radius) + "pt];\n");
    } else {
      body.append(",rounded corners=" + Point.format(radius) + "pt] " + rectangle(box) + ";\n");
    }
  }

  @Override
  public void curve(Curve curve, Pen pen) {
    words += CURVE_WORDS;
    List<String> points = curve.points().stream().map(point -> "(" + point.format() + ")").toList();
    body.append(
        "\\path["
            + options(pen)
            + "] "
            + points.get(0)
            + " .. controls "
            + points.get(1)
            + " and "
            + points.get(2)
            + " .. "
            + points.get(3)
            + ";\n");
  }

  @Override
  public void polygon(List<Point> corners, Colour fill, Pen outline) {
    words += SHAPE_WORDS;
    body.append("\\path[fill=" + name(fill) + "," + options(outline) + "] ");
    corners.forEach(corner -> body.append("(" + corner.format() + ") -- "));
    body.append("cycle;\n");
  }

  @Override
  public void text(String text, Point at, double size, Colour colour, boolean centred) {
    words += TEXT_WORDS + text.length();
    body.append(
        "\\node[text="
            + name(colour)
            + ",scale="
            + Point.format(size / 10)
            + (centred ? "" : ",anchor=west")
            + "] at ("
            + at.format()
            + ") {"
            + Escape.latex(text)
            + "};\n");
  }

  private String options(Pen pen) {
    StringBuilder dashes = new StringBuilder(pen.dashed() ? ",dash pattern=" : "");
    for (int i = 0; i < pen.dashes().size(); i++) {
      dashes.append((i % 2 == 0 ? " on " : " off ") + pen.pattern().get(i) + "pt");
    }
    return "draw="
        + name(pen.colour())
        + ",line width="
        + Point.format(pen.width())
        + "pt"
        + dashes;
  }

  private String name(Colour colour) {
    colours.add(colour);
    return "c" + colour.hex();
  }

  private static String rectangle(Box box) {
    return "(" + box.topLeft().format() + ") rectangle (" + box.bottomRight().format() + ")";
  }
}
