package org.cist.dualcube.internal.cover;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Covering;
import org.cist.core.Limits;
import org.cist.core.Tree;
import org.cist.core.TreeShape;
import org.cist.dualcube.DualCube;
import org.cist.dualcube.internal.spanning.InnerSpanning;
import org.cist.hypercube.Hypercube;
import org.cist.hypercube.internal.covers.LiftedDepths;
import org.cist.solver.internal.witness.PortTree;

/**
 * Gives F_t as many CIST as Q_t, which it covers by (c, x, y) to (c, x XOR y). A vertex is inner
 * where its image is, a leaf follows its image, and the inner vertices are spanned breadth first
 * from a cross-edge. They are connected exactly when the cycles among their images have full rank;
 * the manual's page on constructions has the proof. It takes a byte for each vertex and tree.
 */
public final class Cover {
  /** Root edges are compared until about this many vertices have been visited for a tree. */
  private static final long VISITS = 1L << 29;

  private final DualCube cube;
  private final Covering covering;

  private Cover(DualCube cube) {
    this.cube = cube;
    this.covering = cube.covering().orElseThrow();
  }

  /**
   * Trees of F_n from at least two of Q_t, for n from t up. They are not yet verified.
   *
   * @throws IllegalStateException if a tree's rank is not full
   */
  public static List<Tree> trees(Cist base, DualCube target) {
    DualCube cube = new DualCube(((Hypercube) base.network()).n());
    Limits.requireHeap("covering with " + cube.name(), (base.k() + 2L) * cube.order());
    Cover cover = new Cover(cube);
    return IntStream.range(0, base.k()).mapToObj(i -> cover.tree(base.shape(i), target)).toList();
  }

  private Tree tree(TreeShape shape, DualCube target) {
    int node = root(shape);
    PortTree tree =
        InnerSpanning.span(
            cube,
            covering.quotient(),
            shape,
            covering.projection(),
            0,
            cube.id(0, 0, node),
            cube.id(1, 0, node));
    return target.equals(cube) ? tree : new JoinedCopies(cube, tree.ports(), node, target);
  }

  /** The y of the best root edge at x = 0, among those nearest to the centre of the cube's tree. */
  private int root(TreeShape shape) {
    int half = shape.order() / 2;
    int[] inner = IntStream.range(0, shape.order()).map(v -> shape.isInner(v) ? 1 : 0).toArray();
    LiftedDepths depths = new LiftedDepths(covering);
    return IntStream.range(0, half)
        .filter(node -> shape.isInner(node) && shape.isInner(half + node))
        .boxed()
        .sorted(Comparator.comparingInt(shape::depth))
        .limit(VISITS / cube.order())
        .map(node -> Map.entry(node, depths.weight(inner, node, half + node)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }
}
