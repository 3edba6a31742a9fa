package org.cist.io.graphs.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Which rows and columns of an edge list may not be what they seem: other columns as the ends, or a
 * title, a size or a total as an edge. Each is refused with the edit or the option that settles it.
 * Whether the table has another layout altogether is for {@link BareTable}.
 */
final class EdgeListDoubts {
  private static final String ADD_HEADER =
      "give one edge a row under a header such as 'source,target,weight', and quote names that hold"
          + " the separator";
  private static final int KEPT_EXTRAS = 10_000;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|sum|count)s?\\b.*");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?i)((edge|link)["
              + " _]?)?(weight|cost|length|distance|capacity|type|time|timestamp|date|year)|(edge|link)(["
              + " _]?id)?");

  private final Text text;
  private final Draft draft;
  private final Names names;
  private final Layout layout;
  private final List<EdgeRow> sample;
  private final @Nullable EdgeRow header;

  /** Cells beside the ends that could be names, each with its first row. */
  private final Map<String, EdgeRow> extras = new LinkedHashMap<>();

  private final BitSet sources = new BitSet();
  private final BitSet recurring = new BitSet();
  private boolean sourceRepeats;
  private long rows;
  private EdgeRow last;

  EdgeListDoubts(Text text, Draft draft, Names names, Layout layout, List<EdgeRow> sample) {
    this.text = text;
    this.draft = draft;
    this.names = names;
    this.layout = layout;
    this.sample = sample;
    this.header = layout.header();
    this.last = sample.get(0);
    if (!layout.namesEnds()) {
      requireFewAttributes();
    }
  }

  /** Unnamed columns pass as attributes only if they are few, and do not hold all there is. */
  private void requireFewAttributes() {
    int width = layout.width();
    // The first row and the first column may hold a matrix's names.
    int firstRow = sample.size() > 2 ? 1 : 0;
    int firstColumn = width > 3 && sample.size() <= width ? firstRow : 0;
    boolean zerosAndOnes =
        width > 2
            && width + sample.size() > 5
            && sample.stream()
                .skip(firstRow)
                .flatMap(row -> row.cells().stream().skip(firstColumn))
                .allMatch(cell -> cell.matches("[01](\\.0*+([eE]\\+00)?)?"));
    boolean zeroDiagonal =
        IntStream.rangeClosed(0, 1)
            .anyMatch(
                shift ->
                    sample.size() > 2
                        && sample.size() <= width - shift
                        && IntStream.range(0, sample.size())
                            .allMatch(i -> sample.get(i).cell(i + shift).matches("[0.,-]*")));
    if (zerosAndOnes
        || zeroDiagonal
        || (width > 6 && sample.get(0).cells().stream().skip(1).allMatch(Tokens::isNumber))) {
      throw refuse(
          sample.get(0),
          "is more like a row of a matrix or of neighbours than an edge; write an incidence matrix"
              + " as a list of edges, and "
              + nameTheEnds());
    }
  }

  /** Takes a row with its two vertices, and the number of vertices before it. */
  void see(EdgeRow row, int u, int v, int known) {
    rows++;
    last = row;
    sourceRepeats |= sources.get(u);
    sources.set(u);
    recurring.set(u, u < known);
    recurring.set(v, v < known);
    int named = header != null ? header.width() : layout.namesEnds() ? layout.width() : 2;
    if (row.width() != layout.width()
        && (header == null || row.width() > named)
        && !onlyLacksOrAddsAttributes(row)) {
      throw refuse(
          row,
          "has "
              + Wording.count(row.width(), "cell")
              + " where other rows have "
              + layout.width()
              + "; "
              + ADD_HEADER);
    }
    for (int column = named; column < row.width() && extras.size() < KEPT_EXTRAS; column++) {
      if (!row.cell(column).isEmpty()) {
        extras.putIfAbsent(row.cell(column), row);
      }
    }
  }

  /** Whether what one row has more than another is no possible name: a fraction, or {...}. */
  private boolean onlyLacksOrAddsAttributes(EdgeRow row) {
    EdgeRow wider =
        row.width() > layout.width()
            ? row
            : sample.stream().filter(r -> r.width() == layout.width()).findFirst().orElse(row);
    return wider.cells().stream()
        .skip(Math.min(row.width(), layout.width()))
        .allMatch(c -> c.startsWith("{") || (Tokens.isNumber(c) && Tokens.natural(c) < 0));
  }

  /** A comment sign may also start a name, and TGF parts its nodes from its edges with one. */
  void checkComments(List<EdgeRow> comments) {
    boolean remarked = false;
    for (EdgeRow comment : comments) {
      if (comment.cell(0).length() > 1 && names.contains(comment.cell(0))) {
        throw refuse(
            comment, "may be a comment or an edge; put names that start with # or % in quotes");
      }
      if (comment.width() == layout.width()
          && comment.cell(0).matches("[#%]\\p{L}.*")
          && names.contains(comment.cell(1))
          && !names.contains(comment.cell(0).substring(1))
          && !remarked) {
        remarked = true;
        draft.remark(
            "passed over line " + comment.line() + ", " + comment.quoted() + ", as a comment");
      }
      List<EdgeRow> above = sample.stream().takeWhile(row -> row.line() < comment.line()).toList();
      if (comment.text().equals("#") && above.size() > 1 && above.size() < sample.size()) {
        Set<String> ids = above.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        if (ids.size() == above.size()
            && above.stream()
                .noneMatch(row -> ids.contains(row.cell(1)) && !row.cell(0).equals(row.cell(1)))
            && ids.containsAll(
                List.of(sample.get(above.size()).cell(0), sample.get(above.size()).cell(1)))) {
          throw refuse(
              comment, "seems to part the nodes of a TGF file from its edges; keep only the edges");
        }
      }
    }
  }

  /** A row that was passed over must not read as an edge of this graph. */
  void checkPreamble(List<EdgeRow> preamble) {
    for (EdgeRow row : preamble) {
      boolean source = names.contains(row.cell(layout.source()));
      boolean target = names.contains(row.cell(layout.target()));
      // A title above a header is no edge, though one of its words may name a vertex.
      if ((header == null || row.equals(header)) ? source || target : source && target) {
        throw refuse(
            row,
            "may be a heading or an edge, since it names a vertex; start it with # if it is a"
                + " heading, or put the header 'from to' above it");
      }
      List<Long> counts = Tokens.of(row.text()).stream().map(Tokens::natural).toList();
      if (header == null && counts.size() > 1 && !counts.contains(-1L)) {
        long edges = counts.get(counts.size() - 1);
        if (counts.get(0) != names.size() || (edges != rows && 2 * edges != rows)) {
          throw refuse(
              row,
              "may be the size of the graph, but the rows below have "
                  + Wording.count(names.size(), "vertex")
                  + " and "
                  + Wording.count(rows, "edge")
                  + "; keep only the rows that are edges, and write a vertex without edges as a"
                  + " loop");
        }
      }
      if (!layout.namesEnds()) {
        checkHeading(row);
      }
      if (!row.equals(header) && !row.text().startsWith("sep=")) {
        draft.remark("passed over line " + row.line() + ", " + row.quoted() + ", as a heading");
      }
    }
  }

  /** A heading that does not name the ends may still show that they are not the first columns. */
  void checkHeading(EdgeRow row) {
    if (row.width() > 2
        && row.width() == layout.width()
        && (ATTRIBUTE.matcher(row.cell(0)).matches()
            || ATTRIBUTE.matcher(row.cell(1)).matches()
            || Layout.namesLaterEnds(row))) {
      throw refuse(
          row, "suggests that the first two columns are not the ends of an edge; " + nameTheEnds());
    }
  }

  /** The first row, read as an edge, must not give the size of the rows below it. */
  void checkNotSize(EdgeRow row) {
    long a = Tokens.natural(row.cell(0));
    long b = Tokens.natural(row.cell(row.width() - 1));
    boolean square = row.width() == 3 && row.cell(0).equals(row.cell(1));
    if (a < 0 || b < 0 || rows < 3 || !(row.width() == 2 || square)) {
      return;
    }
    List<String> lone = lone(row);
    int order = names.size() - lone.size();
    LongPredicate countsRows = edges -> edges == rows - 1 || 2 * edges == rows - 1;
    if ((a == order && b == rows - 1)
        || (!lone.isEmpty()
            && rows > 3
            && ((a == order && (countsRows.test(b) || (b > a && lone.contains(row.cell(1)))))
                || (b == order && countsRows.test(a))))) {
      throw refuse(
          row,
          "may be an edge or the size of the graph; start the line with # if it is a size and the"
              + " file is whole, or put the header 'source target' above it if it is an edge");
    }
  }

  /** The cells beside the ends must not look like ends themselves. */
  void checkColumns() {
    if (header != null && rows > 2 && !sourceRepeats && layout.width() == header.width() + 1) {
      throw refuse(
          header,
          "names one column fewer than the rows have, and their first may be a row number; name"
              + " every column");
    }
    for (Map.Entry<String, EdgeRow> extra : extras.entrySet()) {
      String cell = extra.getKey();
      boolean chain =
          Separator.isArrow(cell) && Separator.isArrow(wordAfterFirst(extra.getValue()));
      boolean attribute = layout.width() == 3 && (Tokens.isNumber(cell) || cell.startsWith("{"));
      if (chain || (header == null && rows == 1 && !attribute)) {
        throw refuse(extra.getValue(), "seems to hold several edges; " + ADD_HEADER);
      }
    }
    List<String> vertices = extras.keySet().stream().filter(names::contains).toList();
    // Small weights are often the names of vertices too, but then some source has two rows.
    boolean listLike =
        header == null && rows > 2 && vertices.size() > 1 && (!sourceRepeats || oneEndIsATag());
    for (String cell : vertices) {
      if (listLike || !Tokens.isNumber(cell)) {
        throw refuse(
            requireNonNull(extras.get(cell)),
            "has the vertex "
                + Wording.quote(cell)
                + " after its first two cells, which may then not be the edge; "
                + nameTheEnds());
      }
    }
  }

  private String nameTheEnds() {
    return "if each row is one edge, give the numbers of its two columns, as in "
        + text.wording.option("columns " + likelyEnds());
  }

  /** The two columns that have the most values in common. */
  private String likelyEnds() {
    List<Set<String>> values =
        IntStream.range(0, Math.min(layout.width(), 20))
            .mapToObj(i -> sample.stream().map(row -> row.cell(i)).collect(Collectors.toSet()))
            .toList();
    String best = "1,2";
    long most = 0;
    for (int i = 0; i < values.size(); i++) {
      for (int j = i + 1; j < values.size(); j++) {
        long shared = values.get(i).stream().filter(values.get(j)::contains).count();
        if (shared > most) {
          most = shared;
          best = (i + 1) + "," + (j + 1);
        }
      }
    }
    return best;
  }

  private static String wordAfterFirst(EdgeRow row) {
    return Tokens.of(row.text()).stream().skip(1).findFirst().orElse("");
  }

  /** As in "edge 1 2" and "1 knows 2": one end is always a number, and the other never. */
  private boolean oneEndIsATag() {
    boolean numberFirst = Tokens.isNumber(sample.get(0).cell(0));
    return sample.stream()
        .allMatch(
            row ->
                Tokens.isNumber(row.cell(0)) == numberFirst
                    && Tokens.isNumber(row.cell(1)) != numberFirst);
  }

  void checkFirstAndLast() {
    if (header == null
        && last.width() == 2
        && last.cell(0).equals(last.cell(1))
        && last.cell(0).matches("0|-1")
        && rows > 1
        && !lone(last).isEmpty()) {
      throw refuse(
          last,
          "may mark the end of the list, or give a vertex without edges; remove it if it is a mark,"
              + " or write it twice if it is a vertex");
    }
    if (header == null) {
      checkOutlier(sample.get(0), "a heading");
    }
    if (!last.equals(sample.get(0))) {
      checkOutlier(last, "a footer");
    }
  }

  /**
   * The first and the last row are suspect if they have a name unlike all others, and only there.
   */
  private void checkOutlier(EdgeRow row, String role) {
    List<String> ends = List.of(row.cell(layout.source()), row.cell(layout.target()));
    List<String> lone = lone(row);
    Set<String> shapes =
        names.list().stream()
            .limit(KEPT_EXTRAS)
            .filter(name -> !ends.contains(name) || !lone.contains(name))
            .map(EdgeListDoubts::shape)
            .collect(Collectors.toSet());
    boolean strange =
        lone.stream().anyMatch(name -> shape(name).equals("word") || !shapes.contains(shape(name)));
    if (!strange
        || rows < 3
        || ends.get(0).equals(ends.get(1))
        || (header != null && lone.size() < 2 && !TOTAL.matcher(ends.get(0)).matches())) {
      return;
    }
    boolean onlyWord = !shapes.contains("word") && shape(lone.get(0)).equals("word");
    if (lone.size() == 2
        || onlyWord
        || shapes.equals(Set.of("#"))
        || TOTAL.matcher(ends.get(0)).matches()) {
      throw refuse(
          row,
          "may be "
              + role
              + " or an edge, since "
              + Wording.quote(
                  lone.stream().filter(n -> !Tokens.isNumber(n)).findFirst().orElse(lone.get(0)))
              + " occurs nowhere else; start the line with # if it is "
              + role
              + ", or write it twice if it is an edge");
    }
    draft.remark(
        "read line "
            + row.line()
            + ", "
            + row.quoted()
            + ", as an edge (start it with # if it is "
            + role
            + ")");
  }

  /** The ends of a row that are in no other. */
  private List<String> lone(EdgeRow row) {
    return Stream.of(row.cell(layout.source()), row.cell(layout.target()))
        .distinct()
        .filter(name -> names.contains(name) && !recurring.get(names.find(name)))
        .toList();
  }

  /** What a name is like: a number, a letter, a pattern with digits such as "r#", or a word. */
  private static String shape(String name) {
    String pattern = name.replaceAll("-?\\d+", "#");
    return !pattern.equals(name) ? pattern : name.length() == 1 ? "letter" : "word";
  }

  private InputException refuse(EdgeRow row, String why) {
    return text.wording.at(row.line(), row.quoted() + " " + why);
  }
}
