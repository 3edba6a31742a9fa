package org.cist.io.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cist.core.Clusters;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.TreeShape;
import org.cist.core.internal.ClusterGraph;

/**
 * {@link View#CLUSTER_GRAPH}, laid out as in the paper: class 0 on an upright axis and class 1 on a
 * level one, in one panel for each tree. Each edge is a quarter of an oval.
 *
 * <p>G_i is defined only where the tree has a spanning tree of each cluster. Of any other tree the
 * panel shows just the cross-edges.
 */
final class ClusterGraphView {
  private static final int MAX_CLUSTERS = 64;

  /** Above this many links, a panel shows only the tree. */
  private static final int MAX_LINKS = 150;

  private static final double STEP = 31;
  private static final Pen USABLE = new Pen(Colour.FAINT, 0.8, List.of(3.75, 3.75));

  private final ShownTrees colouring;
  private final Clusters clusters;
  private final List<Sketch.Vertex> nodes = new ArrayList<>();
  private final List<Picture.Edge> edges = new ArrayList<>();

  private ClusterGraphView(ShownTrees colouring) {
    Network cube = colouring.network();
    View.CLUSTER_GRAPH.requireFamily(cube, ClustersView.FAMILY);
    this.colouring = colouring;
    this.clusters =
        cube.clusters()
            .filter(each -> each.count() <= MAX_CLUSTERS)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s is too large to read in a picture, even with one vertex for each"
                            + " cluster; the limit is dualcube:6. `cist route` prints single paths",
                        cube.name()));
  }

  static Sketch of(ShownTrees colouring) {
    ClusterGraphView view = new ClusterGraphView(colouring);
    for (int index : colouring.shown()) {
      view.addPanel(index, view.localTrees(index));
    }
    return view.sketch();
  }

  /** For one tree, with the local trees rooted at given nodes. */
  static Sketch of(ShownTrees colouring, List<Integer> centres) {
    ClusterGraphView view = new ClusterGraphView(colouring);
    int index = colouring.shown().get(0);
    List<TreeShape> local = view.localTrees(index);
    if (local.isEmpty()
        || centres.size() != local.size()
        || IntStream.range(0, local.size())
            .anyMatch(c -> !local.get(c).centres().contains(centres.get(c)))) {
      throw new InputException(
          "the given nodes are not a centre of tree %d in each cluster", index + 1);
    }
    view.addPanel(
        index,
        IntStream.range(0, local.size())
            .mapToObj(c -> local.get(c).rootedAt(centres.get(c)))
            .toList());
    return view.sketch();
  }

  /** The tree's part of each cluster; none at all unless each part is connected. */
  private List<TreeShape> localTrees(int index) {
    List<TreeShape> local = new ArrayList<>();
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      IntStream.Builder builder = IntStream.builder();
      for (int a = 0; a < clusters.size(); a++) {
        for (int b = 0; b < a; b++) {
          if (colouring.hasEdge(
              index, clusters.vertexAt(cluster, a), clusters.vertexAt(cluster, b))) {
            builder.add(a).add(b);
          }
        }
      }
      int[] ends = builder.build().toArray();
      if (ends.length != 2 * (clusters.size() - 1)) {
        return List.of();
      }
      local.add(TreeShape.ofEdges(clusters.size(), ends));
    }
    return local;
  }

  private void addPanel(int index, List<? extends Tree> local) {
    int size = clusters.size();
    int first = nodes.size();
    Point middle = new Point((size + 3) * STEP * colouring.shown().indexOf(index), 0);
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      int id = cluster % size;
      double offset = STEP * (id < size / 2 ? id - size / 2.0 - 0.5 : id - size / 2.0 + 1.5);
      Point at = cluster < size ? middle.plus(0, offset) : middle.plus(offset, 0);
      Symbol symbol =
          new Symbol(cluster < size ? Shape.CIRCLE : Shape.SQUARE, Colour.WHITE, Colour.INK);
      nodes.add(new Sketch.Vertex(at, Integer.toString(id), symbol));
    }
    Map<List<Integer>, String> weights = new HashMap<>();
    if (!local.isEmpty()) {
      ClusterGraph.links(colouring.network(), local)
          .forEach(
              link ->
                  weights.put(List.of(link.from(), link.to()), Integer.toString(link.weight())));
    }
    List<Picture.Edge> panel = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      for (int to = size; to < clusters.count(); to++) {
        String weight = weights.getOrDefault(List.of(from, to), "");
        boolean used =
            colouring.hasEdge(
                index, clusters.vertexAt(from, to - size), clusters.vertexAt(to, from));
        if (used || !weight.isEmpty()) {
          Pen pen = used ? solid(index).times(local.isEmpty() ? 0.55 : 0.8) : USABLE;
          panel.add(
              new Picture.Edge(
                  first + from,
                  first + to,
                  List.of(oval(first + from, first + to)),
                  pen,
                  weight,
                  false,
                  !used));
        }
      }
    }
    if (panel.size() > MAX_LINKS) {
      panel.removeIf(edge -> edge.pen().equals(USABLE));
    }
    edges.addAll(panel);
  }

  /** Each tree has its own panel, so dashes are kept for their meaning in the paper. */
  private Pen solid(int index) {
    return Pen.solid(colouring.pen(index).colour(), 2);
  }

  private Curve oval(int from, int to) {
    Point start = nodes.get(from).at();
    Point end = nodes.get(to).at();
    Point span = end.minus(start).times(0.5);
    return new Curve(List.of(start, start.plus(span.x(), 0), end.plus(0, -span.y()), end));
  }

  private Sketch sketch() {
    List<Legend.Key> keys = new ArrayList<>();
    colouring
        .shown()
        .forEach(index -> keys.add(new Legend.Key(solid(index), null, colouring.caption(index))));
    if (edges.stream().anyMatch(edge -> edge.pen().equals(USABLE))) {
      keys.add(new Legend.Key(USABLE, null, "other cross-edge between inner vertices"));
    }
    List<String> notes =
        new ArrayList<>(
            List.of("Circles are the clusters of class 0, and squares those of class 1."));
    if (colouring.shown().size() > 1) {
      notes.add("The panels show the trees in order, from the left.");
    }
    if (edges.stream().anyMatch(edge -> !edge.label().isEmpty())) {
      notes.add("A weight is the length of the path between the centres of two local trees.");
    }
    if (edges.stream().anyMatch(edge -> edge.label().isEmpty())) {
      notes.add(
          "Each line is a cross-edge. A tree has several pieces in a cluster, so lines may form"
              + " cycles.");
    }
    return new Sketch(
        colouring.title(), Sketch.Freedom.RIGID, nodes, edges, List.of(), new Legend(keys, notes));
  }
}
