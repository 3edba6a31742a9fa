package org.cist.io.draw;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cist.core.InputException;

/** The file formats of a {@link Drawing}. */
public enum DrawingFormat {
  /** SVG 1.1, with names as text elements. */
  SVG(".svg"),
  /** A TikZ picture, which compiles alone or as an input of a document. */
  TIKZ(".tex", ".tikz"),
  /** A Graphviz graph with fixed positions. */
  DOT(".dot", ".gv");

  private final Pattern name;

  DrawingFormat(String... endings) {
    name = Pattern.compile("(?is).*(\\" + String.join("|\\", endings) + ")");
  }

  /**
   * The format that a file's ending names.
   *
   * @throws InputException if it names none
   */
  public static DrawingFormat of(Path file) {
    return Stream.of(values())
        .filter(format -> format.name.matcher(file.toString()).matches())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "cannot tell the format of %s; end its name in .svg, .tex or .dot", file));
  }
}
