package org.cist.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.cist.core.Cist;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;
import org.cist.solver.Budget;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.annealing.Annealer;
import org.cist.solver.search.internal.annealing.Depths;
import org.cist.solver.search.internal.annealing.Metropolis;
import org.cist.solver.search.internal.annealing.PathSeeding;
import org.cist.solver.search.internal.annealing.Tuning;
import org.cist.solver.search.internal.orbits.LargeGroups;
import org.cist.solver.search.internal.orbits.OrbitSearch;
import org.cist.solver.search.internal.orbits.SymmetricTrees;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.RequiredInner;
import org.cist.solver.search.internal.partition.Roots;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * One thread of the search. It finds a colouring, and then, while shorter trees are wanted, anneals
 * it under a bound just below its diameter. When that stalls it starts afresh, with more patience.
 * Each turn goes on from where the last one ended.
 */
final class Worker {
  /** The passes over all slots that building trees counts as. */
  private static final int TREE_SCANS = 6;

  private final Problem problem;
  private final Instance instance;
  private final SplittableRandom random;
  private final Work work;
  private final @Nullable LargeGroups groups;
  private Incumbent incumbent;
  private @Nullable Starts search;
  private long patience;

  /** The colouring that is being shortened. */
  private int @Nullable [] current;

  private int diameter;
  private int failures;

  Worker(
      Problem problem, Instance instance, Incumbent incumbent, SplittableRandom random, Work work) {
    this(problem, instance, null, incumbent, random, work);
  }

  /** With groups it starts from symmetric colourings, and otherwise from any. */
  Worker(
      Problem problem,
      Instance instance,
      @Nullable LargeGroups groups,
      Incumbent incumbent,
      SplittableRandom random,
      Work work) {
    this.problem = problem;
    this.instance = instance;
    this.groups = groups;
    this.incumbent = incumbent;
    this.random = random;
    this.work = work;
  }

  /** One turn. */
  void run(Incumbent ofTurn, Budget budget) {
    incumbent = ofTurn;
    work.renew(budget);
    if (search == null) {
      search =
          groups != null
              ? new SymmetricStarts(groups, instance, random, work, this::reportPattern)
              : new PartitionSearch(
                  problem, instance, random, work, faults -> incumbent.approach(faults));
    }
    // Where annealing cannot even find trees it seldom shortens them, and other colourings do more.
    boolean frozen = search.freezes() && instance.order > Tuning.THAWED_ORDER;
    patience =
        Math.max(
            patience,
            (frozen ? Tuning.FROZEN_PATIENCE : Tuning.FIRST_PATIENCE) * instance.scanArcs());
    while (!incumbent.finished() && !work.over()) {
      if (current == null) {
        search.find().ifPresent(this::start);
      } else if (!shorten(current)) {
        current = null;
        patience += frozen ? instance.scanArcs() : patience / Tuning.PATIENCE_GROWTH_DIVISOR;
      }
    }
  }

  private void reportPattern(OrbitSearch.Solution solution) {
    incumbent.consider(SymmetricTrees.of(problem.network(), instance, solution, random, work));
  }

  private void start(int[] colours) {
    incumbent.approach(0);
    current = colours;
    diameter = incumbent.finished() ? 0 : report(colours);
    failures = 0;
  }

  /** One try at a lower bound. Returns whether the colouring is worth another. */
  private boolean shorten(int[] colours) {
    int step = failures > 0 ? 1 : (diameter - incumbent.wanted()) / Tuning.GAP_DIVISOR;
    int bound = diameter - Math.max(1, step);
    if (bound < Math.max(2, incumbent.diameterBound())) {
      return false;
    }
    int[][] roots = new Roots(instance, colours, work).central(bound % 2 == 1, random);
    int[] seeded = colours.clone();
    BitSet held =
        failures == 0
            ? new BitSet()
            : PathSeeding.seed(instance, seeded, roots, bound / 2 + 1 - failures, work);
    Colouring state = new Colouring(instance, seeded);
    Annealer annealer =
        new Annealer(state, new Depths(state, roots, bound / 2, held, work), random, work);
    if (annealer.runWhileGaining(patience, Metropolis.temperature(instance.order, random))) {
      int[] shorter = annealer.colours();
      current = shorter;
      diameter = Math.min(bound, Math.min(report(shorter, roots), report(shorter)));
      failures = 0;
    } else if (!work.over()) {
      failures++;
    }
    return failures < Tuning.TRIES_PER_BOUND;
  }

  /** Offers the trees of a colouring, rooted near its centres, and returns their diameter. */
  int report(int[] colours) {
    return report(colours, new Roots(instance, colours, work).central(true, random));
  }

  private int report(int[] colours, int[][] roots) {
    work.add(TREE_SCANS * instance.scanArcs());
    int[][] parents = ColourTrees.parents(instance.graph, colours, roots);
    if (problem.requiresInner()) {
      RequiredInner.mend(instance, colours, parents, random);
    }
    Cist cist = Verifier.verify(problem.network(), Arrays.stream(parents).map(Tree::of).toList());
    incumbent.consider(cist);
    return cist.diameter();
  }
}
