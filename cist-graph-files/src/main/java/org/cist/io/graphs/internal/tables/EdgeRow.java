package org.cist.io.graphs.internal.tables;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** Such as "line 3, 'a b',". */
  String place() {
    return "line " + line + ", " + quoted() + ",";
  }

  /** The cells that some rows have in two columns. */
  static Stream<String> cells(List<EdgeRow> rows, int one, int other) {
    return rows.stream().flatMap(row -> Stream.of(row.cell(one), row.cell(other)));
  }

  /** The different cells that some rows have in a column. */
  static Set<String> column(List<EdgeRow> rows, int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Whether two columns have a cell in common, as the ends of most edge lists do. */
  static boolean overlap(List<EdgeRow> rows, int one, int other) {
    return !Collections.disjoint(column(rows, one), column(rows, other));
  }

  String quoted() {
    return Wording.quote(text.strip());
  }
}
