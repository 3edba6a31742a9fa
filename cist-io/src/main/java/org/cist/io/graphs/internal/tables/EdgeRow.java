package org.cist.io.graphs.internal.tables;

import java.util.List;
import org.cist.io.graphs.internal.text.Wording;

/** A record of an edge list, split into cells, without the empty cells at its end. */
record EdgeRow(long line, String text, List<String> cells) {
  int width() {
    return cells.size();
  }

  /** The empty string past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  String quoted() {
    return Wording.quote(text.strip());
  }
}
