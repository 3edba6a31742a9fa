package org.cist.io.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.TreeShape;

/**
 * {@link View#TREES}: one panel for each tree, with its one or two centres on top. As in the method
 * of Reingold and Tilford, subtrees stand as close as their outlines allow.
 */
final class TreesView {
  private static final int MAX_VERTICES = 512;
  private static final double SLOT = 30;
  private static final double LEVEL = 42;

  private final TreeShape tree;

  /** Each vertex's distance to the right of its parent, in slots. */
  private final double[] offsets;

  /** The leftmost and the rightmost place on one level of a subtree. */
  private record Span(double left, double right) {}

  private TreesView(TreeShape tree) {
    this.tree = tree;
    this.offsets = new double[tree.order()];
    arrange(tree.centres());
  }

  static Sketch of(ShownTrees colouring) {
    Network network = colouring.network();
    View.TREES.requireAtMost(network, MAX_VERTICES, MAX_VERTICES * MAX_VERTICES);
    List<Sketch.Vertex> vertices = new ArrayList<>();
    List<Picture.Edge> edges = new ArrayList<>();
    double top = 0;
    for (int index : colouring.shown()) {
      TreeShape tree = colouring.shape(index);
      TreesView view = new TreesView(tree);
      List<Point> places = IntStream.range(0, tree.order()).mapToObj(view::place).toList();
      Box bounds = Box.around(places);
      Point shift = new Point(-bounds.centre().x(), top);
      int first = vertices.size();
      for (int v = 0; v < tree.order(); v++) {
        Point at = places.get(v).plus(shift);
        vertices.add(
            new Sketch.Vertex(
                at, network.label(v), tree.isInner(v) ? colouring.symbol(index) : Symbol.LEAF));
        int parent = (int) tree.parent(v);
        if (parent != v) {
          edges.add(
              new Picture.Edge(
                  first + parent,
                  first + v,
                  List.of(branch(places.get(parent).plus(shift), at)),
                  colouring.pen(index),
                  "",
                  network.hints().isAdded(parent, v),
                  false));
        }
      }
      top += bounds.height() + 1.3 * LEVEL;
    }
    return colouring.sketch(
        Sketch.Freedom.ELASTIC,
        vertices,
        edges,
        List.of(),
        List.of("Each tree hangs from its centre."));
  }

  /** A flat line would graze the siblings on its way, so it comes down at its end. */
  private static Curve branch(Point parent, Point child) {
    Point span = child.minus(parent);
    return span.y() == 0 || Math.abs(span.x()) < 2.1 * SLOT
        ? Curve.line(parent, child)
        : new Curve(
            List.of(
                parent,
                parent.plus(0.6 * span.x(), 0.3 * LEVEL),
                child.plus(0, -0.85 * LEVEL),
                child));
  }

  private Point place(int vertex) {
    Point above =
        tree.centres().contains(vertex)
            ? Point.ORIGIN
            : place((int) tree.parent(vertex)).plus(0, LEVEL);
    return above.plus(offsets[vertex] * SLOT, 0);
  }

  /** The outline of the subtree under a vertex, level by level. */
  private List<Span> outline(int vertex) {
    List<Span> outline = new ArrayList<>(List.of(new Span(0, 0)));
    outline.addAll(
        arrange(
            IntStream.range(0, tree.order())
                .filter(v -> tree.parent(v) == vertex && !tree.centres().contains(v))
                .boxed()
                .sorted(Comparator.comparing(v -> !tree.isInner(v)))
                .toList()));
    return outline;
  }

  /** Sets siblings side by side, centred on 0, and returns the outline of their subtrees. */
  private List<Span> arrange(List<Integer> siblings) {
    List<Span> all = new ArrayList<>();
    double last = 0;
    for (int sibling : siblings) {
      List<Span> next = outline(sibling);
      for (int level = 0; level < Math.min(all.size(), next.size()); level++) {
        last = Math.max(last, all.get(level).right() - next.get(level).left() + 1);
      }
      offsets[sibling] = last;
      for (int level = 0; level < next.size(); level++) {
        Span span = next.get(level);
        if (level < all.size()) {
          all.set(level, new Span(all.get(level).left(), span.right() + last));
        } else {
          all.add(new Span(span.left() + last, span.right() + last));
        }
      }
    }
    double half = last / 2;
    siblings.forEach(sibling -> offsets[sibling] -= half);
    return all.stream().map(span -> new Span(span.left() - half, span.right() - half)).toList();
  }
}
