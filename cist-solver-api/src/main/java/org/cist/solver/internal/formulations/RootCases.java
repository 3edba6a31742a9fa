package org.cist.solver.internal.formulations;

import java.util.List;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Symmetries;
import org.cist.solver.Problem;
import org.cist.solver.SolverException;
import org.cist.solver.internal.symmetry.Automorphisms;

/**
 * Splits "are there trees within this diameter?" into cases by where the first trees are rooted.
 *
 * <p>The cases are exhaustive. An automorphism carries any trees to others with the same diameters,
 * so one root (or root edge, or pair of them) from each orbit will do. Required inner vertices
 * would not stay in place, so with them there is just the case with nothing pinned. Automorphisms,
 * declared or found, are checked here, since a wrong one would give a false "impossible".
 *
 * @param pins the roots of each case, with the most promising first: those that lie far apart
 * @param symmetries the automorphisms by which the cases give all others
 */
public record RootCases(List<List<int[]>> pins, List<int[]> symmetries) {
  private static final RootCases UNSPLIT = new RootCases(List.of(List.of()), List.of());

  private static final int MAX_PAIRS = 2_000_000;
  private static final int MAX_ROOTS = 200_000;

  /** For finding automorphisms, and again for applying them to edges or to pairs of roots. */
  private static final long MAX_WORK = 10_000_000;

  // On a small graph, or with the many cases of a small group, the whole question is easier.
  private static final int MIN_FOUND_ORDER = 16;
  private static final int MAX_FOUND_SINGLES = 8;
  private static final int MAX_FOUND_PAIRS = 200;

  /** The cases by the graph's declared automorphisms, or if it has none, by those found. */
  public static RootCases of(Problem problem, int bound) {
    Network network = problem.network();
    if (problem.requiresInner()
        || bound >= network.lastVertex()
        || network.edgeCount().signum() == 0
        || network.edgeCount().doubleValue() > MAX_ROOTS) {
      return UNSPLIT;
    }
    StoredNetwork graph = StoredNetwork.of(network);
    boolean edges = bound % 2 == 1;
    List<int[]> declared = Symmetries.generators(network, graph);
    if (declared.isEmpty()) {
      return graph.order() < MIN_FOUND_ORDER
          ? UNSPLIT
          : byFoundSymmetries(graph, problem.k(), edges);
    }
    RootOrbits orbits = new RootOrbits(graph, declared, edges);
    return new RootCases(
        problem.k() > 1 && orbits.roots() * orbits.roots() <= MAX_PAIRS
            ? orbits.pairs()
            : orbits.singles(problem.k()),
        declared);
  }

  private static RootCases byFoundSymmetries(StoredNetwork graph, int k, boolean edges) {
    List<int[]> found = new Automorphisms(graph).generators(new int[graph.order()], MAX_WORK);
    if (found.isEmpty() || found.size() * graph.edgeCount().longValue() > MAX_WORK) {
      return UNSPLIT;
    }
    if (!found.stream().allMatch(image -> Symmetries.isAutomorphism(graph, image))) {
      throw new SolverException("a symmetry found in " + graph.name() + " is no automorphism");
    }
    RootOrbits orbits = new RootOrbits(graph, found, edges);
    List<List<int[]>> singles = orbits.singles(k);
    if (singles.stream().filter(pins -> pins.size() == 1).count() > MAX_FOUND_SINGLES) {
      return UNSPLIT;
    }
    if (k > 1 && orbits.roots() * orbits.roots() <= Math.min(MAX_PAIRS, MAX_WORK / found.size())) {
      List<List<int[]>> pairs = orbits.pairs();
      if (pairs.size() <= MAX_FOUND_PAIRS) {
        return new RootCases(pairs, found);
      }
    }
    return new RootCases(singles, found);
  }
}
