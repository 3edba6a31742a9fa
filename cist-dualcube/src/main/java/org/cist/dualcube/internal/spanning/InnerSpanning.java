package org.cist.dualcube.internal.spanning;

import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.TreeShape;
import org.cist.dualcube.DualCube;
import org.cist.solver.internal.witness.PortTree;

/**
 * Spans the inner vertices of a tree breadth first. An edge between two vertices that are inner in
 * one tree is in no other, so any such spanning keeps the trees independent.
 */
public final class InnerSpanning {
  /** The port of a vertex that is still to be spanned. */
  private static final byte OPEN = -2;

  private InnerSpanning() {}

  /**
   * A tree of the cube over one of a smaller graph. A vertex is inner where its image is, and a
   * leaf takes its image's port.
   *
   * @param neverUp the bits in which a parent may not have 1 where its child has 0
   * @param roots the root, or the root and its neighbour on a root edge; both are inner
   */
  public static PortTree span(
      DualCube cube,
      Network base,
      TreeShape shape,
      LongUnaryOperator image,
      long neverUp,
      long... roots) {
    byte[] local = PortTree.of(base, shape).ports();
    for (int w = 0; w < local.length; w++) {
      // In a smaller dual-cube too, the last port is the cross-edge.
      boolean crosses = base instanceof DualCube small && local[w] == small.n() - 1;
      local[w] = shape.isInner(w) ? OPEN : crosses ? (byte) (cube.n() - 1) : local[w];
    }
    byte[] ports = new byte[cube.order()];
    for (int v = 0; v < ports.length; v++) {
      ports[v] = local[(int) image.applyAsLong(v)];
    }
    int[] queue =
        new int[(int) IntStream.range(0, ports.length).filter(v -> ports[v] == OPEN).count()];
    int size = 0;
    for (long root : roots) {
      ports[(int) root] = PortTree.port(cube, root, roots[0]);
      queue[size++] = (int) root;
    }
    for (int next = 0; next < size; next++) {
      int parent = queue[next];
      for (byte port = 0; port < cube.n(); port++) {
        int child = (int) cube.neighbour(parent, port);
        if (ports[child] == OPEN && (parent & ~child & neverUp) == 0) {
          // In F_n an edge has the same port at both ends.
          ports[child] = port;
          queue[size++] = child;
        }
      }
    }
    if (size < queue.length) {
      throw new IllegalStateException(
          "the inner vertices of a tree of " + cube.name() + " are not connected");
    }
    return new PortTree(cube, ports);
  }
}
