package org.cist.io.graphs.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;

/**
 * What parts the cells of an edge list. Quotes and brackets keep a cell whole, so that {@code (0,
 * 1)} is one name and NetworkX's {@code {'weight': 2}} one attribute.
 */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private static final String OPENING = "\"'\u201c([{";
  private static final String CLOSING = "\"'\u201d)]}";
  private static final int QUOTES = 3;
  private static final Set<String> ARROWS =
      Set.of("-", "--", "->", "-->", "<->", "\u2013", "\u2192");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The separator that splits the most lines well; the earliest of those that tie. */
  static Separator of(List<String> lines) {
    Separator best = SPACE;
    long most = 0;
    for (Separator candidate : values()) {
      long fitting = lines.stream().filter(candidate::fits).count();
      // Spaces also occur in titles and in names, so they must do clearly better.
      if (fitting > (candidate == SPACE ? 2 * most : most)) {
        best = candidate;
        most = fitting;
      }
    }
    return best != SPACE && best != TAB && best.isInsideNames(lines) ? SPACE : best;
  }

  /**
   * Whether the mark belongs to names that spaces part, as in Rocketfuel's "Perth,+Australia1". An
   * edge list has names that occur in both columns, and parted wrongly it has none.
   */
  private boolean isInsideNames(List<String> lines) {
    List<List<String>> words = lines.stream().map(line -> SPACE.split(line, true)).toList();
    boolean uniform =
        words.stream()
            .allMatch(
                row ->
                    row.size() > 1
                        && row.size() == words.get(0).size()
                        && !row.get(0).endsWith(String.valueOf(mark))
                        && !row.get(1).endsWith(String.valueOf(mark)));
    return uniform
        && (lines.stream()
                .allMatch(
                    line ->
                        line.matches("(\\S++\\s++){2}[\\d.]++\\s*+") && line.contains(mark + "+"))
            || (sharesNames(words, String.valueOf(mark))
                && !sharesNames(lines.stream().map(line -> split(line, true)).toList(), "")));
  }

  /** Whether the first two columns have a name in common that holds some text. */
  private static boolean sharesNames(List<List<String>> rows, String part) {
    Set<String> first = new HashSet<>();
    rows.stream().filter(row -> !row.isEmpty()).forEach(row -> first.add(row.get(0)));
    return rows.stream()
        .anyMatch(row -> row.size() > 1 && row.get(1).contains(part) && first.contains(row.get(1)));
  }

  /** Whether a line starts as "a -- b -- c" does. */
  static boolean isChain(String line) {
    List<String> words = Tokens.of(line);
    return words.size() > 3
        && ARROWS.contains(words.get(1))
        && words.stream().skip(3).anyMatch(ARROWS::contains);
  }

  static boolean isDash(String cell) {
    return cell.equals("-") || cell.equals("\u2013");
  }

  private boolean fits(String line) {
    List<String> cells = split(line, true);
    if (cells.size() < 2) {
      return false;
    }
    if (this == SPACE) {
      return true;
    }
    // Rows such as "a b 0,5", "a b<tab>2" and "0,0 0,1" are parted by their spaces.
    List<String> words = SPACE.split(line, true);
    boolean weighted =
        cells.size() == 2
            && words.size() == 3
            && Tokens.isNumber(words.get(2))
            && words.get(2).endsWith(cells.get(1))
            && !cells.get(0).equals(words.get(0))
            && line.indexOf('"') < 0;
    return !weighted
        && !isCutOpen(cells.get(0))
        && !isNumbers(cells.get(0))
        && !isNumbers(cells.get(1));
  }

  /** Whether a cell ends inside brackets or quotes, as {@code (0, 0) (0, 1)} does at a comma. */
  private static boolean isCutOpen(String cell) {
    long opened = cell.chars().filter(c -> OPENING.indexOf(c) >= QUOTES).count();
    long closed = cell.chars().filter(c -> CLOSING.indexOf(c) >= QUOTES).count();
    return opened > closed || cell.contains("\" \"");
  }

  private static boolean isNumbers(String cell) {
    List<String> words = Tokens.of(cell);
    return words.size() > 1 && words.stream().allMatch(Tokens::isNumber);
  }

  /** The cells of a row, without an arrow between the first two. */
  List<String> split(String line, boolean indented) {
    List<String> cells = cells(line, indented);
    // In a table, a lone dash may as well stand for a missing end.
    if (cells.size() > 2
        && ARROWS.contains(cells.get(1))
        && (this == SPACE || !isDash(cells.get(1)))) {
      cells.remove(1);
    }
    return cells;
  }

  /**
   * The cells of a line.
   *
   * @param indented whether tabs at the start are indentation, rather than empty cells
   */
  public List<String> cells(String line, boolean indented) {
    List<String> cells = new ArrayList<>(3);
    int at = 0;
    while (indented && at < line.length() && Text.isSpace(line.charAt(at))) {
      at++;
    }
    while (at < line.length()) {
      char c = line.charAt(at);
      if (Text.isSpace(c) && (this == SPACE || c != mark)) {
        at++;
      } else if (commentAt(line, at, cells.size())) {
        break;
      } else {
        at = readCell(line, at, cells);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /**
   * A comment can follow a whole edge. In "Room #4" or "Room # 4", the sign belongs to the name.
   */
  private boolean commentAt(String line, int at, int cellsBefore) {
    if (at == 0
        || !Text.isSpace(line.charAt(at - 1))
        || !(line.charAt(at) == '#' || line.startsWith("//", at))) {
      return false;
    }
    return this == SPACE
        ? cellsBefore >= 2
        : cellsBefore >= 1 && line.substring(at).matches("(?s)(#|//) +[^\\d ].*");
  }

  /** Adds the cell that starts at a position, and returns the position after its separator. */
  private int readCell(String line, int start, List<String> cells) {
    int kind = OPENING.indexOf(line.charAt(start));
    int close = kind < 0 ? -1 : closing(line, start, kind);
    int end = Math.max(start, close);
    while (end < line.length() && !parts(line.charAt(end)) && !commentAt(line, end, cells.size())) {
      end++;
    }
    String cell = line.substring(start, end).strip();
    if (close >= 0 && kind < QUOTES && cell.length() == close + 1 - start) {
      cell = line.substring(start + 1, close).replace("\"\"", "\"").replace("\\\"", "\"").strip();
    }
    cells.add(cell);
    return end < line.length() && parts(line.charAt(end)) ? end + 1 : end;
  }

  private boolean parts(char c) {
    return this == SPACE ? Text.isSpace(c) : c == mark;
  }

  /** Where a quote or bracket closes, or -1. */
  private int closing(String line, int start, int kind) {
    int depth = 1;
    for (int i = start + 1; i < line.length(); i++) {
      char c = line.charAt(i);
      if (kind == 0
          && (line.startsWith("\"\"", i)
              || (line.startsWith("\\\"", i) && !endsCell(line, i + 2)))) {
        i++;
      } else if (c == CLOSING.charAt(kind)
          && (kind != 1 || endsCell(line, i + 1))
          && --depth == 0) {
        return i;
      } else if (kind >= QUOTES && c == OPENING.charAt(kind)) {
        depth++;
      } else if (kind == 1 && this != SPACE && c == mark && line.startsWith("'", i + 1)) {
        return -1; // 's-Gravenhage,'t Zand
      }
    }
    return -1;
  }

  private boolean endsCell(String line, int at) {
    return at >= line.length() || parts(line.charAt(at));
  }
}
