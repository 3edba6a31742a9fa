package org.cist.io.draw;

import java.util.List;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** What the lines and shapes mean, and a few sentences on the rest. It is set under the graph. */
record Legend(List<Key> keys, List<String> notes) {
  static final Legend NONE = new Legend(List.of(), List.of());

  /** A line, a vertex or both, and their meaning. */
  record Key(@Nullable Pen pen, @Nullable Symbol symbol, String text) {}

  /** Paints it, and returns what it covers. */
  Box paint(Canvas canvas, Box graph, double size, double width) {
    Point start = new Point(graph.centre().x() - width / 2, graph.bottomRight().y() + 1.8 * size);
    double x = 0;
    double y = 0;
    for (Key key : keys) {
      double line = key.pen() == null ? 0 : 2.2 * size;
      double sample = line + (key.symbol() == null ? 0.4 : 1.5) * size;
      double needed = sample + Canvas.width(key.text(), size);
      if (x > 0 && x + needed > width) {
        x = 0;
        y += 1.5 * size;
      }
      Point middle = start.plus(x + line + size / 2, y);
      if (key.pen() != null) {
        Point end = key.symbol() == null ? start.plus(x + line, y) : middle;
        canvas.curve(Curve.line(start.plus(x, y), end), key.pen().times(size / 11));
      }
      if (key.symbol() != null) {
        key.symbol().paint(canvas, key.symbol().shape().box(middle, 0.9 * size, 0), size);
      }
      canvas.text(key.text(), start.plus(x + sample, y), size, Colour.INK, false);
      x += needed + 0.8 * size;
    }
    for (String line : lines(size, width)) {
      y += 1.4 * size;
      canvas.text(line, start.plus(0, y), size, Colour.INK, false);
    }
    return Box.around(List.of(start, start.plus(width, y + 0.6 * size)));
  }

  /** The notes, broken to a width. */
  List<String> lines(double size, double width) {
    return notes.stream()
        .flatMap(note -> WordUtils.wrap(note, (int) (width / (0.52 * size)), "\n", false).lines())
        .toList();
  }
}
