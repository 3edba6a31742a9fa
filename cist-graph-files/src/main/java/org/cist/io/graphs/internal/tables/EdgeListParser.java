package org.cist.io.graphs.internal.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cist.core.internal.Escape;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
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

  /** Whether the file may be one that was written with guards against formulas. */
  private boolean unguards;

  private boolean repeatsHeader;
  private boolean fitsEveryRow;
  private boolean explainsEveryCell;

  /** The columns are the user's choice of the two ends, or none. */
  public EdgeListParser(Text text, Supplier<@Nullable String> source, List<String> columns) {
    this.columns = columns;
    this.text = text;
    this.lines = new EdgeLines(text, source);
    this.draft = Draft.start(text);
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
  public @Nullable Draft next() {
    List<EdgeLines.Line> top =
        Stream.generate(lines::next).limit(SAMPLE).takeWhile(Objects::nonNull).toList();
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
    explainsEveryCell = layout.namesEnds();
    List<EdgeRow> preamble = sample.subList(0, layout.preamble());
    List<EdgeRow> data = CountRow.joined(sample.subList(layout.preamble(), sample.size()));
    if (data.isEmpty()) {
      throw text.error("there are no edges below the header; is the file cut short?");
    }
    read(layout, preamble, data, indented);
    Spellings.check(text, names, draft);
    if (draft.hasRemarks() || !explainsEveryCell) {
      String ends = (layout.source() + 1) + " and " + (layout.target() + 1);
      draft.readAs("an edge list with its ends in columns " + ends);
    }
    return draft.named(names.list());
  }

  private void read(Layout layout, List<EdgeRow> preamble, List<EdgeRow> top, boolean indented) {
    EdgeRow header = layout.header();
    boolean maySize = header == null && layout.endsComeFirst();
    CountRow size = maySize ? CountRow.of(text, top.get(0)) : null;
    boolean held = size != null && size.bounds(top.subList(1, top.size()));
    List<EdgeRow> data = top.subList(held ? 1 : 0, top.size());
    EdgeListDoubts doubts = new EdgeListDoubts(text, draft, names, layout, data);
    unguards = layout.hasDecisiveHeader();
    for (EdgeRow row : data) {
      add(row, layout, doubts);
    }
    for (EdgeLines.Line line = lines.next(); line != null; line = lines.next()) {
      add(row(line, indented), layout, doubts);
    }
    EdgeRow first = top.get(0);
    fitsEveryRow =
        size == null || size.edges() == draft.records() || first.width() == layout.width() || !held;
    explainsEveryCell |= layout.width() == 2 && preamble.isEmpty();
    if (size != null && !(held && size.apply(draft, names))) {
      if (held) {
        add(first, layout, doubts);
      }
      size.requireEdge(top, draft.records() - 1, names.size(), doubts.lone(first));
    }
    fitsEveryRow = true;
    lines.applyDeclared(names, draft);
    doubts.checkComments(lines.comments().stream().map(line -> row(line, true)).toList());
    for (EdgeLines.Line comment : lines.comments()) {
      if (comment.number() < first.line()) {
        String words = comment.text().replaceFirst("^[#%/]+", "");
        doubts.checkHeading(row(new EdgeLines.Line(comment.number(), words), true));
      }
    }
    for (EdgeRow row : preamble) {
      if (header == null) {
        CountRow.requireSize(text, row, names.size(), draft.records());
      }
      doubts.checkPassedOver(row, repeatsHeader);
    }
    if (header != null
        && columns.isEmpty()
        && !layout.endsComeFirst()
        && !layout.hasDecisiveHeader()) {
      doubts.checkNamedEnds(header);
    }
    doubts.checkColumns();
    doubts.checkFirstAndLast();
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
      repeatsHeader = true; // Files that were joined do.
      return;
    }
    lines.requireAddition(row);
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
        || ((stray || name.charAt(0) == '"') && !row.text().contains(Escape.csvQuoted(name)))) {
      throw text.wording.at(
          row.line(),
          "the name "
              + Wording.quote(name)
              + " holds a separator or a stray quote; give one edge a row, with one kind of"
              + " separator");
    }
    boolean guarded = unguards && name.charAt(0) == '\'' && Escape.needsApostrophe(name);
    return Normalizer.normalize(guarded ? name.substring(1) : name, Normalizer.Form.NFC);
  }
}
