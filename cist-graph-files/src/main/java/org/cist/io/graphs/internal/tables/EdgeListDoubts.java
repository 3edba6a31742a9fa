package org.cist.io.graphs.internal.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
 * title or a total as an edge. Each is refused with the edit or the option that settles it. Whether
 * the table has another layout altogether is for {@link BareTable}.
 */
final class EdgeListDoubts {
  private static final String ADD_HEADER =
      "give one edge a row under a header such as 'source,target,weight', and quote names that hold"
          + " the separator";
  private static final int COMPARED_NAMES = 10_000;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|sum|count)s?\\b.*");

  private final Text text;
  private final Draft draft;
  private final Names names;
  private final Layout layout;
  private final List<EdgeRow> sample;
  private final @Nullable EdgeRow header;
  private final BitSet sources = new BitSet();
  private final BitSet recurring = new BitSet();
  private EdgeRow last;

  EdgeListDoubts(Text text, Draft draft, Names names, Layout layout, List<EdgeRow> sample) {
    this.text = text;
    this.draft = draft;
    this.names = names;
    this.layout = layout;
    this.sample = sample;
    this.header = layout.header();
    this.last = sample.get(0);
    if (!layout.namesEnds() && isLikeAMatrix(layout.width())) {
      throw refuse(
          last,
          "is more like a row of a matrix or of neighbours than an edge; write an incidence matrix"
              + " as a list of edges, and if each row is one edge, name its ends, as in "
              + columns(0, 1));
    }
  }

  /** Unnamed columns pass as attributes only if they are few, and do not hold all there is. */
  private boolean isLikeAMatrix(int width) {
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
    return zerosAndOnes || (width > 6 && last.cells().stream().skip(1).allMatch(Tokens::isNumber));
  }

  /** Takes a row with its two vertices, and the number of vertices before it. */
  void see(EdgeRow row, int u, int v, int known) {
    last = row;
    sources.set(u);
    recurring.set(u, u < known);
    recurring.set(v, v < known);
    if (row.width() != layout.width()
        && (header == null || row.width() > header.width())
        && !onlyLacksOrAddsAttributes(row)) {
      String cells = Wording.count(row.width(), "cell");
      throw refuse(
          row, "has " + cells + " where other rows have " + layout.width() + "; " + ADD_HEADER);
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

  /** A comment sign may also start a name. */
  void checkComments(List<EdgeRow> comments) {
    for (EdgeRow comment : comments) {
      if (comment.cell(0).length() > 1 && names.contains(comment.cell(0))) {
        throw refuse(
            comment, "may be a comment or an edge; put names that start with # or % in quotes");
      }
    }
    comments.stream()
        .filter(row -> row.width() == layout.width() && row.cell(0).matches("[#%]\\p{L}.*"))
        .filter(row -> names.contains(row.cell(1)) && !names.contains(row.cell(0).substring(1)))
        .findFirst()
        .ifPresent(row -> draft.remark("passed over " + row.place() + " as a comment"));
  }

  /** A row that was passed over must not read as an edge of this graph. */
  void checkPassedOver(EdgeRow row, boolean repeatsHeader) {
    boolean source = names.contains(row.cell(layout.source()));
    boolean target = names.contains(row.cell(layout.target()));
    boolean isHeader = row.equals(header);
    // A title above a header is no edge, though one of its words may name a vertex.
    boolean sure = isHeader ? layout.hasDecisiveHeader() && !repeatsHeader : header != null;
    if (sure ? source && target : source || target) {
      throw refuse(
          row,
          "may be a heading or an edge, since it names a vertex; start it with # if it is a"
              + " heading, or put the header 'from to' above it");
    }
    checkHeading(row);
    if (isHeader ? source || target : !row.text().startsWith("sep=")) {
      draft.remark("passed over " + row.place() + " as a heading");
    }
  }

  /** A heading that does not name the ends may still show that they are not the first columns. */
  void checkHeading(EdgeRow row) {
    if (!layout.namesEnds()
        && row.width() > 2
        && row.width() == layout.width()
        && Layout.pointsAway(row)) {
      throw refuse(
          row,
          "suggests that the first two columns are not the ends of an edge; give the numbers of"
              + " those, as in "
              + columns(row.width() - 2, row.width() - 1));
    }
  }

  /** Headings that point away from the first two columns never overrule those in silence. */
  void checkNamedEnds(EdgeRow headings) {
    if (layout.firstTwoMayBeEnds(headings, sample)) {
      throw refuse(
          headings,
          "may have the ends of an edge in two places; give "
              + columns(0, 1)
              + " or "
              + columns(layout.source(), layout.target()));
    }
    String source = Wording.quote(headings.cell(layout.source()));
    draft.remark(
        "took the ends from " + source + " and " + Wording.quote(headings.cell(layout.target())));
  }

  /** The columns that nothing names must not do as well for the ends as the first two. */
  void checkColumns() {
    long rows = draft.records();
    boolean rowIds = rows > 2 && sources.cardinality() == rows;
    boolean linked = EdgeRow.overlap(sample, 0, 1);
    if (header != null
        && rowIds
        && layout.width() == header.width() + 1
        && (!linked || EdgeRow.overlap(sample, 1, 2))) {
      throw refuse(
          header,
          "names one column fewer than the rows have, and their first may be a row number; name"
              + " every column");
    }
    int named = header != null ? header.width() : layout.namesEnds() ? layout.width() : 2;
    for (int column = named; column < layout.width(); column++) {
      String first = sample.get(0).cell(column);
      boolean attribute = layout.width() == 3 && (Tokens.isNumber(first) || first.startsWith("{"));
      if (Separator.isChain(sample.get(0).text()) || (header == null && rows == 1 && !attribute)) {
        throw refuse(sample.get(0), "seems to hold several edges; " + ADD_HEADER);
      }
      Set<String> cells = EdgeRow.column(sample, column);
      List<String> vertices = cells.stream().filter(names::contains).toList();
      // Small weights are often the names of vertices too, but then some source has two rows.
      boolean ofVertices =
          !vertices.stream().allMatch(Tokens::isNumber)
              || (header == null && vertices.size() > 1 && (rowIds || oneEndIsATag()));
      // Vertices may count from 0 where rows count from 1.
      if (ofVertices
          && (!linked || cells.stream().allMatch(c -> c.equals("0") || names.contains(c)))) {
        int other = EdgeRow.overlap(sample, 1, column) ? 1 : 0;
        throw refuse(
            sample.get(0),
            "starts a table with vertices after its first two cells, which may then not be the"
                + " edge; if each row is one edge, give "
                + columns(0, 1)
                + " or "
                + columns(other, column));
      }
    }
  }

  private String columns(int source, int target) {
    return text.wording.option("columns " + (source + 1) + "," + (target + 1));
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
        && draft.records() > 1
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
            .limit(COMPARED_NAMES)
            .filter(name -> !ends.contains(name) || !lone.contains(name))
            .map(EdgeListDoubts::shape)
            .collect(Collectors.toSet());
    boolean strange =
        lone.stream().anyMatch(name -> shape(name).equals("word") || !shapes.contains(shape(name)));
    if (!strange
        || draft.records() < 3
        || ends.get(0).equals(ends.get(1))
        || (header != null && lone.size() < 2 && !TOTAL.matcher(ends.get(0)).matches())) {
      return;
    }
    boolean onlyWord = !shapes.contains("word") && shape(lone.get(0)).equals("word");
    if (lone.size() == 2
        || onlyWord
        || shapes.equals(Set.of("#"))
        || TOTAL.matcher(ends.get(0)).matches()) {
      String name = lone.stream().filter(n -> !Tokens.isNumber(n)).findFirst().orElse(lone.get(0));
      throw refuse(
          row,
          ("may be %1$s or an edge, since %2$s occurs nowhere else; start the line with # if it is"
                  + " %1$s, or write it twice if it is an edge")
              .formatted(role, Wording.quote(name)));
    }
    draft.remark("read " + row.place() + " as an edge (start it with # if it is " + role + ")");
  }

  /** The ends of a row that are in no other. */
  List<String> lone(EdgeRow row) {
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
