package org.cist.dualcube.template;

import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limits;
import org.cist.core.Tree;
import org.cist.core.TreeShape;
import org.cist.core.Verifier;
import org.cist.dualcube.DualCube;
import org.cist.dualcube.internal.spanning.InnerSpanning;
import org.cist.solver.internal.witness.PortTree;

/**
 * Trees of one dual-cube F_t that give trees of F_n for every n from t - 1 up, as parent functions
 * in constant time.
 *
 * <p>Split x and y into their low t - 2 bits and their high parts. A vertex of F_n behaves as the
 * vertex of F_t that has the same class and low bits, and a top bit of 1 for each high part that is
 * not zero. Where that vertex goes <em>down</em>, by clearing its top bit, the vertex of F_n clears
 * the lowest set bit of the high part. Two conditions make this CIST for every n, with depths that
 * grow by at most 2 a level: no vertex goes up, and a vertex that goes down is inner in no other
 * tree. The manual's page on constructions has the proof.
 */
public final class Template {
  private final DualCube cube;
  private final Cist cist;

  private Template(DualCube cube, Cist cist) {
    this.cube = cube;
    this.cist = cist;
  }

  /**
   * Checks the conditions on verified trees of a dual-cube, with the roots that they have.
   *
   * @throws InvalidTreesException if one fails
   */
  public static Template of(Cist cist) {
    DualCube cube = dualCube(cist);
    long top = topBits(cube);
    BitSet claimed = new BitSet();
    for (Tree tree : cist.trees()) {
      BitSet inner = new BitSet();
      for (int v = 0; v < cube.order(); v++) {
        int parent = (int) tree.parent(v);
        if ((parent & ~v & top) != 0) {
          throw new InvalidTreesException("in a template no vertex goes up, but " + v + " does");
        }
        inner.set(parent);
        inner.set(((parent ^ v) & top) != 0 ? v : parent);
      }
      if (claimed.intersects(inner)) {
        inner.and(claimed);
        throw new InvalidTreesException(
            "vertex " + inner.nextSetBit(0) + " would be inner in two trees");
      }
      claimed.or(inner);
    }
    return new Template(cube, cist);
  }

  /**
   * The hub extension: a template of F_(n+1) from any CIST of F_n. Each tree is put in all four
   * copies, and each inner vertex may serve as a hub, that is, go down. A breadth-first search
   * chooses which do.
   *
   * @throws InputException unless they are at least 2 trees of a dual-cube
   */
  public static Template over(Cist base) {
    DualCube small = dualCube(base);
    DualCube cube = new DualCube(small.n() + 1);
    Limits.requireHeap("extending to " + cube.name(), (base.k() + 12L) * cube.order());
    List<Tree> trees =
        IntStream.range(0, base.k()).mapToObj(i -> copy(small, base.shape(i), cube)).toList();
    return of(Verifier.verify(cube, trees));
  }

  private static Tree copy(DualCube small, TreeShape shape, DualCube cube) {
    LongUnaryOperator image = v -> small.id(cube.classOf(v), small.y(cube.x(v)), small.y(v));
    long[] roots =
        shape.centres().stream()
            .mapToLong(w -> cube.id(small.classOf(w), small.x(w), small.y(w)))
            .toArray();
    return InnerSpanning.span(cube, small, shape, image, topBits(cube), roots);
  }

  private static DualCube dualCube(Cist cist) {
    if (cist.k() < 2 || !(cist.network() instanceof DualCube cube)) {
      throw new InputException("a template takes at least 2 trees of a dual-cube, not %s", cist);
    }
    return cube;
  }

  private static long topBits(DualCube cube) {
    long bit = 1L << (cube.n() - 2);
    return cube.id(0, bit, bit);
  }

  /** The trees of F_t. */
  public Cist cist() {
    return cist;
  }

  /**
   * The trees of a dual-cube.
   *
   * @throws InputException if it is smaller than F_(t-1)
   */
  public List<Tree> trees(DualCube target) {
    if (target.n() < cube.n() - 1) {
      throw new InputException("a template of %s gives no trees of %s", cube.name(), target.name());
    }
    return cist.trees().stream()
        .<Tree>map(
            tree ->
                TemplateTree.of(
                    tree instanceof PortTree stored ? stored : PortTree.of(cube, tree),
                    cube.n(),
                    target))
        .toList();
  }
}
