package org.cist.io.graphs.internal.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Parsed;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * One edge a row. The first rows settle the separator and the {@link Layout}; every later row must
 * keep to them, and {@link EdgeListDoubts} refuses a table that could as well be something else.
 * JGraphT's CSV importer has a fixed separator, and knows neither headers nor comments.
 */
public final class EdgeListParser implements Parser {
  private static final int SAMPLE = 1000;

  private final Text text;
  private final EdgeLines lines;
  private final Draft draft;
  private final Names names;
  private final List<String> columns;
  private Separator separator = Separator.SPACE;
  private boolean done;
  private boolean fitsEveryRow;
  private boolean explainsEveryCell;

  /** The columns are the user's choice of the two ends, or none. */
  public EdgeListParser(Text text, Supplier<@Nullable String> source, List<String> columns) {
    this.columns = columns;
    this.text = text;
    this.lines = new EdgeLines(text, source);
    this.draft = Draft.start(text, true);
    this.names = new Names(text);
  }

  /** Whether each row had the form of an edge, or of a size that is right. */
  boolean fitsEveryRow() {
    return fitsEveryRow;
  }

  /** Whether there are only rows of two cells, or a header says what the others are. */
  boolean explainsEveryCell() {
    return explainsEveryCell;
  }

  @Override
  public @Nullable Parsed next() {
    List<EdgeLines.Line> top =
        done
            ? List.of()
            : Stream.generate(lines::next).limit(SAMPLE).takeWhile(Objects::nonNull).toList();
    done = true;
    if (top.isEmpty()) {
      return null;
    }
    separator = Separator.of(top.stream().map(EdgeLines.Line::text).toList());
    // Leading tabs are empty cells only under a header that puts other columns first.
    List<EdgeRow> sample = top.stream().map(line -> row(line, false)).toList();
    Layout layout = layout(sample);
    boolean indented =
        layout.endsComeFirst() || sample.stream().allMatch(row -> row.cell(0).isEmpty());
    if (indented && separator == Separator.TAB) {
      sample = top.stream().map(line -> row(line, true)).toList();
      layout = layout(sample);
    }
    List<EdgeRow> preamble = sample.subList(0, layout.preamble());
    List<EdgeRow> data = sample.subList(layout.preamble(), sample.size());
    if (data.isEmpty()) {
      throw text.error("there are no edges below the header; is the file cut short?");
    }
    EdgeRow first = data.get(0);
    CountRow counts =
        layout.header() == null && layout.endsComeFirst() ? CountRow.find(text, data) : null;
    data = counts == null ? data : data.subList(1, data.size());

    EdgeListDoubts doubts = new EdgeListDoubts(text, draft, names, layout, data);
    for (EdgeRow row : data) {
      add(row, layout, doubts);
    }
    for (EdgeLines.Line line = lines.next(); line != null; line = lines.next()) {
      add(row(line, indented), layout, doubts);
    }
    fitsEveryRow =
        counts == null || counts.edges() == draft.records() || first.width() == layout.width();
    explainsEveryCell = layout.namesEnds() || (layout.width() == 2 && preamble.isEmpty());
    boolean sized = counts != null && counts.apply(draft, names);
    if (counts != null && !sized) {
      add(first, layout, doubts);
    }
    fitsEveryRow = true;
    if (!sized && layout.header() == null && layout.endsComeFirst()) {
      doubts.checkNotSize(first);
    }
    lines.applyDeclared(names, draft);
    doubts.checkComments(lines.comments().stream().map(line -> row(line, true)).toList());
    if (!layout.namesEnds()) {
      for (EdgeLines.Line comment : lines.comments()) {
        if (comment.number() < first.line()) {
          String words = comment.text().replaceFirst("^[#%/]+", "");
          doubts.checkHeading(row(new EdgeLines.Line(comment.number(), words), true));
        }
      }
    }
    doubts.checkPreamble(preamble);
    doubts.checkColumns();
    doubts.checkFirstAndLast();
    Spellings.check(text, names, draft);
    return new Parsed(draft, draft.named(names.list()));
  }

  private Layout layout(List<EdgeRow> sample) {
    return columns.isEmpty() ? Layout.of(sample) : Layout.chosen(text, sample, columns);
  }

  private EdgeRow row(EdgeLines.Line line, boolean indented) {
    return new EdgeRow(line.number(), line.text(), separator.split(line.text(), indented));
  }

  private void add(EdgeRow row, Layout layout, EdgeListDoubts doubts) {
    EdgeRow header = layout.header();
    if (header != null && row.cells().equals(header.cells())) {
      return; // Files that were joined repeat their header.
    }
    int known = names.size();
    int u = names.add(name(row, layout.source()));
    int v = names.add(name(row, layout.target()));
    doubts.see(row, u, v, known);
    draft.edge(u, v);
    if (separator == Separator.SPACE && row.text().contains("->")) {
      draft.directed();
    }
  }

  private String name(EdgeRow row, int column) {
    String name = row.cell(column);
    if (name.isEmpty() || Separator.isDash(name)) {
      throw text.wording.at(
          row.line(),
          "an edge needs two ends, parted as in the other rows, but found "
              + row.quoted()
              + "; start a comment with #, and write a vertex without edges as a loop");
    }
    boolean stray =
        separator == Separator.SPACE && ",;:".indexOf(name.charAt(name.length() - 1)) >= 0;
    if (name.indexOf('\n') >= 0
        || name.indexOf('\t') >= 0
        || ((stray || name.charAt(0) == '"')
            && !row.text().contains('"' + name.replace("\"", "\"\"") + '"'))) {
      throw text.wording.at(
          row.line(),
          "the name "
              + Wording.quote(name)
              + " holds a separator or a stray quote; give one edge a row, with one kind of"
              + " separator");
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
