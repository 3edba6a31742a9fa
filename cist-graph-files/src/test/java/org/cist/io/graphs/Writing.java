package org.cist.io.graphs;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cist.core.Network;

/** The pieces from which each {@link Habit} writes a graph. */
final class Writing {
  private Writing() {}

  interface Row {
    String of(int v, int[] neighbours);
  }

  interface Pair {
    String of(int u, int v);
  }

  static String letter(int v) {
    return Character.toString('a' + v);
  }

  static int[] vertices(Network graph) {
    return IntStream.range(0, graph.order()).toArray();
  }

  static int[] later(int v, int[] neighbours) {
    return IntStream.of(neighbours).filter(w -> w > v).toArray();
  }

  static String join(int[] values, String separator, IntFunction<String> spelling) {
    return IntStream.of(values).mapToObj(spelling).collect(joining(separator));
  }

  static String each(int[] values, String before, IntFunction<String> spelling) {
    return join(values, "", v -> before + spelling.apply(v));
  }

  static int[] neighbours(Network graph, int v) {
    return IntStream.of(vertices(graph)).filter(w -> graph.adjacent(v, w)).toArray();
  }

  static String rows(Network graph, Row row) {
    return join(vertices(graph), "", v -> row.of(v, neighbours(graph, v)));
  }

  static String edges(Network graph, String separator, Pair pair) {
    return IntStream.of(vertices(graph))
        .boxed()
        .flatMap(u -> IntStream.of(later(u, neighbours(graph, u))).mapToObj(v -> pair.of(u, v)))
        .collect(joining(separator));
  }

  static String matrix(Network graph, IntFunction<String> start, String gap, String end) {
    return join(
        vertices(graph),
        "",
        v ->
            start.apply(v)
                + join(vertices(graph), gap, w -> graph.adjacent(v, w) ? "1" : "0")
                + end);
  }

  static String listg(Network graph) {
    return rows(
        graph,
        (v, ns) ->
            "  "
                + v
                + " :"
                + join(
                    IntStream.range(0, ns.length).toArray(),
                    "",
                    i -> (i % 8 == 7 ? "\n  " : " ") + ns[i])
                + ";\n");
  }

  static String planar(Network graph, IntFunction<String> entry) {
    return entry.apply(graph.order())
        + rows(graph, (v, ns) -> join(ns, "", w -> entry.apply(w + 1)) + entry.apply(0));
  }

  static String nodes(Network graph) {
    return join(vertices(graph), "", v -> "<node id='" + v + "'/>");
  }
}
