package org.cist.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * A simple undirected graph on the vertices 0 to {@link #lastVertex()}. It may be implicit, so that
 * it takes no memory. Implementations are immutable and safe to share between threads.
 *
 * <p>To implement one, give the six abstract methods. They must agree: no loops, no repeated
 * neighbour, and u is a neighbour of v exactly when v is one of u. They are called in inner loops,
 * so they should take constant time and allocate nothing. Where edges are easier to list than to
 * compute, use {@link StoredNetwork#builder}.
 *
 * <p>The default methods at the end let a {@link Family} tell solvers and drawings what it knows.
 */
public interface Network {
  /** The most vertices that are ever visited one by one: those of F_15 or Q_29. */
  int MAX_ORDER = 1 << 29;

  /** What the user calls this graph: {@code dualcube:5}, or a file's name. */
  String name();

  /** The largest vertex id. The number of vertices of F_32 would not fit a {@code long}. */
  long lastVertex();

  /** The number of edges. */
  BigInteger edgeCount();

  /** The number of neighbours of a vertex. */
  int degree(long vertex);

  /** The neighbour at a port from 0 to {@code degree(vertex) - 1}. */
  long neighbour(long vertex, int port);

  /** Whether an edge joins two vertices of this graph. */
  boolean adjacent(long u, long v);

  /** The number of vertices, at any size. */
  default BigInteger vertexCount() {
    return BigInteger.valueOf(lastVertex()).add(BigInteger.ONE);
  }

  /**
   * The number of vertices, for work that visits them all.
   *
   * @throws InputException if there are more than {@link #MAX_ORDER}
   */
  default int order() {
    if (lastVertex() >= MAX_ORDER) {
      throw new InputException(
          "%s has %,d vertices, past the limit of %,d for a whole graph (dualcube:15,"
              + " hypercube:29); `cist route` gives its paths without building it",
          name(), vertexCount(), MAX_ORDER);
    }
    return (int) lastVertex() + 1;
  }

  /** Whether an id is a vertex. */
  default boolean contains(long vertex) {
    return vertex >= 0 && vertex <= lastVertex();
  }

  /** The user's name for a vertex. */
  default String label(long vertex) {
    return Long.toString(vertex);
  }

  /**
   * The vertex with a name: by default its id, in decimal or {@code 0b} binary.
   *
   * @throws InputException if there is none
   */
  default long vertex(String label) {
    if (label.matches("[0-9]{1,80}|0[bB][01]{1,80}")) {
      boolean binary = label.matches("0[bB].*");
      BigInteger id = binary ? new BigInteger(label.substring(2), 2) : new BigInteger(label);
      if (id.compareTo(vertexCount()) < 0) {
        return id.longValue();
      }
    }
    throw new InputException(
        "%s has no vertex '%s'; its vertices are 0 to %d, in decimal or 0b binary",
        name(), label, lastVertex());
  }

  /** The id of the family that made this graph, such as {@code dualcube}. */
  default Optional<String> family() {
    return Optional.empty();
  }

  /**
   * The loops and repeated edges that its family's definition has, and that this simple graph
   * lacks. For a graph that is made from others, the sum of theirs.
   */
  default long droppedEdges() {
    return 0;
  }

  /** The radius, where a formula gives it. It is trusted: bounds on the diameter rest on it. */
  default OptionalInt knownRadius() {
    return OptionalInt.empty();
  }

  /** Automorphisms that generate a group of symmetries, not necessarily the whole group. */
  default List<LongUnaryOperator> automorphisms() {
    return List.of();
  }

  /**
   * Automorphisms that generate a group in which only the identity fixes a vertex, with as few
   * orbits as may be: the shifts of a cube or a torus, or a Cayley graph's own group. A search
   * draws subgroups from it.
   */
  default List<LongUnaryOperator> translations() {
    return List.of();
  }

  /** Groups under which k trees are worth looking for. A search takes them in turn. */
  default List<SymmetryGroup> symmetryGroups(int k) {
    return List.of();
  }

  /**
   * A guess at k trees: for each vertex the tree, modulo k, in which it is inner. A search asks for
   * thousands and checks each, so a guess need seldom be right. It should take no longer than a
   * pass over the edges.
   *
   * @param random the only source of chance, so that a seed gives the same trees
   */
  default Optional<LongToIntFunction> guessColouring(int k, RandomGenerator random) {
    return Optional.empty();
  }

  /**
   * The graphs of which this is the Cartesian product, or none. A vertex's coordinates are the
   * digits of its id, with the factors' orders as bases and the last factor lowest: in the product
   * of A and B, the pair (a, b) has the id {@code a * B.order() + b}.
   */
  default List<Network> factors() {
    return List.of();
  }

  /** A smaller graph that this one covers. */
  default Optional<Covering> covering() {
    return Optional.empty();
  }

  /** What a drawing may show besides the vertices and edges. */
  default Hints hints() {
    return Hints.NONE;
  }

  /** A division into clusters of equal size. */
  default Optional<Clusters> clusters() {
    return Optional.empty();
  }
}
