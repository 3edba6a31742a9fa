package org.cist.solver.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cist.core.InputException;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.beliefs.BeliefSearch;
import org.cist.solver.search.internal.orbits.LargeGroups;
import org.cist.solver.search.internal.orbits.OrbitSearch;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/** Colourings that a random group of automorphisms permutes. */
final class SymmetricStarts implements Starts {
  private final OrbitSearch search;
  private final boolean scarce;
  private final Consumer<OrbitSearch.Solution> report;

  /** Each colouring is also reported with its group. */
  SymmetricStarts(
      LargeGroups groups,
      Instance instance,
      SplittableRandom random,
      Work work,
      Consumer<OrbitSearch.Solution> report) {
    this.report = report;
    search = new OrbitSearch(instance, random, work);
    search.addRandom(groups);
    scarce = BeliefSearch.suits(instance);
  }

  /**
   * Finds the automorphisms, once for all threads.
   *
   * @throws InputException if there are none, or the problem's conditions break them
   */
  static LargeGroups groups(Problem problem, Instance instance, Work work) {
    LargeGroups.requireMovable(problem);
    LargeGroups groups = new LargeGroups(problem.network(), instance, work);
    if (groups.isEmpty()) {
      throw new InputException("%s; take the solver search", groups.whyEmpty());
    }
    return groups;
  }

  @Override
  public Optional<int[]> find() {
    Optional<OrbitSearch.Solution> found = search.find(Long.MAX_VALUE);
    found.ifPresent(report);
    return found.map(OrbitSearch.Solution::filled);
  }

  @Override
  public boolean freezes() {
    return scarce;
  }
}
