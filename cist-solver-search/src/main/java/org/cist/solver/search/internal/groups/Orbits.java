package org.cist.solver.search.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.cist.core.SymmetryGroup;
import org.cist.core.internal.Symmetries;
import org.cist.core.internal.groups.PermutationGroup;

/**
 * A {@link Quotient} whose group also permutes k colours. Colouring the representatives of the free
 * orbits then colours the whole graph, but for the fixed vertices: those have no colour, and are
 * leaves of every tree.
 */
public final class Orbits {
  /** The colour of a fixed vertex. */
  public static final int NONE = -1;

  /** The whole graph. */
  public final StoredNetwork graph;

  /** The group. */
  public final PermutationGroup group;

  /** The number of colours. */
  public final int k;

  /** The number of free orbits. */
  public final int order;

  /** The arcs out of orbit v are {@code first[v]} up to {@code first[v + 1]}. */
  public final int[] first;

  /** The orbit at the end of each arc. */
  public final int[] heads;

  /** The arc that leads back. It is the arc itself where an element turns the edge round. */
  public final int[] reverse;

  final Quotient quotient;

  /** Element x takes colour c to {@code images[x * k + c]}. */
  private final int[] images;

  private final int[] labels;
  private final int[] classOf;
  private final int[] classSize;

  Orbits(Quotient quotient, int k, int[] images) {
    this.quotient = quotient;
    this.k = k;
    this.images = images;
    graph = quotient.graph;
    group = quotient.group;
    order = quotient.order;
    first = quotient.first;
    heads = quotient.heads;
    reverse = quotient.reverse;
    labels = quotient.labels;
    classOf = IntStream.range(0, k).toArray();
    for (int at = 0; at < images.length; at += k) {
      for (int c = 0; c < k; c++) {
        classOf[c] = Math.min(classOf[c], images[at + c]);
      }
    }
    classSize = new int[k];
    Arrays.stream(classOf).forEach(least -> classSize[least]++);
  }

  /** The graph itself, as its quotient by the trivial group. */
  public static Orbits trivial(StoredNetwork graph, int k) {
    return of(graph, k, new SymmetryGroup(List.of()));
  }

  /**
   * Checks a declared group and takes the quotient.
   *
   * @throws IllegalStateException if it is not as {@link SymmetryGroup} demands, which is the fault
   *     of the family
   */
  public static Orbits of(StoredNetwork graph, int k, SymmetryGroup declared) {
    List<int[]> onVertices = new ArrayList<>();
    List<int[]> onTrees = new ArrayList<>();
    for (SymmetryGroup.Generator generator : declared.generators()) {
      int[] trees = IntStream.range(0, k).map(generator.trees()).toArray();
      if (IntStream.of(trees).filter(c -> c >= 0 && c < k).distinct().count() < k) {
        throw refusal(graph, "does not permute the trees");
      }
      int[] image = Symmetries.images(generator.vertices(), graph.order());
      if (!Symmetries.isAutomorphism(graph, image)) {
        throw refusal(graph, "has a generator that is no automorphism");
      }
      onVertices.add(image);
      onTrees.add(trees);
    }
    PermutationGroup group =
        PermutationGroup.of(onVertices, graph.order())
            .orElseThrow(() -> refusal(graph, "has more elements than its largest orbit"));
    int[] images =
        group
            .action(onTrees, k)
            .orElseThrow(() -> refusal(graph, "permutes the trees in two ways by one element"));
    return new Orbits(new Quotient(graph, group), k, images);
  }

  private static IllegalStateException refusal(StoredNetwork graph, String fault) {
    return new IllegalStateException("a group that " + graph.name() + " offers " + fault);
  }

  /** The edges among the orbits beyond k for each. Too few make annealing freeze. */
  public long spareEdges() {
    return quotient.spareArcs(k) / 2;
  }

  /** Whether some vertex is fixed. */
  public boolean fixesVertices() {
    return group.orbits() > order;
  }

  /** The colour of the neighbour at the end of an arc, if the orbit there has the given one. */
  public int across(int arc, int colour) {
    return images[labels[arc] * k + colour];
  }

  /** The colour at the end of an arc, given the colour of each orbit. */
  public int colourAcross(int arc, int[] colours) {
    return across(arc, colours[heads[arc]]);
  }

  /** The colour of a vertex that is not fixed, if its orbit has the given one. */
  int colourAt(int vertex, int colour) {
    return images[group.elementOf(vertex) * k + colour];
  }

  /** The choice {@code orbit * k + colour} that gives a colour to a vertex that is not fixed. */
  public int choice(int vertex, int colour) {
    int back = quotient.inverses[group.elementOf(vertex)];
    return group.orbitOf(vertex) * k + images[back * k + colour];
  }

  /** The least colour that the group can turn a colour into. */
  public int classOf(int colour) {
    return classOf[colour];
  }

  /** The number of elements that keep a colour. */
  public int stabiliserOrder(int colour) {
    return group.order() / classSize[classOf[colour]];
  }

  /** The colours of the whole graph, given those of the orbits. */
  public int[] lift(int[] colours) {
    int[] lifted = new int[graph.order()];
    for (int v = 0; v < lifted.length; v++) {
      lifted[v] = group.orbitOf(v) < order ? colourAt(v, colours[group.orbitOf(v)]) : NONE;
    }
    return lifted;
  }
}
