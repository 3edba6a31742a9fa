package org.cist.io.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.TreeShape;

/** The trees that are shown, and the look that they give to each vertex and edge. */
final class ShownTrees extends Subject {
  private static final List<List<Double>> DASHES =
      List.of(
          List.of(),
          List.of(2.6, 1.4),
          List.of(0.9, 1.1),
          List.of(4.0, 1.0, 1.0, 1.0),
          List.of(6.0, 1.6),
          List.of(1.0, 1.0, 1.0, 3.0),
          List.of(4.0, 1.0, 1.0, 1.0, 1.0, 1.0),
          List.of(2.0, 3.5));

  private static final List<Shape> SHAPES = List.of(Shape.values());
  private static final List<Double> PALENESS = List.of(0.0, 0.8, 0.45);

  private final Cist cist;
  private final List<Integer> shown;
  private final Map<Integer, TreeShape> shapes = new HashMap<>();

  ShownTrees(Cist cist, List<Integer> trees) {
    this.cist = cist;
    this.shown = trees.stream().distinct().sorted().toList();
    for (int index : shown) {
      if (index < 0 || index >= cist.k()) {
        throw new InputException(
            "there is no tree %d; the trees are 1 to %d", index + 1L, cist.k());
      }
    }
    if (shown.isEmpty() || shown.size() > Colour.TREES.size()) {
      throw new InputException(
          "a picture has colours for 1 to %d trees, not %d; choose some of them",
          Colour.TREES.size(), shown.size());
    }
  }

  @Override
  Network network() {
    return cist.network();
  }

  List<Integer> shown() {
    return shown;
  }

  @Override
  String title() {
    return cist.toString();
  }

  TreeShape shape(int index) {
    return shapes.computeIfAbsent(index, cist::shape);
  }

  /** A tree keeps its look whichever others are shown, if there are looks enough for all. */
  private int look(int index) {
    return cist.k() <= Colour.TREES.size() ? index : shown.indexOf(index);
  }

  Pen pen(int index) {
    int look = look(index);
    return new Pen(Colour.TREES.get(look), look == 0 ? 1.9 : 1.5, DASHES.get(look));
  }

  /** The symbol of a tree's inner vertices. They differ in lightness, which shows in grey. */
  Symbol symbol(int index) {
    int look = look(index);
    Colour colour = Colour.TREES.get(look);
    return new Symbol(SHAPES.get(look), colour.paled(PALENESS.get(look % PALENESS.size())), colour);
  }

  boolean hasEdge(int index, long u, long v) {
    Tree tree = cist.trees().get(index);
    return tree.parent(u) == v || tree.parent(v) == u;
  }

  /** The symbol of the tree in which a vertex is inner. */
  @Override
  Symbol symbolAt(int vertex) {
    return shown.stream()
        .filter(index -> shape(index).isInner(vertex))
        .map(this::symbol)
        .findFirst()
        .orElse(Symbol.LEAF);
  }

  @Override
  Optional<Pen> penOf(int u, int v) {
    return shown.stream().filter(index -> hasEdge(index, u, v)).map(this::pen).findFirst();
  }

  @Override
  Legend legend(List<Sketch.Vertex> vertices, List<Picture.Edge> edges) {
    List<Legend.Key> keys = new ArrayList<>();
    shown.forEach(index -> keys.add(new Legend.Key(pen(index), symbol(index), caption(index))));
    keys.addAll(edgeKeys(edges, shown.size() == cist.k() ? "unused edge" : "other edge"));
    if (vertices.stream().anyMatch(vertex -> vertex.symbol().equals(Symbol.LEAF))) {
      keys.add(new Legend.Key(null, Symbol.LEAF, "leaf"));
    }
    return new Legend(keys, List.of("An inner vertex has the symbol of its tree."));
  }

  String caption(int index) {
    return "tree " + (index + 1) + ", diameter " + cist.diameters().get(index);
  }
}
