package org.cist.io.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Network;

/** A graph and what a picture shows on it. A view adds the places. */
abstract sealed class Subject permits ShownTrees, WeakSpots {
  /** The band under an edge that was added. */
  static final Pen ADDED = Pen.solid(new Colour(0xF5D547), 7);

  static final Pen UNUSED = Pen.solid(Colour.FAINT, 0.6);

  /** Leaves each edge to find its own way round the vertices. */
  static final Router ANY_WAY = (u, v) -> List.of();

  /** Gives an edge its course, from the smaller id to the larger. */
  @FunctionalInterface
  interface Router {
    List<Curve> between(int u, int v);
  }

  abstract Network network();

  abstract String title();

  abstract Symbol symbolAt(int vertex);

  /** The pen of an edge, unless it plays no part. */
  abstract Optional<Pen> penOf(int u, int v);

  /** Explains just what occurs. */
  abstract Legend legend(List<Sketch.Vertex> vertices, List<Picture.Edge> edges);

  /** Every edge of the graph, between the nodes whose indices are the vertex ids. */
  final List<Picture.Edge> edges(Router router) {
    List<Picture.Edge> edges = new ArrayList<>();
    for (int u = 0; u < network().order(); u++) {
      for (int port = 0; port < network().degree(u); port++) {
        int v = (int) network().neighbour(u, port);
        if (u < v) {
          Optional<Pen> pen = penOf(u, v);
          boolean added = network().hints().isAdded(u, v);
          edges.add(
              new Picture.Edge(
                  u, v, router.between(u, v), pen.orElse(UNUSED), "", added, pen.isEmpty()));
        }
      }
    }
    return edges;
  }

  /** The whole graph, with each vertex under its name. */
  final Sketch sketch(
      Sketch.Freedom freedom, IntFunction<Point> place, Router router, List<String> notes) {
    List<Sketch.Vertex> vertices =
        IntStream.range(0, network().order())
            .mapToObj(v -> new Sketch.Vertex(place.apply(v), network().label(v), symbolAt(v)))
            .toList();
    return sketch(freedom, vertices, edges(router), List.of(), notes);
  }

  /** A sketch whose legend ends with a view's own notes. */
  final Sketch sketch(
      Sketch.Freedom freedom,
      List<Sketch.Vertex> vertices,
      List<Picture.Edge> edges,
      List<Picture.Frame> frames,
      List<String> notes) {
    Legend own = legend(vertices, edges);
    List<String> sentences = Stream.concat(own.notes().stream(), notes.stream()).toList();
    return new Sketch(title(), freedom, vertices, edges, frames, new Legend(own.keys(), sentences));
  }

  /** The keys for edges that play no part, under a name, and for added ones, if there are such. */
  static List<Legend.Key> edgeKeys(List<Picture.Edge> edges, String unused) {
    List<Legend.Key> keys = new ArrayList<>();
    if (edges.stream().anyMatch(edge -> edge.pen().equals(UNUSED))) {
      keys.add(new Legend.Key(UNUSED, null, unused));
    }
    if (edges.stream().anyMatch(Picture.Edge::added)) {
      keys.add(new Legend.Key(ADDED, null, "added link"));
    }
    return keys;
  }
}
