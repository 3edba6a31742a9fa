package org.cist.solver.symmetric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.internal.Symmetries;
import org.cist.core.internal.Threads;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Refuting;
import org.cist.solver.Result;
import org.cist.solver.search.internal.orbits.LargeGroups;
import org.cist.solver.search.internal.orbits.OrbitSearch;
import org.cist.solver.search.internal.orbits.SymmetricTrees;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * A solver that gives only trees with a {@link Cist#symmetry()}. It never says "impossible". Under
 * a bound or an objective it tries further symmetric colourings, since recolouring single vertices
 * would break the symmetry. It refuses required inner vertices.
 *
 * <pre>{@code
 * Cist cist = SymmetricSearch.auto().solve(Problem.of(Families.graph("ltq:8"), 4)).orElseThrow();
 * }</pre>
 */
public final class SymmetricSearch implements CistSolver {
  /** The work between two looks at what the other threads have found. */
  private static final long SLICE = 2_000_000;

  /** After a solution, fewer orbits are sought for as long again, and at least for so much work. */
  private static final long PATIENCE = 100_000_000;

  /** A small graph gets less: so many passes. */
  private static final long PATIENT_PASSES = 10_000;

  private final @Nullable List<LongUnaryOperator> generators;

  private SymmetricSearch(@Nullable List<LongUnaryOperator> generators) {
    this.generators = generators;
  }

  /** Tries the groups that the family declares and random ones, and prefers few orbits. */
  public static SymmetricSearch auto() {
    return new SymmetricSearch(null);
  }

  /**
   * Imposes a group, and tries the ways in which it may permute the colours. A solve throws an
   * {@link InputException} if a generator is no automorphism of its graph, or the group has more
   * elements than its largest orbit.
   */
  public static SymmetricSearch under(List<LongUnaryOperator> generators) {
    return new SymmetricSearch(List.copyOf(generators));
  }

  @Override
  public Availability availability() {
    return Availability.builtIn("(search under a group)");
  }

  @Override
  public Refuting refuting(Problem problem) {
    return Refuting.NEVER;
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    LargeGroups.requireMovable(problem);
    Incumbent incumbent = new Incumbent(problem, budget);
    return incumbent.run(() -> new Result.Unknown(search(problem, budget, incumbent)));
  }

  /** Offers the incumbent what it finds, and returns why it has stopped. */
  private String search(Problem problem, Budget budget, Incumbent incumbent) {
    PermutationGroup imposed =
        generators == null ? null : Symmetries.group(problem.network(), generators);
    Optional<Result.Impossible> reason = QuickReasons.find(problem);
    if (reason.isPresent()) {
      return "no group can help, as " + reason.get().reason() + "; ask without one for the proof";
    }
    if (problem.network().lastVertex() == 0) {
      return "a single vertex has no pattern";
    }
    Instance instance = new Instance(problem);
    Consumer<OrbitSearch> fill;
    String exhausted;
    if (imposed != null) {
      fill = search -> search.addImposed(imposed);
      exhausted = "no action of this group on the colours was found that leaves enough edges";
    } else {
      LargeGroups groups = new LargeGroups(problem.network(), instance, new Work(budget));
      fill =
          search -> {
            search.addDeclared(problem.network());
            search.addRandom(groups);
          };
      exhausted = groups.whyEmpty();
    }
    Team team = new Team(problem, instance, incumbent, budget.child());
    SplittableRandom seeds = new SplittableRandom(budget.seed());
    List<Runnable> tasks = new ArrayList<>();
    while (tasks.size() < budget.threads()) {
      SplittableRandom random = seeds.split();
      tasks.add(() -> team.work(fill, random));
    }
    Threads.runAll(tasks);
    team.fewest().ifPresent(incumbent::consider);
    return team.outOfGroups ? exhausted : budget.stopReason();
  }

  /** What the threads of one solve share. */
  private static final class Team {
    private final Problem problem;
    private final Instance instance;
    private final Incumbent incumbent;
    private final Budget budget;
    private @Nullable Cist fewest;
    private int orbits = Integer.MAX_VALUE;
    private volatile boolean outOfGroups;

    Team(Problem problem, Instance instance, Incumbent incumbent, Budget budget) {
      this.problem = problem;
      this.instance = instance;
      this.incumbent = incumbent;
      this.budget = budget;
    }

    void work(Consumer<OrbitSearch> fill, SplittableRandom random) {
      try {
        Work work = new Work(budget);
        OrbitSearch search = new OrbitSearch(instance, random, work);
        fill.accept(search);
        long end = Long.MAX_VALUE;
        int known = Integer.MAX_VALUE;
        while (search.applies() && work.done() < end && !work.over() && !incumbent.finished()) {
          search
              .find(SLICE)
              .ifPresent(
                  found ->
                      offer(SymmetricTrees.of(problem.network(), instance, found, random, work)));
          incumbent.approach(search.leastFaults());
          if (orbits() < known) {
            known = orbits();
            search.keepBelow(known);
            end = 2 * work.done() + Math.min(PATIENCE, PATIENT_PASSES * instance.scanArcs());
          }
        }
        outOfGroups |= !search.applies();
      } finally {
        budget.cancel();
      }
    }

    /** An objective counts for more than the number of orbits. */
    private synchronized void offer(Cist cist) {
      int own = cist.symmetry().orElseThrow().orbits();
      if (problem.objective() != Objective.NONE) {
        incumbent.consider(cist);
      } else if (own < orbits && problem.fault(cist).isEmpty()) {
        fewest = cist;
        orbits = own;
      }
    }

    private synchronized int orbits() {
      return orbits;
    }

    synchronized Optional<Cist> fewest() {
      return Optional.ofNullable(fewest);
    }
  }
}
