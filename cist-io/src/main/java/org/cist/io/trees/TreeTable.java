package org.cist.io.trees;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.io.files.FileErrors;
import org.cist.io.graphs.internal.text.VertexIndex;
import org.cist.io.internal.text.Peeked;

/**
 * CSV under a header: {@code source,target,tree} for edges, or {@code vertex,colour} for a
 * colouring. The columns may come in any order, among others. Titles and comments may stand above.
 *
 * @param header the line that names the columns
 * @param separator what parts the cells
 * @param width the number of columns
 * @param source the column of an edge's first end, or of the vertex
 * @param target the column of its second end, or of the vertex again
 * @param tree the column of the tree or colour
 */
record TreeTable(String header, char separator, int width, int source, int target, int tree) {
  private static final int LINES_ABOVE = 100;
  private static final Pattern COMMENT = Pattern.compile("\\s*+(#|%|//)++\\s*+");
  private static final Pattern WORDS = Pattern.compile("( *+\"?\\p{L}[\\p{L}\\w.-]*+\"?)++ *+");
  private static final Set<String> SOURCE = Set.of("source", "from", "src", "u", "parent");
  private static final Set<String> TARGET = Set.of("target", "to", "dst", "v", "child");
  private static final Set<String> VERTEX = Set.of("vertex", "node");
  private static final Set<String> COLOUR = Set.of("colour", "color");

  /**
   * The table whose header is in the start of a file. A title can read as a header too, so the last
   * one above the rows counts.
   */
  static Optional<TreeTable> find(String start) {
    List<String> lines = start.lines().filter(line -> !line.isBlank()).limit(LINES_ABOVE).toList();
    Optional<TreeTable> found = Optional.empty();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean comment = COMMENT.matcher(line).lookingAt();
      Optional<TreeTable> table = under(line, i == 0 && !comment);
      if (table.isPresent() && !comment && table.get().separator != ' ') {
        return table;
      }
      // Words in a comment are a header only right above rows that have a cell for each.
      String below = i + 1 < lines.size() ? lines.get(i + 1) : "";
      if (table.isPresent() && (table.get().fits(below) || (i == 0 && !comment))) {
        found = table;
      }
    }
    return found;
  }

  private boolean fits(String row) {
    return cells(row, separator).size() == width && !COMMENT.matcher(row).lookingAt();
  }

  private static List<String> cells(String line, char separator) {
    return Stream.of(line.split(Pattern.quote(Character.toString(separator)), -1))
        .map(cell -> cell.replace("\"", "").strip())
        .toList();
  }

  private static String uncommented(String line) {
    Matcher comment = COMMENT.matcher(line);
    return comment.lookingAt() ? line.substring(comment.end()) : line;
  }

  /** The table that a line announces, if it is the header of one. */
  private static Optional<TreeTable> under(String header, boolean first) {
    String text = uncommented(header);
    // An edge of GML has the same words, among numbers and brackets.
    boolean words = WORDS.matcher(text).matches() || (first && text.indexOf('[') < 0);
    for (char separator : (words ? ",;\t| " : ",;\t|").toCharArray()) {
      List<String> heads =
          cells(text, separator).stream().map(head -> head.toLowerCase(Locale.ROOT)).toList();
      int tree = heads.contains("tree") ? heads.indexOf("tree") : column(heads, COLOUR);
      boolean edges = column(heads, SOURCE) >= 0 && column(heads, TARGET) >= 0;
      int source = column(heads, edges ? SOURCE : VERTEX);
      if (tree >= 0 && source >= 0) {
        int target = edges ? column(heads, TARGET) : source;
        return Optional.of(
            new TreeTable(header.strip(), separator, heads.size(), source, target, tree));
      }
    }
    return Optional.empty();
  }

  private static int column(List<String> heads, Set<String> words) {
    return IntStream.range(0, heads.size())
        .filter(i -> words.contains(heads.get(i)))
        .findFirst()
        .orElse(-1);
  }

  boolean isColouring() {
    return source == target;
  }

  /** The rows of each tree, under its name. A coloured vertex is listed as a loop. */
  Map<String, ListedTree> read(Peeked file, VertexIndex index) {
    Map<String, ListedTree> trees = new LinkedHashMap<>();

    int line = 1;
    try (BufferedReader text = file.text()) {
      // Files that were joined repeat their titles and their header.
      Set<List<String>> head = new HashSet<>();
      for (String above = text.readLine(); above != null; above = text.readLine()) {
        List<String> cells = cells(above, separator);
        head.add(cells);
        line++;
        if (above.replace("\ufeff", "").strip().equals(header)) {
          break;
        }
        if (isRow(cells, index)) {
          throw new InputException(
              "%s, line %d: this row stands above the header; move it below",
              file.name(), line - 1);
        }
      }
      new CsvRows(file.name(), separator)
          .forEach(
              text,
              line,
              (cells, at) -> {
                if (!head.contains(cells) && !isRemark(cells, index)) {
                  add(cells, file.name(), at, index, trees);
                }
              });
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.name(), e);
    }
    if (trees.isEmpty()) {
      throw new InputException("%s has no rows below its header; is it cut short?", file.name());
    }
    return trees;
  }

  private boolean isRemark(List<String> cells, VertexIndex index) {
    return COMMENT.matcher(cells.get(0)).lookingAt()
        && !index.has(cells.get(0))
        && !isRow(cells, index);
  }

  private boolean isRow(List<String> cells, VertexIndex index) {
    return cells.size() == width
        && index.has(cells.get(source))
        && index.has(cells.get(target))
        && !cells.get(tree).isBlank();
  }

  private void add(
      List<String> cells, String file, int line, VertexIndex index, Map<String, ListedTree> trees) {
    String place = file + ", line " + line;
    if (cells.size() != width) {
      throw new InputException(
          "%s: this row has %d cells, and the header %d; quote a name that holds a separator",
          place, cells.size(), width);
    }
    // In a pattern of orbits, a vertex without a colour may have any.
    boolean free =
        cells.get(tree).isBlank() && isColouring() && cells(header, separator).contains("orbit");
    if (cells.get(tree).isBlank() && !free) {
      throw new InputException("%s: this row names no tree; fill it in, or remove the row", place);
    }
    trees
        .computeIfAbsent(free ? "1" : cells.get(tree), name -> ListedTree.ofTable(file))
        .add(index.inCell(cells.get(source), place), index.inCell(cells.get(target), place), line);
  }
}
