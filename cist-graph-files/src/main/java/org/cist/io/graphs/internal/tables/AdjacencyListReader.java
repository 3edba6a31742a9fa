package org.cist.io.graphs.internal.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A row for each vertex, with its name and then its neighbours. The name is marked off, as in
 * {@code 1: 2 3} (House of Graphs, nauty's listg, GENREG) and {@code 1 [2, 3]} (Python), or it is
 * just the first cell (NetworkX). A heading, a size, or a blank line and the first name again start
 * another graph.
 */
public final class AdjacencyListReader extends TableReader {
  /** The line that listg and GENREG put above a graph. */
  static final Pattern HEADING = Pattern.compile("(?i)graph \\d++(?::|, order (\\d++)\\.)");

  private static final Pattern COLON =
      Pattern.compile(
          "(\\([^()]*+\\)|\"[^\"]*+\"|[^:{}\\[\\],;\"]++)\\s*+:((?:\\s[^:]*+)?)|(\\d++):([^:]*+)");
  private static final Pattern BRACKETS =
      Pattern.compile("(\\([^()]*+\\)|\"[^\"]*+\"|[^\\s\\[,;]++)[\\s,;]++(\\[[^\\[\\]]*+\\])");

  /** GENREG lists a graph's automorphisms between its girth and their number. */
  private static final Pattern GIRTH = Pattern.compile("(?i)(taillenweite|girth): *+\\d++");

  private static final Pattern GROUP_ORDER = Pattern.compile("(?i)(ordnung|order): *+\\d++");

  private @Nullable NeighbourLists lists;
  private @Nullable Separator separator;
  private boolean marked;
  private long declared = -1;
  private String firstName = "";
  private String lastName = "";
  private boolean firstIsAlone;
  private boolean lastIsAlone;
  private boolean afterGap;
  private boolean semicolons;
  private boolean rowIsOpen;
  private boolean inAutomorphisms;

  public AdjacencyListReader(Text text, boolean asked) {
    super(text, "adjlist", "an adjacency list", asked);
  }

  /** Whether the first lines are marked rows, under a heading of listg or GENREG or all alike. */
  public static boolean starts(List<String> lines) {
    if (!lines.isEmpty() && HEADING.matcher(lines.get(0)).matches()) {
      return lines.size() == 1 || !markedParts(lines.get(1)).isEmpty();
    }
    return !lines.isEmpty()
        && lines.stream()
            .allMatch(
                line ->
                    line.matches("[^\\s:]++\\s*+:(\\s[^:]*+)?")
                        || BRACKETS.matcher(line).matches());
  }

  /** The name and the rest of a row whose name is marked off, or nothing. */
  private static List<String> markedParts(String line) {
    Matcher match = COLON.matcher(line);
    if (!match.matches() && !match.usePattern(BRACKETS).matches()) {
      return List.of();
    }
    int group = match.group(1) == null ? 3 : 1;
    return List.of(match.group(group).strip(), match.group(group + 1).strip());
  }

  @Override
  void take(String line) {
    if (line.isEmpty() || Tokens.isComment(line)) {
      afterGap = true;
      return;
    }
    Matcher heading = HEADING.matcher(line);
    if (heading.matches()) {
      end();
      inAutomorphisms = false;
      declared = heading.group(1) == null ? -1 : Tokens.count(text, heading.group(1));
    } else if (marked && GIRTH.matcher(line).matches()) {
      end();
      inAutomorphisms = true;
    } else if (inAutomorphisms) {
      inAutomorphisms = !GROUP_ORDER.matcher(line).matches();
      if (inAutomorphisms && !line.matches("\\d++\\s*+:[\\d\\s]++")) {
        throw text.expected("one of GENREG's automorphisms", List.of(line));
      }
    } else {
      takeRow(line);
    }
    afterGap = false;
  }

  private void takeRow(String line) {
    List<String> parts = markedParts(line);
    if (!parts.isEmpty()) {
      startMarkedRows(line);
      row(Separator.TAB.split(parts.get(0), true), cells(parts.get(1)));
    } else if (!marked) {
      if (separator == null && Separator.of(List.of(line)).split(line, true).size() > 1) {
        separator = Separator.of(List.of(line));
      }
      List<String> cells = (separator == null ? Separator.SPACE : separator).split(line, true);
      if (!cells.isEmpty()) {
        row(cells.subList(0, 1), cells.subList(1, cells.size()));
      }
    } else if (Tokens.natural(line) >= 0
        && (lists == null || (!rowIsOpen && lists.withoutRow() == null))) {
      end();
      declared = Tokens.count(text, line);
    } else if (lists != null && rowIsOpen && line.matches("[\\d\\s]++;?")) {
      cells(line).forEach(lists::neighbour); // listg folds long rows.
      semicolons = true;
    } else {
      throw text.expected("a row such as '1: 2 3'; start a comment with #", List.of(line));
    }
  }

  /** Only a size, as {@code listg -q} writes it, can stand above the first marked row. */
  private void startMarkedRows(String line) {
    if (!marked && lists != null) {
      if (lists.rows() > 1 || !firstIsAlone || Tokens.natural(firstName) < 0) {
        throw text.error(
            Wording.quote(line) + " is unlike the rows above it; start a title with #");
      }
      declared = Tokens.count(text, firstName);
      lists = null;
    }
    marked = true;
  }

  /** The neighbours after a mark. */
  private List<String> cells(String rest) {
    rowIsOpen = !rest.endsWith(";");
    semicolons |= !rowIsOpen;
    String inner = rowIsOpen ? rest : rest.substring(0, rest.length() - 1);
    if (inner.matches("\\[.*\\]|\\{.*\\}")) {
      inner = inner.substring(1, inner.length() - 1);
    }
    List<String> words = Separator.SPACE.split(inner, true);
    Separator found = Separator.of(List.of(inner));
    if (words.size() > 1 || found != Separator.SPACE) {
      if (separator == Separator.SPACE && found != Separator.SPACE && found != Separator.TAB) {
        throw text.error("part the neighbours in one way, and quote names that hold a space");
      }
      separator = separator == null ? found : separator;
    }
    return separator == null ? words : separator.split(inner, true);
  }

  private void row(List<String> head, List<String> neighbours) {
    if (head.size() != 1) {
      throw text.error("a row starts with one name");
    }
    String name = head.get(0);
    if (lists != null && afterGap && name.equals(firstName)) {
      end();
    }
    if (lists == null) {
      lists = new NeighbourLists(text, startGraph());
      firstName = name;
      firstIsAlone = neighbours.isEmpty();
    }
    lastName = name;
    lastIsAlone = neighbours.isEmpty();
    lists.row(name);
    neighbours.forEach(lists::neighbour);
  }

  @Override
  void end() {
    text.wording.requireCount(text.line(), "vertex", declared, lists == null ? 0 : lists.rows());
    if (lists != null) {
      if (semicolons && rowIsOpen) {
        throw text.error("the last row lacks its ';'; is the file cut short?");
      }
      graphs.add(lists.finish());
      if (!asked) {
        judge(lists);
      }
    }
    lists = null;
    declared = -1;
  }

  /** Programs give each vertex a row, and list each edge at both ends or at the earlier one. */
  private void judge(NeighbourLists rows) {
    String missing = rows.withoutRow();
    refuseUnasked(missing != null, Wording.quote(String.valueOf(missing)) + " has no row");
    boolean once = rows.isForward() || (marked && rows.listsEachEdgeOnce());
    refuseUnasked(
        !once && !rows.listsEachEdgeAtBothEnds(), "some edges are listed at one end only");
    if (marked) {
      return;
    }
    refuseUnasked(!lastIsAlone && !rows.isSimple(), "a row repeats a name");
    refuseUnasked(!rows.hasEdges(), "no row has a neighbour");
    if (firstIsAlone) {
      doubtStray(rows, firstName, Tokens.natural(firstName) == rows.rows() - 1);
    }
    if (lastIsAlone) {
      doubtStray(rows, lastName, false);
    }
  }

  private void doubtStray(NeighbourLists rows, String name, boolean size) {
    if (!rows.isListed(name) && (size || Tokens.natural(name) < 0 || !rows.isNamedAlike())) {
      doubt(Wording.quote(name) + " may be a title, a size or an end mark, which needs a #");
    }
  }
}
