package org.cist.io.graphs.internal.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;

/**
 * NetworkX's multiline adjacency list: a line with a vertex and a count, then so many lines with a
 * neighbour and its attributes in braces.
 */
public final class MultilineListReader extends TableReader {
  private static final Pattern VERTEX = Pattern.compile("(.*[^\\s,;|])[\\s,;|]++(\\d++)");
  private static final Pattern NEIGHBOUR =
      Pattern.compile("(.*?[^\\s,;|])[\\s,;|]++\\{(\\}|['\"\\d].*\\})");

  private final NeighbourLists lists = new NeighbourLists(text, startGraph());
  private long owed;

  public MultilineListReader(Text text, boolean asked) {
    super(text, "multiline-adjlist", "a multiline adjacency list", asked);
  }

  /** Whether a text starts with any vertices without neighbours, and then one with its first. */
  public static boolean starts(String window) {
    List<String> rows = Tokens.rows(window).toList();
    for (int i = 0; i < rows.size(); i++) {
      Matcher vertex = VERTEX.matcher(rows.get(i));
      if (!vertex.matches()) {
        return false;
      }
      if (!vertex.group(2).equals("0")) {
        return i + 1 < rows.size() && isNeighbour(rows, i + 1, vertex);
      }
    }
    // Only the time stamp that NetworkX writes tells a graph without edges from a star.
    return !rows.isEmpty() && window.contains("\n# GMT ");
  }

  /** The row "b c {}" below "a 1" is an edge, unless the count leads to another vertex. */
  private static boolean isNeighbour(List<String> rows, int row, Matcher vertex) {
    Matcher match = NEIGHBOUR.matcher(rows.get(row));
    int next = row + (int) Math.min(Tokens.natural(vertex.group(2)), rows.size());
    boolean counted = next < rows.size() && VERTEX.matcher(rows.get(next)).matches();
    return match.matches()
        && (Tokens.cells(match.group(1)).size() == 1
            || (counted && !Tokens.isNumber(vertex.group(1))));
  }

  @Override
  void take(String line) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    Matcher match = (owed > 0 ? NEIGHBOUR : VERTEX).matcher(line);
    if (match.matches() && owed == 0) {
      lists.row(match.group(1));
      owed = Tokens.count(text, match.group(2));
    } else if (owed > 0 && (match.matches() || Tokens.of(line).size() == 1)) {
      lists.neighbour(match.matches() ? match.group(1).strip() : line);
      owed--;
    } else {
      String wanted = owed > 0 ? "a neighbour such as 'b {}'" : "a vertex and a count";
      throw text.expected(wanted + "; check the count above", List.of(line));
    }
  }

  @Override
  void end() {
    if (owed > 0) {
      throw text.error(
          "the last vertex lacks " + Wording.count(owed, "neighbour") + "; is the file cut short?");
    }
    if (lists.rows() > 0) {
      String missing = lists.withoutRow();
      if (missing != null) {
        doubt(Wording.quote(missing) + " has no line with a count");
      }
      graphs.add(lists.finish());
    }
  }
}
