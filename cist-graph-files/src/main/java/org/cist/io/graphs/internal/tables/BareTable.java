package org.cist.io.graphs.internal.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.StoredNetwork;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A table that does not say what it is. Each layout's reader sees every line, in one pass, and
 * drops out at the first that it cannot account for. If those that are left agree, the table is
 * read; otherwise it is refused with each reading and the option that selects it.
 */
public final class BareTable implements Parser {
  private final Text text;
  private final List<TableReader> fitting;

  /** Why a reader that took every line refused the whole. */
  private String nearMiss = "";

  private boolean unreadable;
  private @Nullable Deque<Draft> chosen;
  private boolean ended;

  public BareTable(Text text) {
    this.text = text;
    this.fitting =
        new ArrayList<>(
            List.of(
                new AdjacencyListReader(text, false),
                new MatrixReader(text, false),
                NumberedRowsReader.metis(text, false),
                NumberedRowsReader.headless(text, 0, false),
                NumberedRowsReader.headless(text, 1, false),
                new LglReader(text, false)));
  }

  @Override
  public @Nullable Draft next() {
    if (chosen == null) {
      chosen = choose();
    }
    return chosen.poll();
  }

  private Deque<Draft> choose() {
    long top = text.nextLine();
    EdgeListParser edges = new EdgeListParser(text, this::line, List.of());
    Deque<Draft> graphs = new ArrayDeque<>();
    try {
      Optional.ofNullable(edges.next()).ifPresent(graphs::add);
    } catch (InputException refusal) {
      if (unreadable || refusal.limit().isPresent()) {
        throw refusal;
      }
      return withoutEdgeList(top, refusal, edges);
    }
    // An unusual reading counts only against an edge list that leaves cells unexplained.
    fitting.removeIf(reader -> reader.doubt() != null && edges.explainsEveryCell());
    if (!graphs.isEmpty() && !allGive(graphs)) {
      throw ambiguous(top, " with " + size(graphs), "");
    }
    return graphs;
  }

  /** An edge list that fits every row was refused for a doubt, and so is still a reading. */
  private Deque<Draft> withoutEdgeList(long top, InputException refusal, EdgeListParser edges) {
    while (!fitting.isEmpty() && !ended) {
      line();
    }
    if (fitting.isEmpty()) {
      throw edges.explainsEveryCell()
          ? refusal
          : new InputException(refusal.getMessage() + nearMiss, refusal);
    }
    if (edges.fitsEveryRow()) {
      throw ambiguous(
          top, "", edges.explainsEveryCell() ? "" : " " + text.wording.option("columns 1,2"));
    }
    if (fitting.stream().anyMatch(reader -> reader.doubt() == null)) {
      fitting.removeIf(reader -> reader.doubt() != null);
      TableReader reader = fitting.get(0);
      if (allGive(reader.graphs)) {
        reader.graphs.forEach(found -> found.readAs(reader.title));
        return reader.graphs;
      }
    }
    throw new InputException(
        refusal.getMessage() + ". If it is no edge list, it may be " + readings(), refusal);
  }

  /** The next line, which each reader that still fits has seen. */
  private @Nullable String line() {
    if (ended) {
      return null;
    }
    unreadable = true;
    String line = text.readLine();
    unreadable = false;
    ended = line == null;
    fitting.removeIf(reader -> !fits(reader, line));
    return line;
  }

  private boolean fits(TableReader reader, @Nullable String line) {
    try {
      reader.feed(line);
      return !ended || !reader.graphs.isEmpty();
    } catch (InputException misfit) {
      if (ended && nearMiss.isEmpty() && !reader.format.startsWith("neighbours")) {
        nearMiss = ". Nor is it " + reader.title + ": " + misfit.getMessage();
      }
      return false;
    }
  }

  private InputException ambiguous(long line, String size, String columns) {
    return text.wording.at(
        line,
        "this table may be an edge list%s (%s), or %s; give the one that is meant",
        size,
        text.wording.option("format edgelist" + columns),
        readings());
  }

  private String readings() {
    List<String> readings = new ArrayList<>();
    for (TableReader reader : fitting) {
      String though = reader.doubt() == null ? "" : ", though " + reader.doubt();
      String option = text.wording.option("format " + reader.format);
      readings.add(reader.title + " with " + size(reader.graphs) + though + " (" + option + ")");
    }
    return String.join(", or ", readings);
  }

  private static String size(Deque<Draft> graphs) {
    Draft first = graphs.element();
    return graphs.size() > 1
        ? Wording.count(graphs.size(), "graph")
        : Wording.count(first.graph().order(), "vertex")
            + " and "
            + Wording.count(first.edges(), "edge");
  }

  private boolean allGive(Deque<Draft> graphs) {
    return fitting.stream().allMatch(reader -> agree(graphs, reader.graphs));
  }

  private static boolean agree(Deque<Draft> some, Deque<Draft> others) {
    Iterator<Draft> other = others.iterator();
    return some.size() == others.size() && some.stream().allMatch(one -> same(one, other.next()));
  }

  /** Whether two graphs have the same names and the same edges between them. */
  private static boolean same(Draft a, Draft b) {
    return a.edges() == b.edges() && neighbours(a.graph()).equals(neighbours(b.graph()));
  }

  private static Map<String, Set<String>> neighbours(StoredNetwork graph) {
    Map<String, Set<String>> all = new HashMap<>();
    for (int v = 0; v < graph.order(); v++) {
      IntStream arcs = IntStream.range(graph.firstArc(v), graph.firstArc(v + 1));
      all.put(
          graph.label(v), arcs.map(graph::head).mapToObj(graph::label).collect(Collectors.toSet()));
    }
    return all;
  }
}
