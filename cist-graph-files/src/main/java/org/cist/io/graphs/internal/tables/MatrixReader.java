package org.cist.io.graphs.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Square matrices, one after another, whose non-zeros are edges. A row is numbers, or a run of the
 * digits 0 and 1. Above a matrix may stand its size, listg's heading, or the names of its columns,
 * which may then start its rows too.
 */
public final class MatrixReader extends TableReader {
  /** A first line, which only the second shows to be a size, names or a row. */
  private @Nullable String held;

  private @Nullable Draft draft;
  private @Nullable Matrix matrix;
  private List<String> names = List.of();
  private Separator separator = Separator.SPACE;
  private long declared = -1;

  public MatrixReader(Text text, boolean asked) {
    super(text, "matrix", "an adjacency matrix", asked);
  }

  @Override
  void take(String line) {
    if (line.isEmpty() || Tokens.isComment(line) || Tokens.cells(line).isEmpty()) {
      return;
    }
    Matcher heading = AdjacencyListReader.HEADING.matcher(line);
    if (heading.matches()) {
      end();
      declared = heading.group(1) == null ? -1 : Tokens.count(text, heading.group(1));
    } else if (matrix != null) {
      row(line, matrix);
    } else if (held != null && draft != null) {
      start(held, line, draft);
    } else if (declared < 0 && line.matches("[1-9]\\d{0,2}|\\d*[2-9]\\d*+") && line.length() < 8) {
      declared = Tokens.count(text, line);
    } else {
      draft = startGraph();
      held = line;
      if (line.equals("0") && declared <= 1) {
        start(line, null, draft);
      }
    }
  }

  private void start(String first, @Nullable String second, Draft graph) {
    held = null;
    separator = Separator.of(List.of(second == null ? first : second));
    List<String> top = new ArrayList<>(cells(first));
    int below = second == null ? top.size() : cells(second).size();
    // A corner may be empty, or hold a word. The rows then start with the first name.
    boolean corner =
        second != null
            && top.size() == below
            && below > 1
            && (top.get(0).isEmpty()
                || (!Tokens.isNumber(top.get(0)) && top.get(1).equals(cells(second).get(0))));
    if (corner) {
      top.remove(0);
    }
    boolean named = below == top.size() + 1 || !top.stream().allMatch(Tokens::isNumber);
    names = named ? top : List.of();
    if (names.contains("") || new HashSet<>(names).size() < names.size()) {
      throw text.error("each column of a matrix needs a name of its own");
    }
    text.wording.requireCount(text.line(), "column", declared, top.size());
    Matrix started = new Matrix(text, graph, top.size());
    matrix = started;
    if (!named) {
      row(first, started);
    }
    if (second != null) {
      take(second);
    }
  }

  private List<String> cells(String line) {
    return line.length() > 1 && line.matches("[01]++")
        ? List.of(line.split(""))
        : separator.split(line, true);
  }

  private void row(String line, Matrix current) {
    List<String> cells = cells(line);
    if (!names.isEmpty()
        && cells.size() == names.size() + 1
        && cells.get(0).equals(names.get(current.rows()))) {
      cells = cells.subList(1, cells.size());
    }
    current.row(cells);
    refuseUnasked(!current.isPlausible(), "the diagonal is not zero");
    if (current.isWhole()) {
      graphs.add(current.finish(names));
      doubt(current.oddity());
      matrix = null;
      declared = -1;
    }
  }

  @Override
  void end() {
    if (held != null || matrix != null || declared >= 0) {
      throw text.error("the matrix has fewer rows than columns; is it cut short?");
    }
  }
}
