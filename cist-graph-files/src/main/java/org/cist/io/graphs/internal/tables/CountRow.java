package org.cist.io.graphs.internal.tables;

import java.util.List;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A first row of numbers that may be no edge but the graph's size: "n", "n m" or "n n m". Whether
 * it is shows only once every other row is read.
 */
record CountRow(Text text, EdgeRow row, long vertices, long edges) {
  /** The row as a size, if it has the form of one. */
  static @Nullable CountRow of(Text text, EdgeRow row) {
    List<Long> numbers = row.cells().stream().map(Tokens::natural).toList();
    int width = numbers.size();
    boolean shaped = width == 1 || width == 2 || (width == 3 && row.cell(0).equals(row.cell(1)));
    return shaped && !numbers.contains(-1L)
        ? new CountRow(text, row, numbers.get(0), width == 1 ? -1 : numbers.get(width - 1))
        : null;
  }

  /** The rows, with "n" above "m" at their top as the one row "n n m". */
  static List<EdgeRow> joined(List<EdgeRow> rows) {
    if (rows.size() < 3
        || !rows.stream().limit(2).allMatch(r -> r.text().matches("\\s*+\\d++[\\s,;]*+"))) {
      return rows;
    }
    String n = rows.get(0).cell(0);
    String m = rows.get(1).cell(0);
    EdgeRow size = new EdgeRow(rows.get(0).line(), n + "\n" + m, List.of(n, n, m));
    return Stream.concat(Stream.of(size), rows.stream().skip(2)).toList();
  }

  /** Whether no vertex of some rows is past this size. */
  boolean bounds(List<EdgeRow> below) {
    boolean past = EdgeRow.cells(below, 0, 1).anyMatch(end -> Tokens.natural(end) > vertices);
    if (vertices < 2 || below.isEmpty() || past) {
      return false;
    }
    if (row.width() != below.get(0).width()) {
      Limits.requireStorable(text.wording.where(row.line()), vertices, edges);
    }
    return true;
  }

  /**
   * Adds the vertices that have no edge and returns true, or returns false if the row is an edge.
   */
  boolean apply(Draft draft, Names names) {
    long largest = names.list().stream().mapToLong(Tokens::natural).max().orElse(0);
    if (row.width() > 1 && (largest > vertices || names.size() > vertices)) {
      return false;
    }
    boolean couldBeEdge =
        row.width() == 2 && names.contains(row.cell(1)) && names.contains(row.cell(0));
    boolean matches = row.width() == 1 ? names.size() == vertices : edges == draft.records();
    if (!matches && row.width() > 1 && (couldBeEdge || edges < draft.records())) {
      return false;
    }
    if (!matches || couldBeEdge) {
      throw doubt();
    }
    if (names.size() < vertices) {
      Limits.requireStorable(text.wording.where(row.line()), vertices, edges);
      draft.declare(vertices, edges);
      if (!names.fill(names.contains("0") ? 0 : 1, vertices)) {
        throw doubt();
      }
    }
    draft.remark("read " + row.place() + " as the size of the graph");
    return true;
  }

  /**
   * Read as an edge, the row must not give the size of the rows below it.
   *
   * @param lone its ends that are in no other row
   */
  void requireEdge(List<EdgeRow> sample, long below, int names, List<String> lone) {
    int order = names - lone.size();
    boolean countsRows = edges == below || 2 * edges == below;
    boolean tooMany = edges > vertices && lone.contains(row.cell(1));
    boolean swapped = edges == order && (vertices == below || 2 * vertices == below);
    if ((below > 1 && vertices == order && edges == below)
        || (below > 2
            && !lone.isEmpty()
            && (swapped || (vertices == order && (countsRows || tooMany))))
        || startsSeveralGraphs(sample, below + 1 > sample.size())) {
      throw doubt();
    }
  }

  /** Whether the rows are sizes, each above just the vertices and edges that it counts. */
  private boolean startsSeveralGraphs(List<EdgeRow> rows, boolean more) {
    int graphs = 0;
    for (int at = 0; at < rows.size(); graphs++) {
      CountRow size = of(text, rows.get(at++));
      if (size == null || size.edges < 2 || size.edges > rows.size() - at) {
        return more && size != null && size.edges > size.vertices && graphs > 1;
      }
      List<EdgeRow> graph = rows.subList(at, at + (int) size.edges);
      if (EdgeRow.cells(graph, 0, 1).distinct().count() != size.vertices) {
        return false;
      }
      at += graph.size();
    }
    return graphs > 1;
  }

  /** A row of numbers that was passed over must be the size of the graph. */
  static void requireSize(Text text, EdgeRow row, int vertices, long rows) {
    List<Long> counts = Tokens.of(row.text()).stream().map(Tokens::natural).toList();
    if (counts.size() > 1 && !counts.contains(-1L)) {
      long edges = counts.get(counts.size() - 1);
      if (counts.get(0) != vertices || (edges != rows && 2 * edges != rows)) {
        throw new CountRow(text, row, counts.get(0), edges).doubt();
      }
    }
  }

  private InputException doubt() {
    return text.wording.at(
        row.line(),
        row.quoted()
            + " may be an edge or the size of the graph; give one graph a file, and start the line"
            + " with # if it is a size and the file is whole, or put the header 'source target'"
            + " above it if it is an edge");
  }
}
