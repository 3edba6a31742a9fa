package org.cist.io.graphs.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cist.core.Limits;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;

/**
 * Row i holds the neighbours of vertex i, and each edge is listed at both ends. In METIS, a header
 * {@code n m [fmt [ncon]]} gives the size and says where weights stand, vertices count from 1, and
 * a blank line is a vertex without edges. The same rows also occur with no header.
 */
public final class NumberedRowsReader extends TableReader {
  private final boolean metis;
  private final int base;

  /** For each vertex whose row is still to come, how many rows have listed it. */
  private final Map<Integer, Integer> awaited = new HashMap<>();

  private final Draft draft = startGraph();
  private long order = -1;
  private long edges = -1;
  private long weightsBefore;
  private int stride = 1;
  private int rows;
  private long blankRows;

  private NumberedRowsReader(Text text, String format, String title, int base, boolean asked) {
    super(text, format, title, asked);
    this.metis = format.equals("metis");
    this.base = base;
    draft.listedAtBothEnds();
  }

  /** Rows below a header of METIS. */
  public static NumberedRowsReader metis(Text text, boolean asked) {
    return new NumberedRowsReader(text, "metis", "a METIS file", 1, asked);
  }

  /** Rows with no header, whose vertices count from 0 or from 1. */
  public static NumberedRowsReader headless(Text text, int base, boolean asked) {
    String title = "the neighbours of " + base + ", " + (base + 1) + " and so on";
    return new NumberedRowsReader(text, "neighbours" + base, title, base, asked);
  }

  @Override
  void take(String line) {
    List<String> words = Tokens.cells(line);
    if (Tokens.isComment(line) || (isEmpty() && words.isEmpty())) {
      return;
    }
    if (metis && isEmpty()) {
      header(words);
    } else if (words.isEmpty()) {
      blankRows++;
    } else {
      for (; blankRows > 0; blankRows--) {
        row(List.of());
      }
      row(words);
    }
  }

  private boolean isEmpty() {
    return order < 0 && rows == 0;
  }

  private void header(List<String> words) {
    String flags = words.size() > 2 ? words.get(2) : "0";
    if (words.size() < 2 || words.size() > 4 || !flags.matches("[01]{1,3}")) {
      throw text.expected("'VERTICES EDGES', and perhaps flags such as 011", words);
    }
    order = Tokens.count(text, words.get(0));
    edges = Tokens.count(text, words.get(1));
    Draft.requireSize(text, order, 2 * Math.min(edges, Long.MAX_VALUE / 2));
    int bits = Integer.parseInt(flags, 2);
    long weights = words.size() == 4 ? Math.max(1, Tokens.count(text, words.get(3))) : 1;
    weightsBefore = (bits >> 2) + (bits >> 1 & 1) * weights;
    stride = 1 + (bits & 1);
  }

  private void row(List<String> words) {
    if (rows == order) {
      throw text.error(
          "there are more rows than the " + Wording.count(order, "vertex") + " declared");
    }
    if (words.size() < weightsBefore
        || (words.size() - weightsBefore) % stride != 0
        || !words.stream().allMatch(Tokens::isNumber)) {
      String weights = stride + weightsBefore > 1 ? ", with the declared weights" : "";
      throw text.expected("the neighbours of vertex " + (rows + base) + weights, words);
    }
    int[] neighbours =
        IntStream.iterate((int) weightsBefore, i -> i < words.size(), i -> i + stride)
            .map(i -> vertex(words.get(i)))
            .sorted()
            .toArray();
    int earlier = 0;
    for (int i = 0; i < neighbours.length; i++) {
      int v = neighbours[i];
      if (v == rows || (i > 0 && v == neighbours[i - 1])) {
        throw text.error("vertex " + (rows + base) + " lists itself, or a neighbour twice");
      }
      if (v < rows) {
        earlier++;
      } else {
        awaited.merge(v, 1, Integer::sum);
      }
      draft.edge(rows, v);
    }
    Integer expected = awaited.remove(rows);
    if (earlier != (expected == null ? 0 : expected)) {
      throw text.error(
          "vertex %d and the rows above it disagree; list each edge at both ends", rows + base);
    }
    Draft.requireSize(text, ++rows, 0);
  }

  private int vertex(String word) {
    long v = Tokens.natural(word) - base;
    if (v < 0 || v >= (order < 0 ? Limits.MAX_VERTICES : order)) {
      String end = order < 0 ? "" : " to " + (order + base - 1);
      throw text.error("%s is not a vertex; they count from %d%s", Wording.quote(word), base, end);
    }
    return (int) v;
  }

  @Override
  void end() {
    if (isEmpty()) {
      return;
    }
    for (; blankRows > 0 && rows < order; blankRows--) {
      row(List.of());
    }
    if (rows < order || !awaited.isEmpty()) {
      throw text.error("the file ends after " + Wording.count(rows, "row") + "; is it cut short?");
    }
    long found = (base == 0 ? draft.fromZero(rows) : draft.fromOne(rows)).edges();
    if (draft.records() != 2 * found) {
      throw text.error("some edges are listed at one end only; list each at both");
    }
    text.wording.requireCount(text.line(), "edge", edges, found);
    if (!metis) {
      doubt("no row names its vertex");
    }
    graphs.add(draft);
  }
}
