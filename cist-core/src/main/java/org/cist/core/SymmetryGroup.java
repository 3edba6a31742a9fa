package org.cist.core;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;

/**
 * A group of automorphisms under which a search may look for trees. Each element also permutes the
 * trees: if v is an inner vertex of tree i, then its image is one of the image of i. A search then
 * decides just one vertex of each orbit.
 *
 * <p>Some orbit must have as many vertices as the group has elements. The vertices of shorter
 * orbits become leaves of every tree. A search checks that, and that the generators are
 * automorphisms whose permutations of the trees agree. A group is only a hint, so finding no trees
 * under it proves nothing.
 *
 * @param generators elements whose products are the whole group
 */
public record SymmetryGroup(List<Generator> generators) {
  /** Copies the list. */
  public SymmetryGroup {
    generators = List.copyOf(generators);
  }

  /**
   * One element of the group.
   *
   * @param vertices the image of each vertex
   * @param trees the image of each tree's number, from 0 to k - 1
   */
  public record Generator(LongUnaryOperator vertices, IntUnaryOperator trees) {}
}
