package org.cist.io.graphs.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.Limits;
import org.cist.core.StoredNetwork;
import org.jspecify.annotations.Nullable;

/** A graph being read, and then the graph, with what had to be dropped or assumed. */
public final class Draft {
  /** A short string and the two references to it. */
  private static final int BYTES_PER_NAME = 56;

  private static final int BYTES_PER_EDGE = 16;

  private final Text text;
  private final StoredNetwork.Builder builder;
  private final List<String> remarks = new ArrayList<>();
  private final @Nullable EdgeRecords listed;
  private @Nullable String reading;
  private @Nullable StoredNetwork graph;
  private long links;
  private long loops;
  private boolean directed;
  private boolean bothEnds;

  private Draft(Text text, String name) {
    this.text = text;
    this.builder = StoredNetwork.builder(name);
    this.listed = text.recordsEdges ? new EdgeRecords() : null;
  }

  /** Starts a graph under the input's name and a number, which is mostly that of its line. */
  public static Draft numbered(Text text, long number) {
    return new Draft(text, text.wording.name() + ":" + number);
  }

  /** Starts the first graph under the input's name, and after one is handed over, with its line. */
  public static Draft start(Text text) {
    return text.gaveGraph ? numbered(text, text.line()) : new Draft(text, text.wording.name());
  }

  /** Refuses a size past the limits. */
  public static void requireSize(Text text, long vertices, long edges) {
    if (vertices > Limits.MAX_VERTICES || edges > Limits.MAX_EDGES) {
      Limits.requireStorable(text.wording.where(text.line()), vertices, edges);
    }
  }

  /** Checks the size that a header declares, before any memory is taken for it. */
  public void declare(long vertices, long edges) {
    requireSize(text, vertices, edges);
    Limits.requireHeap(
        text.wording.where(text.line()) + ": the declared graph",
        BYTES_PER_NAME * vertices + BYTES_PER_EDGE * edges);
  }

  /** Adds an edge, which may be a loop or a repeat. */
  public void edge(int u, int v) {
    if (u == v) {
      loops++;
    } else {
      requireSize(text, 0, ++links);
      builder.edge(u, v);
    }
    if (listed != null) {
      listed.add(u, v);
    }
  }

  /** Gives the last few edges their attribute {@code tree}, if edges are being recorded. */
  public void tree(long edges, String tree) {
    if (listed != null) {
      listed.assign(listed.size() - (int) edges, tree);
    }
  }

  /** Finishes with another graph, made from the finished one. */
  public Draft replacedBy(StoredNetwork other) {
    graph = other;
    return this;
  }

  /** Says that the final graph numbers its vertices otherwise than the edges did. */
  public void renumber(int[] numbers) {
    if (listed != null) {
      listed.renumber(numbers);
    }
  }

  /** The edges so far, with loops and repeats. */
  public long records() {
    return links + loops;
  }

  /** The loops so far. */
  public long loops() {
    return loops;
  }

  /** Says that the edges have directions. */
  public void directed() {
    directed = true;
  }

  /** Says that the format lists each edge twice, which is then no repeat. */
  public void listedAtBothEnds() {
    bothEnds = true;
  }

  /** Adds to the note something that the user should be able to check. */
  public void remark(String remark) {
    remarks.add(remark);
  }

  /** Says what a table was taken for, as in "an adjacency list". */
  public void readAs(String layout) {
    reading = "read as " + layout;
  }

  /** Whether anything was assumed that the user should check. */
  public boolean hasRemarks() {
    return !remarks.isEmpty();
  }

  /** What a table was taken for, if that was an assumption. */
  public Optional<String> reading() {
    return Optional.ofNullable(reading);
  }

  /** Finishes the graph, with vertices named 0 to {@code order - 1}. */
  public Draft fromZero(int order) {
    requireVertices(order);
    graph = builder.build(order);
    return this;
  }

  /** Finishes the graph, with vertices named 1 to {@code order}. */
  public Draft fromOne(int order) {
    return named(IntStream.rangeClosed(1, order).mapToObj(Integer::toString).toList());
  }

  /** Finishes the graph, with named vertices. */
  public Draft named(List<String> names) {
    requireVertices(names.size());
    graph = builder.build(names);
    return this;
  }

  /** The finished graph. */
  public StoredNetwork graph() {
    return Objects.requireNonNull(graph);
  }

  /** The number of edges of the finished graph. */
  public long edges() {
    return graph().edgeCount().longValue();
  }

  private void requireVertices(int order) {
    if (order == 0) {
      throw text.error("the graph has no vertices; it needs at least one");
    }
  }

  /** The number of loops and repeated edges. */
  public long dropped() {
    return loops + Math.max(0, links - (bothEnds ? 2 : 1) * edges());
  }

  /** The edges as the file lists them. The text must record edges. */
  public EdgeRecords listed() {
    return Objects.requireNonNull(listed);
  }

  /** What was dropped or assumed, a clause for each. Where edges are recorded, none is dropped. */
  public List<String> notes() {
    List<String> dropped = new ArrayList<>();
    if (loops > 0) {
      dropped.add(Wording.count(loops, "loop"));
    }
    if (dropped() > loops) {
      dropped.add(Wording.count(dropped() - loops, "repeated edge"));
    }
    if (directed && links > 0) {
      dropped.add("the directions of edges");
    }
    List<String> notes = new ArrayList<>(remarks);
    if (!dropped.isEmpty() && listed == null) {
      notes.add(0, "dropped " + String.join(", ", dropped));
    }
    if (text.usedLegacy()) {
      notes.add("the text is not UTF-8, so accents were read as Windows-1252");
    }
    return notes;
  }
}
