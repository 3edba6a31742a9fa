package org.cist.core.refutation;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The clauses of trees of diameter at most 2h, or 2h + 1.
 *
 * <p>Given such CIST, colour them as in {@link PartitionFormula}. Level 0 of a tree is a centre, or
 * for an odd bound the two <em>ends</em> of an edge at a centre, each the parent of the other. Both
 * can be taken of the tree's colour, since none of two or more CIST is a star. Each vertex is then
 * <em>within</em> depth h of level 0, each <em>parent</em> has the tree's colour, and all these
 * clauses hold. <em>Passed</em> says that an end is this vertex or an earlier one.
 */
final class LayerFormula extends Formula {
  private final int height;

  /** The number of vertices at level 0. */
  final int ends;

  LayerFormula(Claim claim) {
    super(claim, literals(claim));
    height = height(claim);
    ends = 1 + claim.maxDiameter().orElseThrow() % 2;
  }

  /** No depth is above N. */
  private static int height(Claim claim) {
    return (int) Math.min(claim.maxDiameter().orElseThrow() / 2, claim.network().lastVertex());
  }

  private static double literals(Claim claim) {
    double k = claim.k();
    double size = claim.network().edgeCount().doubleValue() + claim.network().lastVertex();
    return k * size * (8.0 * height(claim) + 2 * k + 16) + 3 * k * requiredPairs(claim);
  }

  private int parent(int arc, int c) {
    return order * k + arc * k + c + 1;
  }

  private int within(int v, int c, int depth) {
    return (order + arcs) * k + (v * k + c) * (height + 1) + depth + 1;
  }

  private int end(int v, int c, int which) {
    return (order * (height + 2) + arcs) * k + 2 * ((v * k + c) * ends + which) + 1;
  }

  private int passed(int v, int c, int which) {
    return end(v, c, which) + 1;
  }

  @Override
  public int variables() {
    return passed(order - 1, k - 1, ends - 1);
  }

  @Override
  public void forEachClause(Consumer<int[]> sink) {
    for (int v = 0; v < order; v++) {
      oneColour(v, sink);
      for (int c = 0; c < k; c++) {
        levelZero(v, c, sink);
        depths(v, c, sink);
        parents(v, c, sink);
      }
    }
    for (int c = 0; c < claim.inner().size(); c++) {
      int tree = c;
      for (long id : new TreeSet<>(claim.inner().get(c))) {
        int v = (int) id;
        sink.accept(new int[] {colour(v, c)});
        twoEdges(v, arc -> IntStream.of(parent(arc, tree), parent(reverse(v, arc), tree)), sink);
      }
    }
  }

  /** The clauses of one case. */
  void forEachClause(List<int[]> roots, Consumer<int[]> sink) {
    Arrays.stream(pins(roots)).forEach(pin -> sink.accept(new int[] {pin}));
    forEachClause(sink);
  }

  private void levelZero(int v, int c, Consumer<int[]> sink) {
    sink.accept(new int[] {-within(v, c, 0), end(v, c, 0), end(v, c, ends - 1)});
    for (int which = 0; which < ends; which++) {
      sink.accept(new int[] {-end(v, c, which), passed(v, c, which)});
      if (v > 0) {
        sink.accept(new int[] {-passed(v - 1, c, which), passed(v, c, which)});
        sink.accept(new int[] {-passed(v - 1, c, which), -end(v, c, which)});
      }
    }
  }

  private void depths(int v, int c, Consumer<int[]> sink) {
    sink.accept(new int[] {within(v, c, height)});
    for (int depth = 1; depth <= height; depth++) {
      int above = depth - 1;
      sink.accept(new int[] {-within(v, c, above), within(v, c, depth)});
      sink.accept(
          IntStream.concat(
                  IntStream.of(-within(v, c, depth), within(v, c, 0)),
                  arcsOf(v).map(arc -> within(graph.head(arc), c, above)))
              .toArray());
    }
  }

  private void parents(int v, int c, Consumer<int[]> sink) {
    int[] choices = arcsOf(v).map(arc -> parent(arc, c)).toArray();
    sink.accept(
        ends == 2
            ? choices
            : IntStream.concat(IntStream.of(within(v, c, 0)), Arrays.stream(choices)).toArray());
    if (claim.requiresInner()) {
      atMostOne(choices, sink);
    }
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int u = graph.head(arc);
      sink.accept(new int[] {-parent(arc, c), colour(u, c)});
      sink.accept(
          ends == 2
              ? new int[] {-parent(arc, c), -within(v, c, 0), within(u, c, 0)}
              : new int[] {-parent(arc, c), -within(v, c, 0)});
      for (int depth = 1; depth <= height; depth++) {
        sink.accept(new int[] {-parent(arc, c), -within(v, c, depth), within(u, c, depth - 1)});
      }
      for (int other = 0; other < c; other++) {
        sink.accept(new int[] {-parent(arc, c), -parent(reverse(v, arc), other)});
      }
    }
  }

  /** The literals that put level 0 of the first trees at these roots, which have been confirmed. */
  int[] pins(List<int[]> roots) {
    IntStream.Builder pins = IntStream.builder();
    for (int c = 0; c < roots.size(); c++) {
      int[] root = roots.get(c);
      for (int v = 0; v < order; v++) {
        pins.add(v == root[0] || v == root[ends - 1] ? within(v, c, 0) : -within(v, c, 0));
      }
    }
    return pins.build().toArray();
  }
}
