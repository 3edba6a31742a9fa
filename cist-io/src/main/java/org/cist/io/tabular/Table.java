package org.cist.io.tabular;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.text.WordUtils;
import org.cist.core.InputException;
import org.cist.core.internal.Escape;

/**
 * Heads, rows and a legend. Each value is an {@link Entry}, or stands for its text.
 *
 * <pre>{@code
 * new Table(List.of("Graph", "Diameter")).row(List.of("hypercube:4", 7)).render(TableFormat.MD)
 * }</pre>
 */
public final class Table {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  final List<Entry> heads;
  final List<List<Entry>> rows = new ArrayList<>();

  /** By the number of the row below it. */
  final Map<Integer, Entry> titles = new HashMap<>();

  int words = 1;
  List<Integer> wraps = List.of();
  Optional<Entry> legend = Optional.empty();

  /** A table with no rows, whose first column holds words and the others figures. */
  public Table(List<?> heads) {
    this.heads = heads.stream().map(Entry::of).toList();
  }

  /** Adds a row, with a value for each head. */
  public Table row(List<?> values) {
    rows.add(forEachColumn(values).stream().map(Entry::of).toList());
    return this;
  }

  /** Puts a title above the rows that follow. */
  public Table section(Object title) {
    titles.put(rows.size(), Entry.of(title));
    return this;
  }

  /** Says how many columns, from the left, hold words. The others are set flush right. */
  public Table words(int columns) {
    words = Math.max(0, Math.min(columns, heads.size()));
    return this;
  }

  /** Breaks each column's words into lines of so many characters, in text and LaTeX. */
  public Table wrapped(List<Integer> widths) {
    wraps = List.copyOf(forEachColumn(widths));
    return words(widths.size());
  }

  /** Sets the sentences below the table. */
  public Table legend(Object sentences) {
    legend = Optional.of(Entry.of(sentences));
    return this;
  }

  private <T> List<T> forEachColumn(List<T> values) {
    if (values.size() != heads.size()) {
      throw new InputException("%d values for a table of %d columns", values.size(), heads.size());
    }
    return values;
  }

  /** The content of a file. */
  public String render(TableFormat format) {
    return switch (format) {
      case TXT -> text();
      case MD -> markdown();
      case CSV -> all().map(Table::csv).collect(joining());
      case TEX -> new LatexTable(this).file();
    };
  }

  /** The LaTeX with no preamble, for a file that holds more than one table. */
  public String latex() {
    return new LatexTable(this).fragment();
  }

  /** The heads and rows as a {@code table} element. Figures have the class {@code n}. */
  public String html() {
    return "<table>\n<thead>"
        + html(heads, "th")
        + rows.stream()
            .map(row -> html(row, "td"))
            .collect(joining("", "</thead>\n<tbody>\n", "</tbody></table>"));
  }

  private String html(List<Entry> row, String tag) {
    return columns()
        .mapToObj(
            i ->
                "<%s%s>%s</%1$s>"
                    .formatted(
                        tag, i < words ? "" : " class=\"n\"", Escape.xml(row.get(i).toString())))
        .collect(joining("", "<tr>", "</tr>\n"));
  }

  IntStream columns() {
    return IntStream.range(0, heads.size());
  }

  private Stream<List<Entry>> all() {
    return Stream.concat(Stream.of(heads), rows.stream());
  }

  private List<String> lines(List<Entry> row, int column) {
    String text = row.get(column).text;
    return wraps.isEmpty()
        ? List.of(text)
        : List.of(WordUtils.wrap(text, wraps.get(column), "\n ", false).split("\n", -1));
  }

  /** In lines of text. */
  int height(List<Entry> row) {
    return columns().map(i -> lines(row, i).size()).max().orElse(0);
  }

  /** In characters. */
  int width(int column) {
    return all()
        .flatMap(row -> lines(row, column).stream())
        .mapToInt(String::length)
        .max()
        .orElse(0);
  }

  private String text() {
    int[] widths = columns().map(this::width).toArray();
    StringBuilder text = new StringBuilder(text(heads, widths));
    for (int i = 0; i < rows.size(); i++) {
      text.append(titles.containsKey(i) ? "\n== " + titles.get(i) + "\n" : "");
      text.append(text(rows.get(i), widths));
    }
    return text + legend.map(words -> "\n" + words + "\n").orElse("");
  }

  /** A star stands in the gap, so that the digits line up. */
  private String text(List<Entry> row, int[] widths) {
    StringBuilder text = new StringBuilder();
    for (int line = 0, height = height(row); line < height; line++) {
      StringBuilder padded = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        List<String> lines = lines(row, i);
        String part = line < lines.size() ? lines.get(line) : "";
        String gap = " ".repeat(widths[i] - part.length());
        part += row.get(i).marked && line == lines.size() - 1 ? "*" : " ";
        padded.append(i < words ? part + gap : gap + part).append("  ");
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private String markdown() {
    String head =
        markdown(heads) + "|---".repeat(words) + "|---:".repeat(heads.size() - words) + "|\n";
    StringBuilder text = new StringBuilder(titles.containsKey(0) ? "" : head);
    for (int i = 0; i < rows.size(); i++) {
      if (titles.containsKey(i)) {
        text.append(i > 0 ? "\n## " : "## ").append(markdown(titles.get(i)) + "\n\n" + head);
      }
      text.append(markdown(rows.get(i)));
    }
    return text + legend.map(words -> "\n" + markdown(words) + "\n").orElse("");
  }

  private static String markdown(List<Entry> row) {
    return row.stream().map(Table::markdown).collect(joining(" | ", "| ", " |\n"));
  }

  private static String markdown(Entry entry) {
    String bold = entry.marked ? "**" : "";
    return bold + Escape.markdown(entry.text) + bold;
  }

  private static String csv(List<Entry> row) {
    StringBuilder line = new StringBuilder();
    try {
      for (int i = 0; i < row.size(); i++) {
        String cell = Escape.csvCell(row.get(i).toString());
        // Some spreadsheets split at a semicolon, and would find a formula behind it.
        (cell.contains(";") ? QUOTED : CSVFormat.RFC4180).print(cell, line, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line + "\n";
  }
}
