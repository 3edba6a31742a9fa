package org.cist.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Completely independent spanning trees that a checker has accepted: the {@link Verifier}, which
 * also measures them, or {@link PeriodicColouring#check}, which only bounds their diameters.
 */
public final class Cist {
  private final Network network;
  private final List<Tree> trees;
  private final List<Integer> diametersAtMost;
  private final @Nullable PeriodicColouring periodic;
  private final @Nullable SymmetricColouring symmetry;
  private volatile @Nullable List<Integer> diameters;

  Cist(Network network, List<Tree> trees, List<Integer> diameters) {
    this.network = network;
    this.trees = trees;
    this.diametersAtMost = List.copyOf(diameters);
    this.periodic = null;
    this.symmetry = null;
    this.diameters = diametersAtMost;
  }

  Cist(PeriodicColouring checked) {
    PeriodicTrees built = new PeriodicTrees(checked);
    network = checked.network();
    trees = built.trees();
    diametersAtMost = built.diametersAtMost();
    periodic = checked;
    symmetry = null;
  }

  private Cist(Cist same, SymmetricColouring symmetry) {
    network = same.network;
    trees = same.trees;
    diametersAtMost = same.diametersAtMost;
    periodic = same.periodic;
    diameters = same.diameters;
    this.symmetry = symmetry;
  }

  /** The graph that the trees span. */
  public Network network() {
    return network;
  }

  /** The trees; the one that messages call tree 1 has index 0. */
  public List<Tree> trees() {
    return trees;
  }

  /** The number of trees. */
  public int k() {
    return trees.size();
  }

  /** The pattern of trees that were found under a group. */
  public Optional<SymmetricColouring> symmetry() {
    return Optional.ofNullable(symmetry);
  }

  /**
   * The same trees with a pattern.
   *
   * @throws InputException if it is of another graph, or some inner vertex lacks its tree's colour
   */
  public Cist withSymmetry(SymmetricColouring pattern) {
    if (!pattern.network().equals(network)) {
      throw new InputException("the pattern is of another graph, %s", pattern.network().name());
    }
    for (int i = 0; i < k(); i++) {
      TreeShape shape = shape(i);
      for (int v = 0; v < network.order(); v++) {
        if (pattern.colourOf(v) >= k() || (shape.isInner(v) && pattern.colourOf(v) != i)) {
          throw new InputException(
              "the colour of vertex %s does not fit the trees", network.label(v));
        }
      }
    }
    return new Cist(this, pattern);
  }

  /** The colouring, if the trees were checked on its quotient and not whole. */
  public Optional<PeriodicColouring> periodic() {
    return Optional.ofNullable(periodic);
  }

  /**
   * Each tree's diameter, in edges. For {@link #periodic} trees, the first call verifies them
   * whole.
   *
   * @throws InputException if they are periodic, and the graph is too large for that
   */
  public List<Integer> diameters() {
    List<Integer> measured = diameters;
    if (measured == null) {
      measured = Verifier.verify(network, trees).diameters();
      diameters = measured;
    }
    return measured;
  }

  /** The largest of {@link #diameters}. */
  public int diameter() {
    return Collections.max(diameters());
  }

  /**
   * Each tree's diameter, or for {@link #periodic} trees a proved bound on it. It takes no time.
   */
  public List<Integer> diametersAtMost() {
    return diametersAtMost;
  }

  /** The largest of {@link #diametersAtMost}. */
  public int diameterAtMost() {
    return Collections.max(diametersAtMost);
  }

  /** The largest radius. */
  public int radius() {
    return (diameter() + 1) / 2;
  }

  /** The tree at an index from 0, in arrays. It is computed at each call, in linear time. */
  public TreeShape shape(int index) {
    return TreeShape.of(trees.get(index), network.order());
  }

  /**
   * For each vertex, the index of the tree in which it is inner. It takes linear time.
   *
   * @param ofLeaf gives the entry of a vertex that is inner in no tree
   */
  public int[] colours(IntUnaryOperator ofLeaf) {
    Limits.requireHeap("the colours of " + network.name(), 5L * network.order());
    int[] colours = new int[network.order()];
    Arrays.setAll(colours, ofLeaf);
    for (int i = 0; i < k(); i++) {
      BitSet onAnEdge = new BitSet();
      for (int v = 0; v < colours.length; v++) {
        int parent = (int) trees.get(i).parent(v);
        if (parent != v) {
          colours[v] = onAnEdge.get(v) ? i : colours[v];
          colours[parent] = onAnEdge.get(parent) ? i : colours[parent];
          onAnEdge.set(v);
          onAnEdge.set(parent);
        }
      }
    }
    return colours;
  }

  @Override
  public String toString() {
    String measure = periodic == null ? " with diameters " : " with diameters at most ";
    return k() + " CIST of " + network.name() + measure + diametersAtMost;
  }
}
