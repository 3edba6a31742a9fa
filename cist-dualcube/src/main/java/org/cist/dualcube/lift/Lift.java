package org.cist.dualcube.lift;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.core.TreeShape;
import org.cist.core.Verifier;
import org.cist.dualcube.DualCube;
import org.cist.dualcube.internal.spanning.InnerSpanning;
import org.cist.hypercube.Hypercube;

/**
 * Lifts k CIST of Q_n to k CIST of F_(n+1), which proves the paper's conjecture.
 *
 * <p>Each cluster gets the cube's trees, translated by its cluster id, so (c, x, y) is inner in a
 * tree exactly when x XOR y is. The cross-edges between such vertices connect the clusters; the
 * manual's page on constructions has the proof. They are joined by a breadth-first tree of all
 * inner vertices, from the best of several root edges, so no cluster tree from that root is
 * shallower.
 */
public final class Lift {
  /** The largest n of F_n, since the trees are stored. */
  public static final int MAX_DIMENSION = 13;

  /** Root edges are tried until about this many vertices have been visited. */
  private static final int VISITS = 1 << 21;

  private final DualCube cube;
  private final Network base;
  private final TreeShape shape;

  private Lift(DualCube cube, Network base, TreeShape shape) {
    this.cube = cube;
    this.base = base;
    this.shape = shape;
  }

  /**
   * The dual-cube that trees of a graph lift to.
   *
   * @throws InputException if the graph is no hypercube, or the dual-cube is past the limit
   */
  public static DualCube target(Network graph) {
    if (!(graph instanceof Hypercube base)) {
      throw new InputException("the lift takes trees of a hypercube, not of %s", graph.name());
    }
    if (base.n() >= MAX_DIMENSION) {
      throw new InputException(
          "the lift stores its trees, so it takes hypercubes up to n = %d, not %d",
          MAX_DIMENSION - 1, base.n());
    }
    return new DualCube(base.n() + 1);
  }

  /**
   * The verified lift.
   *
   * @throws InputException if there is just one tree, or {@link #target} refuses the graph
   */
  public static Cist of(Cist cist, Progress progress) {
    return Verifier.verify(target(cist.network()), trees(cist), progress);
  }

  /** The lifted trees, not yet verified. */
  public static List<Tree> trees(Cist cist) {
    DualCube cube = target(cist.network());
    if (cist.k() < 2 || cube.n() < 2) {
      throw new InputException("the lift takes at least 2 trees, of at least 2 vertices");
    }
    Limits.requireHeap("lifting to " + cube.name(), (cist.k() + 5L) * cube.order());
    return IntStream.range(0, cist.k())
        .mapToObj(i -> new Lift(cube, cist.network(), cist.shape(i)).shortest())
        .toList();
  }

  private Tree shortest() {
    List<Tree> tries =
        IntStream.range(0, shape.order())
            .filter(shape::isInner)
            .boxed()
            .sorted(Comparator.comparingInt(shape::depth))
            .limit(Math.max(1, VISITS / cube.order()))
            .map(this::rootedOver)
            .toList();
    int[] diameters =
        tries.stream()
            .mapToInt(tree -> tries.size() == 1 ? 0 : TreeShape.of(tree, cube.order()).diameter())
            .toArray();
    return tries.get(
        IntStream.range(0, diameters.length)
            .boxed()
            .min(Comparator.comparingInt(i -> diameters[i]))
            .orElseThrow());
  }

  /**
   * The root edge is the cross-edge at x = 0 and y = node. Translations make all others with that x
   * XOR y alike.
   */
  private Tree rootedOver(int node) {
    return InnerSpanning.span(
        cube, base, shape, v -> cube.x(v) ^ cube.y(v), 0, cube.id(0, 0, node), cube.id(1, 0, node));
  }
}
