package org.cist.solver.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Forests;

/**
 * Finds the automorphisms of a graph that keep a colouring. One instance serves one thread and many
 * calls. Proofs do not trust it: their checker tests each symmetry that they use.
 *
 * <p>It isolates one vertex after another, refining in between, until each cell is one vertex. Then
 * it goes back up this first path. At each level it tries the other vertices of the cell in place
 * of the one isolated there, one from each known orbit, and looks below it for an automorphism.
 */
public final class Automorphisms {
  private final int order;
  private final OrderedPartition partition;

  // The first path, by level: the cells before it, the cell that it cuts, and that cell's size.
  private final int[] cellsAt;
  private final int[] targetAt;
  private final int[] sizeAt;
  private int depth;

  /** The vertices at the end of the first path. Those of each earlier cell fill its places. */
  private final int[] firstRow;

  /** The vertex last tried at each level of the path at hand. */
  private final int[] triedAt;

  /** The orbits of the generators so far, as a forest. */
  private final int[] parent;

  /** For the root of an orbit, the last level at which it was tried, or -1. */
  private final int[] settledAt;

  // Scratch for guessing and testing a map. The array filled is 0 between guesses.
  private final int[] image;
  private final int[] firstCellOf;
  private final int[] moved;
  private final int[] arrivals;
  private final int[] filled;
  private final long[] marks;
  private long mark;

  private long ownWork;
  private long workBefore;
  private long workLimit;

  /** Prepares for many questions about one graph. */
  public Automorphisms(StoredNetwork graph) {
    order = graph.order();
    partition = new OrderedPartition(graph);
    cellsAt = new int[order + 1];
    targetAt = new int[order];
    sizeAt = new int[order];
    firstRow = new int[order];
    triedAt = new int[order];
    parent = new int[order];
    settledAt = new int[order];
    image = new int[order];
    firstCellOf = new int[order];
    moved = new int[order];
    arrivals = new int[order];
    filled = new int[order];
    marks = new long[order];
  }

  /**
   * Generators of the automorphisms that keep each vertex's colour, each as the images of all
   * vertices. There are fewer if the work ends first, and none for the identity.
   *
   * @param colours a number for each vertex, not negative
   * @param workLimit roughly the most arcs and vertices that this call may look at; the refinement
   *     under way is finished
   */
  public List<int[]> generators(int[] colours, long workLimit) {
    this.workBefore = work();
    this.workLimit = workLimit;
    partition.start(small(colours));
    if (partition.isDiscrete() || !followFirstPath()) {
      return List.of();
    }
    List<int[]> generators = new ArrayList<>();
    for (int level = depth - 1; level >= 0 && hasWorkLeft(); level--) {
      int cell = targetAt[level];
      int last = cell + sizeAt[level] - 1;
      settledAt[Forests.root(parent, firstRow[last])] = level;
      // Near numbers come first, since they make the likeliest guesses.
      int[] others = Arrays.copyOfRange(firstRow, cell, last);
      Arrays.sort(others);
      for (int i = 0; i < others.length && hasWorkLeft(); i++) {
        int vertex = others[i];
        ownWork++;
        if (settledAt[Forests.root(parent, vertex)] != level) {
          settledAt[Forests.root(parent, vertex)] = level;
          if (findsMapBelow(level, vertex)) {
            generators.add(image.clone());
            joinOrbits(level);
          }
        }
      }
    }
    Collections.reverse(generators);
    return generators;
  }

  /** The work of all calls so far, in the unit of their limits. */
  public long work() {
    return ownWork + partition.work();
  }

  private boolean hasWorkLeft() {
    return work() - workBefore < workLimit;
  }

  /** The same classes, with no colour above the order. */
  private int[] small(int[] colours) {
    int least = 0;
    int most = 0;
    for (int colour : colours) {
      least = Math.min(least, colour);
      most = Math.max(most, colour);
    }
    if (colours.length != order || least < 0) {
      throw new IllegalArgumentException("each vertex needs one colour, which is not negative");
    }
    if (most <= order) {
      return colours;
    }
    int[] sorted = colours.clone();
    Arrays.sort(sorted);
    Arrays.setAll(image, v -> Arrays.binarySearch(sorted, colours[v]));
    return image;
  }

  private boolean followFirstPath() {
    for (depth = 0; !partition.isDiscrete(); depth++) {
      if (!hasWorkLeft()) {
        return false;
      }
      int cell = partition.largestCell();
      cellsAt[depth] = partition.cells();
      targetAt[depth] = cell;
      sizeAt[depth] = partition.sizeOf(cell);
      triedAt[depth] = -1;
      partition.isolate(nextToTry(depth), true);
    }
    cellsAt[depth] = order;
    for (int v = 0; v < order; v++) {
      firstRow[v] = partition.vertexAt(v);
      parent[v] = v;
      settledAt[v] = -1;
    }
    return true;
  }

  /**
   * Whether an automorphism fixes the first path above a level, and takes its vertex at that level
   * to the given one. It is left in {@code image}.
   */
  private boolean findsMapBelow(int top, int vertex) {
    int level = top;
    int next = vertex;
    partition.undoTo(cellsAt[top]);
    while (hasWorkLeft()) {
      triedAt[level] = next;
      if (next < 0) {
        level--;
      } else if (partition.isolate(next, false) && partition.cells() == cellsAt[level + 1]) {
        if (guessesMap()) {
          return true;
        }
        if (level + 1 < depth && hasTarget(level + 1)) {
          triedAt[++level] = -1;
        }
      }
      if (level == top) {
        return false;
      }
      partition.undoTo(cellsAt[level]);
      next = nextToTry(level);
    }
    return false;
  }

  /** False only where unlike refinements had the same hash. */
  private boolean hasTarget(int level) {
    int cell = targetAt[level];
    return partition.cellOf(partition.vertexAt(cell)) == cell
        && partition.sizeOf(cell) == sizeAt[level];
  }

  /** The least vertex of a level's cell above the one last tried, or -1. */
  private int nextToTry(int level) {
    int next = order;
    for (int place = targetAt[level]; place < targetAt[level] + sizeAt[level]; place++) {
      int v = partition.vertexAt(place);
      next = v > triedAt[level] ? Math.min(next, v) : next;
    }
    ownWork += sizeAt[level];
    return next == order ? -1 : next;
  }

  /**
   * Tests a map of each cell of the first path onto the cell in its places. It fixes the vertices
   * that are in both, and pairs the others in rising order. At the end of a path there is no other
   * map; higher up, a right guess saves the way down.
   */
  private boolean guessesMap() {
    for (int place = 0; place < order; place++) {
      firstCellOf[firstRow[place]] = partition.cellOf(partition.vertexAt(place));
    }
    int count = 0;
    for (int v = 0; v < order; v++) {
      int cell = partition.cellOf(v);
      image[v] = v;
      if (cell != firstCellOf[v]) {
        moved[count++] = v;
        arrivals[cell + filled[cell]++] = v;
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      int cell = firstCellOf[moved[i]];
      image[moved[i]] = arrivals[cell + --filled[cell]];
    }
    ownWork += order;
    for (int i = 0; i < count; i++) {
      if (!keepsEdgesAt(moved[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsEdgesAt(int vertex) {
    int[] near = partition.neighbours(vertex);
    ownWork += near.length;
    mark++;
    for (int u : partition.neighbours(image[vertex])) {
      marks[u] = mark;
    }
    for (int u : near) {
      if (marks[image[u]] != mark) {
        return false;
      }
    }
    return true;
  }

  private void joinOrbits(int level) {
    for (int v = 0; v < order; v++) {
      if (image[v] != v) {
        int one = Forests.root(parent, v);
        int other = Forests.root(parent, image[v]);
        parent[other] = one;
        if (settledAt[other] == level) {
          settledAt[one] = level;
        }
      }
    }
  }
}
