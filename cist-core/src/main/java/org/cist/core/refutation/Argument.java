package org.cist.core.refutation;

import java.util.List;
import java.util.OptionalLong;

/** Why a {@link Claim} should hold: the data that its check needs. Vertices are ids. */
public sealed interface Argument {
  /** The graph has fewer than k(N - 1) edges. */
  record Edges() implements Argument {}

  /**
   * Each tree has p - 1 edges between the p parts of a partition, and the graph has too few there.
   *
   * @param parts for each vertex the number of its part, which is below N
   * @param links how many edges at least are lacking, so that no fewer new ones give the graph k
   *     CIST
   */
  record Partition(int[] parts, long links) implements Argument {}

  /** A vertex has fewer than k edges, or is required to be inner and has no more than k. */
  record Degree(long vertex) implements Argument {}

  /** A vertex is required to be inner in two trees. */
  record RequiredTwice(long vertex) implements Argument {}

  /** Fewer than k vertices part the graph; none, if it is disconnected. */
  record Cut(int[] vertices) implements Argument {}

  /**
   * The trees need more inner vertices than there are.
   *
   * @param side nothing to count in the whole graph, or a vertex on the side of a bipartite graph
   */
  record Count(OptionalLong side) implements Argument {}

  /** Trees of diameter at most 2 are stars, and two stars share an edge. */
  record Stars() implements Argument {}

  /** No vertex or edge is near enough to all these vertices to be the centre of a tree. */
  record Distance(int[] farVertices) implements Argument {}

  /** The bound is below 2r - 1, where r is the graph's radius: a cube's is known at any size. */
  record Radius() implements Argument {}

  /**
   * The clauses of Araki's partition contradict each other.
   *
   * @param order vertices of which the one at index i has a colour of at most i
   * @param cuts vertex cuts, each of which holds every colour
   * @param cycles cycles of the graph, none of which lies within a tree; only with required
   *     vertices
   * @param lemmas clauses that follow one by one by unit propagation, until the empty one does
   */
  record Clauses(int[] order, List<int[]> cuts, List<int[]> cycles, Lemmas lemmas)
      implements Argument {}

  /**
   * The clauses of trees of bounded depth contradict each other, wherever the trees are rooted.
   *
   * @param symmetries automorphisms, each as the image of every vertex
   * @param cases choices of roots, from which the symmetries give all others
   */
  record Layers(List<int[]> symmetries, List<Case> cases) implements Argument {}

  /**
   * Each way to colour the vertices by their trees wastes more edges than are spare, or parts a
   * colour.
   *
   * @param lightest whether colour 0 is taken to be one with the fewest ends of unused edges
   * @param steps the cases
   */
  record Cases(boolean lightest, Steps steps) implements Argument {}

  /**
   * One case of {@link Layers}.
   *
   * @param roots for up to two of the first trees, a vertex; or for an odd bound, an edge
   * @param lemmas as in {@link Clauses}
   */
  record Case(List<int[]> roots, Lemmas lemmas) {}
}
