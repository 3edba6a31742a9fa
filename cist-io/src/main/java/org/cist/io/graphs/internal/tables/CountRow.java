package org.cist.io.graphs.internal.tables;

import java.util.List;
import java.util.stream.IntStream;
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
  /** The first row, if no vertex in the rows below is larger than its first number. */
  static @Nullable CountRow find(Text text, List<EdgeRow> rows) {
    EdgeRow row = rows.get(0);
    long vertices = Tokens.natural(row.cell(0));
    long edges = row.width() == 1 ? -1 : Tokens.natural(row.cell(row.width() - 1));
    boolean shaped =
        row.width() == 1
            || (edges >= 0
                && (row.width() == 2 || (row.width() == 3 && row.cell(0).equals(row.cell(1)))));
    List<EdgeRow> below = rows.subList(1, rows.size());
    if (!shaped
        || vertices < 2
        || below.isEmpty()
        || below.stream()
            .anyMatch(
                r ->
                    Tokens.natural(r.cell(0)) > vertices || Tokens.natural(r.cell(1)) > vertices)) {
      return null;
    }
    if (row.width() != below.get(0).width()) {
      Limits.requireStorable(text.wording.where(row.line()), vertices, edges);
    }
    return new CountRow(text, row, vertices, edges);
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
      throw doubt(draft, names);
    }
    if (names.size() < vertices) {
      int base = names.contains("0") ? 0 : 1;
      Limits.requireStorable(text.wording.where(row.line()), vertices, edges);
      if (largest >= vertices + base
          || !names.list().stream().allMatch(n -> n.matches("0|[1-9]\\d*"))) {
        throw doubt(draft, names);
      }
      draft.declare(vertices, edges);
      IntStream.range(base, base + (int) vertices).forEach(v -> names.add(Integer.toString(v)));
    }
    draft.remark("read line " + row.line() + ", " + row.quoted() + ", as the size of the graph");
    return true;
  }

  private InputException doubt(Draft draft, Names names) {
    return text.wording.at(
        row.line(),
        row.quoted()
            + " may be data or the size of the graph; the rows below have "
            + names.size()
            + " vertices and "
            + draft.records()
            + " edges. Start the line with # if it is a size and the file is whole,"
            + " or put the header 'source target' above it if it is an edge");
  }
}
