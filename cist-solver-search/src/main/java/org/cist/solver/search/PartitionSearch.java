package org.cist.solver.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.annealing.Annealer;
import org.cist.solver.search.internal.annealing.Metropolis;
import org.cist.solver.search.internal.annealing.QuotientSearch;
import org.cist.solver.search.internal.annealing.SideCondition;
import org.cist.solver.search.internal.annealing.Tuning;
import org.cist.solver.search.internal.beliefs.BeliefSearch;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.orbits.OrbitSearch;
import org.cist.solver.search.internal.orbits.OrbitSearch.Solution;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.Guesses;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds colourings with no fault. Plain annealing, in slices of growing length, takes turns with
 * the family's guesses, with annealing on its quotient, with its groups and with message passing.
 * Whichever of plain annealing and message passing has come nearer gets most of the work, and
 * neither is ever starved.
 */
final class PartitionSearch implements Starts {
  /** The method that is behind gets one part in so many of the other's work. */
  private static final int BIAS = 16;

  /** Annealing from the best colouring of a run seldom helps, so it gets one part in so many. */
  private static final int FINISHING_SHARE = 64;

  /** Declared groups get so many times the work of the whole graph, as they may allow no trees. */
  private static final int GROUP_BIAS = 32;

  /** Arcs of annealing before message passing takes the lead. A small graph ends within them. */
  private static final long PROBE = 1_000_000;

  private final Instance instance;
  private final SplittableRandom random;
  private final Work work;
  private final IntConsumer nearest;
  private final boolean unconstrained;
  private final Guesses guesses;
  private final QuotientSearch quotient;
  private final OrbitSearch declared;
  private final @Nullable BeliefSearch beliefs;
  private boolean quotientFirst;
  private boolean stalled;
  private boolean solved;

  /** The plain annealer of a start that has not found its solution yet, and how it has fared. */
  private @Nullable Annealer unfinished;

  private long slice;
  private long turn;
  private int stalls;

  /** The work under declared groups, and that of message passing on the whole graph. */
  private long grouped;

  private long ungrouped;

  /** After each turn, {@code nearest} hears the fewest faults that the turn reached. */
  PartitionSearch(
      Problem problem, Instance instance, SplittableRandom random, Work work, IntConsumer nearest) {
    this.instance = instance;
    this.random = random;
    this.work = work;
    this.nearest = nearest;
    this.unconstrained = !problem.requiresInner();
    this.guesses = new Guesses(problem.network(), instance, random, work);
    this.quotient = new QuotientSearch(problem.network(), instance, random, work);
    this.declared = new OrbitSearch(instance, random, work);
    if (unconstrained) {
      declared.addDeclared(problem.network());
    }
    this.beliefs =
        unconstrained && BeliefSearch.suits(instance)
            ? new BeliefSearch(Orbits.trivial(instance.graph, instance.k), random, work)
            : null;
    // Under a bound, a lifted colouring is a worse start than one of the graph's own.
    this.quotientFirst = unconstrained && problem.maxDiameter().isEmpty() && quotient.farSmaller();
  }

  /** Whether message passing goes first. With two colours and no group, annealing is quicker. */
  private boolean beliefsLead() {
    return declared.applies() || (beliefs != null && instance.k > 2);
  }

  @Override
  public boolean freezes() {
    return beliefsLead();
  }

  @Override
  public Optional<int[]> find() {
    Optional<int[]> found = takeTurns();
    solved |= found.isPresent();
    return found;
  }

  private Optional<int[]> takeTurns() {
    Optional<int[]> found = Optional.empty();
    if (unfinished == null) {
      slice = Tuning.FIRST_SLICE * instance.scanArcs();
      turn = beliefsLead() || (!solved && guesses.offered()) ? Math.min(slice, PROBE) : slice;
      stalls = 0;
      found = quotientFirst ? quotient.find(slice) : found;
      quotientFirst &= found.isEmpty() && work.over();
      if (found.isPresent() || quotientFirst) {
        return found;
      }
    }
    Annealer plain = unfinished != null ? unfinished : Annealer.fromRandom(instance, random, work);
    unfinished = null;
    found = guess();
    while (found.isEmpty() && !work.over()) {
      int before = plain.leastCost();
      if (anneal(plain, turn)) {
        return Optional.of(plain.colours());
      }
      if (work.over()) {
        break;
      }
      stalls = plain.leastCost() < before ? 0 : stalls + 1;
      stalled |= stalls > 0;
      found = guess();
      found = found.isEmpty() && unconstrained ? quotient.find(turn) : found;
      long start = work.done();
      found = found.isEmpty() ? declared.find(turn).map(Solution::filled) : found;
      if (found.isEmpty() && beliefs != null && beliefsDue(start)) {
        found = passMessages(beliefs, turn / BIAS);
      }
      if (work.over()) {
        // A run that was cut short says nothing about which method comes nearer.
        break;
      }
      if (work.done() > start && leastFaults() < plain.leastCost()) {
        turn = (work.done() - start) / BIAS;
      } else {
        slice += turn == slice ? slice / Tuning.SLICE_GROWTH_DIVISOR : 0;
        turn = slice;
      }
      if (stalls == Tuning.STALLS_BEFORE_RESTART) {
        plain = Annealer.fromRandom(instance, random, work);
      }
    }
    unfinished = found.isEmpty() ? plain : null;
    return found;
  }

  /** Under a declared group, a run on the whole graph waits until the group has had far more. */
  private boolean beliefsDue(long turnStart) {
    grouped += work.done() - turnStart;
    if (declared.applies()) {
      return grouped > GROUP_BIAS * (ungrouped + BeliefSearch.shortestRun(instance));
    }
    return beliefsLead() || stalled;
  }

  private int leastFaults() {
    return Math.min(
        declared.leastFaults(), beliefs == null ? Integer.MAX_VALUE : beliefs.leastFaults());
  }

  /** A pattern is a poor start for shortening, so guessing ends with the first solution. */
  private Optional<int[]> guess() {
    return solved ? Optional.empty() : guesses.find();
  }

  private boolean anneal(Annealer annealer, long arcs) {
    boolean ended = annealer.run(arcs, Metropolis.temperature(instance.order, random));
    nearest.accept(annealer.leastCost());
    return ended;
  }

  /** Makes at least one run, and hands the best colouring of each to the annealer. */
  private Optional<int[]> passMessages(BeliefSearch beliefs, long arcs) {
    long end = work.done() + arcs;
    do {
      long start = work.done();
      Colouring best = new Colouring(instance, beliefs.next().colours());
      ungrouped += work.done() - start;
      Annealer finisher = new Annealer(best, SideCondition.NONE, random, work);
      if (anneal(finisher, (work.done() - start) / FINISHING_SHARE)) {
        return Optional.of(finisher.colours());
      }
    } while (work.done() < end && !work.over());
    return Optional.empty();
  }
}
