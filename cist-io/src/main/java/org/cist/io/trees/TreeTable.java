package org.cist.io.trees;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cist.core.InputException;
import org.cist.io.internal.FileErrors;
import org.cist.io.internal.text.Peeked;

/**
 * CSV under a header: {@code source,target,tree} for edges, or {@code vertex,colour} for a
 * colouring. The columns may come in any order, among others.
 *
 * @param separator what parts the cells
 * @param width the number of columns
 * @param source the column of an edge's first end, or of the vertex
 * @param target the column of its second end, or of the vertex again
 * @param tree the column of the tree or colour
 */
record TreeTable(char separator, int width, int source, int target, int tree) {
  private static final Set<String> SOURCE = Set.of("source", "from");
  private static final Set<String> TARGET = Set.of("target", "to");
  private static final Set<String> VERTEX = Set.of("vertex", "node");
  private static final Set<String> COLOUR = Set.of("colour", "color");

  /** The table that a header announces, if it is one of these. */
  static Optional<TreeTable> under(String header) {
    for (char separator : new char[] {',', ';', '\t', ' '}) {
      List<String> heads =
          Stream.of(header.split(Pattern.quote(Character.toString(separator)), -1))
              .map(head -> head.replace("\"", "").strip().toLowerCase(Locale.ROOT))
              .toList();
      int tree = heads.contains("tree") ? heads.indexOf("tree") : column(heads, COLOUR);
      boolean edges = column(heads, SOURCE) >= 0 && column(heads, TARGET) >= 0;
      int source = column(heads, edges ? SOURCE : VERTEX);
      if (tree >= 0 && source >= 0) {
        int target = edges ? column(heads, TARGET) : source;
        return Optional.of(new TreeTable(separator, heads.size(), source, target, tree));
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

  /**
   * The rows of each tree, under its name: in rising order if all are numbers, and otherwise as
   * they first appear. A coloured vertex is listed as a loop.
   */
  Map<String, ListedTree> read(Peeked file, VertexIndex index) {
    Map<String, ListedTree> trees = new LinkedHashMap<>();
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    int line = 1;
    try (BufferedReader text = file.text();
        CSVParser rows = format.parse(text)) {
      List<String> header = List.of();
      for (CSVRecord row : rows) {
        List<String> cells = row.toList();
        if (!cells.stream().allMatch(String::isBlank)) {
          header = header.isEmpty() ? cells : header;
          // Files that were joined repeat their header.
          if (!cells.equals(header)) {
            add(cells, file.name(), line, index, trees);
          }
        }
        line = Math.toIntExact(rows.getCurrentLineNumber() + 1);
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new InputException(
            "%s, line %d: a quote is not closed, or text follows it; double each quote in a name",
            file.name(), line);
      }
      throw FileErrors.cannot("read", file.name(), new IOException(e.getMessage(), e));
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.name(), e);
    }
    if (trees.isEmpty()) {
      throw new InputException("%s has no rows below its header; is it cut short?", file.name());
    }
    List<Map.Entry<String, ListedTree>> ordered = new ArrayList<>(trees.entrySet());
    if (trees.keySet().stream().allMatch(name -> name.matches("[0-9]{1,9}"))) {
      ordered.sort(Comparator.comparingInt(entry -> Integer.parseInt(entry.getKey())));
    }
    Map<String, ListedTree> sorted = new LinkedHashMap<>();
    ordered.forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  private void add(
      List<String> cells, String file, int line, VertexIndex index, Map<String, ListedTree> trees) {
    String place = file + ", line " + line;
    if (cells.size() != width) {
      throw new InputException(
          "%s: this row has %d cells, and the header %d; quote a name that holds a separator",
          place, cells.size(), width);
    }
    if (cells.get(tree).isBlank()) {
      throw new InputException("%s: this row names no tree; fill it in, or remove the row", place);
    }
    trees
        .computeIfAbsent(cells.get(tree), name -> new ListedTree(file))
        .add(index.inCell(cells.get(source), place), index.inCell(cells.get(target), place), line);
  }
}
