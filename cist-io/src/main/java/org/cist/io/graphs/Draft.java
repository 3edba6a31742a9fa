package org.cist.io.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.io.internal.text.EdgeRecords;
import org.jspecify.annotations.Nullable;

/** A graph being read: its edges on primitive arrays, and what had to be dropped. */
final class Draft {
  /** A short string and the two references to it. */
  private static final int BYTES_PER_NAME = 56;

  private static final int BYTES_PER_EDGE = 16;

  private final Text text;
  private final String name;
  private final StoredNetwork.Builder builder;
  private final List<String> remarks = new ArrayList<>();
  private final @Nullable EdgeRecords listed;
  private long links;
  private long loops;
  private boolean directed;
  private boolean bothEnds;

  Draft(Text text, String name) {
    this.text = text;
    this.name = name;
    this.builder = StoredNetwork.builder(name);
    this.listed = text.recorder() == null ? null : new EdgeRecords();
  }

  /** Starts the first graph under the input's name, and a later one under its name and line. */
  static Draft start(Text text, boolean first) {
    return new Draft(text, first ? text.name() : text.name() + ":" + text.line());
  }

  /** Refuses a size past the limits. */
  static void requireSize(Text text, long vertices, long edges) {
    if (vertices > Limits.MAX_VERTICES || edges > Limits.MAX_EDGES) {
      Limits.requireStorable(text.where(text.line()), vertices, edges);
    }
  }

  /** Checks the size that a header declares, before any memory is taken for it. */
  void declare(long vertices, long edges) {
    requireSize(text, vertices, edges);
    Limits.requireHeap(
        text.where(text.line()) + ": the declared graph",
        BYTES_PER_NAME * vertices + BYTES_PER_EDGE * edges);
  }

  void edge(int u, int v) {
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
  void tree(long edges, String tree) {
    if (listed != null) {
      listed.assign(listed.size() - (int) edges, tree);
    }
  }

  /** Says that the graph to be accepted numbers its vertices otherwise than the edges did. */
  void renumber(int[] numbers) {
    if (listed != null) {
      listed.renumber(numbers);
    }
  }

  /** The edges so far, with loops and repeats. */
  long records() {
    return links + loops;
  }

  long loops() {
    return loops;
  }

  void directed() {
    directed = true;
  }

  /** Says that the format lists each edge twice, which is then no repeat. */
  void listedAtBothEnds() {
    bothEnds = true;
  }

  /** Adds to the note something that the user should be able to check. */
  void remark(String remark) {
    remarks.add(remark);
  }

  /** The graph whose vertices are named 0 to {@code order - 1}. */
  StoredNetwork fromZero(int order) {
    requireVertices(order);
    return builder.build(order);
  }

  /** The graph whose vertices are named 1 to {@code order}. */
  StoredNetwork fromOne(int order) {
    return named(IntStream.rangeClosed(1, order).mapToObj(Integer::toString).toList());
  }

  StoredNetwork named(List<String> names) {
    requireVertices(names.size());
    return builder.build(names);
  }

  private void requireVertices(int order) {
    if (order == 0) {
      throw text.error("the graph has no vertices; it needs at least one");
    }
  }

  /** Gives the note on a graph that has passed every check, and returns the graph. */
  Network accept(StoredNetwork graph) {
    BiConsumer<Network, EdgeRecords> recorder = text.recorder();
    if (recorder != null && listed != null) {
      recorder.accept(graph, listed);
      text.note(name, remarks);
      return graph;
    }
    long repeats = links - (bothEnds ? 2 : 1) * graph.edgeCount().longValue();
    text.drop(loops + repeats);
    List<String> dropped = new ArrayList<>();
    if (loops > 0) {
      dropped.add(count(loops, "loop"));
    }
    if (repeats > 0) {
      dropped.add(count(repeats, "repeated edge"));
    }
    if (directed && links > 0) {
      dropped.add("the directions of edges");
    }
    if (!dropped.isEmpty()) {
      remarks.add(0, "dropped " + String.join(", ", dropped));
    }
    text.note(name, remarks);
    return graph;
  }

  static String vertices(long number) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? "vertex" : "vertices");
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
