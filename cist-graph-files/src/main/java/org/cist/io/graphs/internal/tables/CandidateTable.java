package org.cist.io.graphs.internal.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.CandidateLink;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.VertexIndex;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * An edge list over the names of a given graph, with costs. Only a header and the titles above it
 * are passed over, since a lost candidate could make the rest impossible.
 */
public final class CandidateTable {
  private static final int SAMPLE = 1000;
  private static final String HEADER = "source,target,cost";

  /** Headings of the costs; the second only where there is none of the first. */
  private static final List<Pattern> COST_HEADINGS =
      Stream.of("costs?|price|kosten", "weight|length|distance|km")
          .map(words -> Pattern.compile("(?is)(.*\\P{L})?(link|edge)?(" + words + ")(\\P{L}.*)?"))
          .toList();

  private final Text text;
  private final Network network;
  private final VertexIndex index;
  private final boolean priced;
  private final Map<Long, CandidateLink> links = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private Separator separator = Separator.COMMA;
  private long loops;
  private long existing;
  private long repeats;

  /** Unless it is {@code priced}, each link costs 1. */
  public CandidateTable(Text text, Network network, boolean priced) {
    this.text = text;
    this.network = network;
    this.index = new VertexIndex(network);
    this.priced = priced;
  }

  /** The links that are new, each once. */
  public List<CandidateLink> read(Consumer<String> notes) {
    EdgeLines lines = new EdgeLines(text, text::readLine);
    List<EdgeLines.Line> top =
        Stream.generate(lines::next).limit(SAMPLE).takeWhile(Objects::nonNull).toList();
    separator = Separator.of(top.stream().map(EdgeLines.Line::text).toList());
    List<EdgeRow> sample = top.stream().map(this::row).toList();
    Layout layout = layout(sample);
    if (sample.size() == layout.preamble()) {
      throw new InputException(
          "%s lists no links; expected a row of %s for each", text.wording.name(), HEADER);
    }
    int column = costColumn(layout);
    CostColumn costs = column < 0 ? null : new CostColumn(text.wording, column);
    for (EdgeRow row : sample.subList(layout.preamble(), sample.size())) {
      add(row, layout, costs);
    }
    for (EdgeLines.Line line = lines.next(); line != null; line = lines.next()) {
      add(row(line), layout, costs);
    }
    if (costs != null) {
      costs.requireDecimalMarks(separator == Separator.SEMICOLON);
    }
    for (EdgeLines.Line comment : lines.comments()) {
      if (ends(row(comment), layout) == 2) {
        throw text.wording.at(
            comment.number(), "this link reads as a comment; put its first name in quotes");
      }
    }
    note(notes);
    return List.copyOf(links.values());
  }

  private EdgeRow row(EdgeLines.Line line) {
    return new EdgeRow(line.number(), line.text(), separator.split(line.text(), false));
  }

  /** How many of a row's two ends are vertices. */
  private long ends(EdgeRow row, Layout layout) {
    return EdgeRow.cells(List.of(row), layout.source(), layout.target()).filter(index::has).count();
  }

  private Layout layout(List<EdgeRow> sample) {
    Layout found = Layout.of(sample);
    EdgeRow header = found.header();
    if (header == null || (!found.hasDecisiveHeader() && ends(header, found) > 0)) {
      return new Layout(0, null, 0, 1, found.width(), false);
    }
    for (EdgeRow title : sample.subList(0, found.preamble() - 1)) {
      if (ends(title, found) == 2) {
        throw text.wording.at(title.line(), "this link stands above the header; move it below");
      }
    }
    if (header.width() == 2 && ends(header, found) == 2) {
      remarks.add("read " + header.place() + " as the header");
    }
    return found;
  }

  /** The column of the costs, or -1 if each link costs 1. */
  private int costColumn(Layout layout) {
    EdgeRow header = layout.header();
    if (header == null) {
      return priced && layout.width() > 2 ? 2 : -1;
    }
    for (Pattern heading : COST_HEADINGS) {
      int[] columns =
          IntStream.range(0, header.width())
              .filter(i -> i != layout.source() && i != layout.target())
              .filter(i -> heading.matcher(header.cell(i)).matches())
              .toArray();
      if (columns.length == 0) {
        continue;
      }
      String name = Wording.quote(header.cell(columns[0]));
      if (!priced) {
        remarks.add("the column " + name + " is not used");
        return -1;
      }
      int[] exact =
          IntStream.of(columns).filter(i -> header.cell(i).equalsIgnoreCase("cost")).toArray();
      if (exact.length == 1) {
        return exact[0];
      }
      if (columns.length > 1) {
        throw text.wording.at(
            header.line(),
            "%s and %s may both be the costs; call just one column 'cost'",
            name,
            Wording.quote(header.cell(columns[1])));
      }
      remarks.add("took the costs from the column " + name);
      return columns[0];
    }
    if (priced && header.width() > 2) {
      remarks.add("no column is called 'cost', so each link costs 1");
    }
    return -1;
  }

  private void add(EdgeRow row, Layout layout, @Nullable CostColumn costs) {
    EdgeRow header = layout.header();
    if (header != null && row.cells().equals(header.cells()) && ends(row, layout) < 2) {
      return;
    }
    if (row.cell(layout.source()).isEmpty() || row.cell(layout.target()).isEmpty()) {
      throw text.wording.at(
          row.line(), "%s does not name two vertices; expected %s", row.quoted(), HEADER);
    }
    int width = header != null ? header.width() : priced && costs == null ? 2 : 3;
    if (row.width() > width) {
      throw text.wording.at(
          row.line(),
          "%s has %d cells, where %d are expected; name each column in a header such as %s, and"
              + " quote a cell that holds a separator",
          row.quoted(),
          row.width(),
          width,
          HEADER);
    }
    String place = text.wording.where(row.line());
    int u = index.inCell(row.cell(layout.source()), place);
    int v = index.inCell(row.cell(layout.target()), place);
    double cost = costs == null ? 1 : costs.cost(row);
    if (u == v) {
      loops++;
    } else if (network.adjacent(u, v)) {
      existing++;
    } else {
      links.merge(
          (long) Math.min(u, v) * network.order() + Math.max(u, v),
          new CandidateLink(u, v, cost),
          (first, again) -> {
            repeats++;
            return again.cost() < first.cost() ? again : first;
          });
    }
  }

  private void note(Consumer<String> notes) {
    if (existing > 0) {
      remarks.add("dropped " + Wording.count(existing, "link") + " that the graph has");
    }
    if (loops > 0) {
      remarks.add("dropped " + Wording.count(loops, "loop"));
    }
    if (repeats > 0) {
      remarks.add(
          "dropped "
              + Wording.count(repeats, "repeated link")
              + (priced ? ", keeping the cheapest" : ""));
    }
    if (!remarks.isEmpty()) {
      notes.accept(text.wording.name() + ": " + String.join("; ", remarks));
    }
  }
}
