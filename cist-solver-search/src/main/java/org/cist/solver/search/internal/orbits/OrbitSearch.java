package org.cist.solver.search.internal.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.cist.core.Network;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.solver.search.internal.beliefs.BeliefSearch;
import org.cist.solver.search.internal.groups.Actions;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.groups.Quotient;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search for a colouring that a group permutes. Groups come in <em>lanes</em>, which
 * share the work: one for a group that is declared or imposed, and one for each source and size of
 * random groups. Each group gets a short run, and longer ones while it climbs its lane's {@link
 * Ladder}. Finding nothing proves nothing.
 */
public final class OrbitSearch {
  /** Lanes of about so many orbits get most work. */
  private static final double BEST_SIZE = 32;

  /** A lane gets less by this power of the ratio of its size to that one. */
  private static final double FALL = 2;

  /** A draw that misses its lane is charged this much more for each miss in a row. */
  private static final double MISS_CHARGE = 0.2;

  /** From this charge on, it takes {@link #LONG_MISS} misses to add 1. */
  private static final double MOST_MISS = 4;

  private static final double LONG_MISS = 30;

  /** Drawing gets one part in so many of a lane's work, once the lane has groups. */
  private static final double DRAWING_SHARE = 4;

  /** A lane remembers so many climbs; fewer in a large graph. */
  private static final int NEAR = 8;

  private static final int NEAR_VERTICES = 1 << 16;

  /** An imposed group is given up if so many actions in a row leave too few edges. */
  private static final int MOST_DRAWS = 2000;

  /** From so many orbits on, messages are passed where they can be. */
  private static final int BELIEF_ORBITS = 128;

  /** A lane starts as if it had had so much work for each orbit. */
  private static final double LATE = 20000;

  private final Instance instance;
  private final SplittableRandom random;
  private final Work work;
  private final List<Lane> lanes = new ArrayList<>();
  private int mostOrbits = Integer.MAX_VALUE;
  private int leastFaults = Integer.MAX_VALUE;
  private long spent;
  private @Nullable Climb climb;

  /**
   * A colouring with no fault.
   *
   * @param colours of the whole graph, with {@link Orbits#NONE} for a fixed vertex
   */
  public record Solution(Orbits orbits, int[] colours) {
    /** With some colour for each fixed vertex, which adds no fault. */
    public int[] filled() {
      return Arrays.stream(colours).map(colour -> Math.max(0, colour)).toArray();
    }
  }

  private static final class Lane {
    final int fewestOrbits;
    final double weight;
    final Ladder ladder = new Ladder();
    final List<Orbits> near = new ArrayList<>();
    Supplier<Optional<Climb>> next = Optional::empty;
    @Nullable Orbits waiting;
    int misses;
    long penalty;
    long drawing;
    long spent;

    Lane(int fewestOrbits, double weight) {
      this.fewestOrbits = fewestOrbits;
      this.weight = weight;
    }

    /** Each climb counts, so a group that came nearer is picked more often. */
    void remember(Orbits orbits) {
      near.add(orbits);
      if (near.size() > Math.min(NEAR, 1 + NEAR_VERTICES / orbits.graph.order())) {
        near.remove(0);
      }
    }

    /** A lane of many orbits joins late, since even its shortest runs are long. */
    double due() {
      return (spent + (near.isEmpty() ? penalty : 0) + LATE * fewestOrbits) / weight;
    }
  }

  private record Climb(Lane lane, Trial trial, int rung) {}

  /** A search with no groups yet. No vertex may be required to be inner. */
  public OrbitSearch(Instance instance, SplittableRandom random, Work work) {
    this.instance = instance;
    this.random = random;
    this.work = work;
  }

  /**
   * Adds the groups that a family declares, each with its action on the colours.
   *
   * @throws IllegalStateException if one fails its check
   */
  public void addDeclared(Network network) {
    for (var declared : network.symmetryGroups(instance.k)) {
      Orbits orbits = Orbits.of(instance.graph, instance.k, declared);
      Trial trial =
          BeliefSearch.canRun(orbits) ? new BeliefTrial(orbits, random, work) : annealer(orbits);
      Lane lane = new Lane(orbits.group.orbits(), 8);
      lane.next = () -> start(lane, trial);
      lanes.add(lane);
    }
  }

  /** Adds a group of automorphisms, with any action on the colours. */
  public void addImposed(PermutationGroup group) {
    Actions actions = new Actions(new Quotient(instance.graph, group), instance.k, random, work);
    Lane lane = new Lane(group.orbits(), 1);
    lane.next =
        () -> {
          for (int draws = 0; draws < MOST_DRAWS && !work.over(); draws++) {
            Optional<Orbits> orbits = actions.drawAny();
            if (orbits.isPresent()) {
              return start(lane, trial(orbits.get()));
            }
          }
          if (lane.spent == 0 && !work.over()) {
            lanes.remove(lane);
          }
          return Optional.empty();
        };
    lanes.add(lane);
  }

  /** Adds random subgroups of the large ones. */
  public void addRandom(LargeGroups large) {
    RandomGroups groups = new RandomGroups(large, instance, random, work);
    for (int source = 0; source < large.generators().size(); source++) {
      List<Lane> bySize = new ArrayList<>();
      for (int size = 1; 2 * size <= instance.order + 2; size *= 2) {
        double ratio = size < BEST_SIZE ? BEST_SIZE / size / 2 : size / BEST_SIZE;
        Lane lane = new Lane(size, Math.pow(Math.max(1, ratio), -FALL));
        if (size >= BELIEF_ORBITS && BeliefSearch.suits(instance)) {
          // A run of message passing cannot pause, so the lane first earns it.
          lane.spent = (long) (BeliefSearch.shortestRun(instance) * size / instance.order);
        }
        int from = source;
        lane.next = () -> draw(groups, from, lane, bySize);
        bySize.add(lane);
      }
      lanes.addAll(bySize);
    }
  }

  /**
   * The groups that a draw passes on its way wait in the lanes of their own sizes. Where drawing
   * has cost more than running, a group that has climbed gets another action and another run.
   */
  private Optional<Climb> draw(RandomGroups groups, int source, Lane lane, List<Lane> bySize) {
    if (lane.waiting == null && !lane.near.isEmpty() && DRAWING_SHARE * lane.drawing > lane.spent) {
      Orbits again = lane.near.get(random.nextInt(lane.near.size()));
      lane.waiting = new Actions(again, random, work).draw().orElse(again);
    } else if (lane.waiting == null) {
      long before = work.done();
      int largest = Math.max(2, instance.order / lane.fewestOrbits);
      for (Orbits orbits : groups.draw(source, largest, spent)) {
        int size = 31 - Integer.numberOfLeadingZeros(orbits.group.orbits());
        bySize.get(Math.min(size, bySize.size() - 1)).waiting = orbits;
      }
      long cost = work.done() - before;
      if (lane.waiting == null && lane.near.isEmpty()) {
        lane.misses++;
        lane.penalty +=
            (long)
                (Math.min(MOST_MISS + lane.misses / LONG_MISS, MISS_CHARGE * lane.misses) * cost);
      }
      lane.drawing += cost;
    }
    Optional<Orbits> next = Optional.ofNullable(lane.waiting);
    lane.waiting = null;
    return next.filter(orbits -> orbits.group.orbits() <= mostOrbits)
        .flatMap(orbits -> start(lane, trial(orbits)));
  }

  private Trial trial(Orbits orbits) {
    return orbits.order >= BELIEF_ORBITS && BeliefSearch.suits(orbits)
        ? new BeliefTrial(orbits, random, work)
        : annealer(orbits);
  }

  private Trial annealer(Orbits orbits) {
    return new OrbitAnnealer(orbits, random, work);
  }

  private static Optional<Climb> start(Lane lane, Trial trial) {
    trial.begin(0);
    return Optional.of(new Climb(lane, trial, 0));
  }

  /** Whether there are groups to try. */
  public boolean applies() {
    return !lanes.isEmpty();
  }

  /** From now on, tries only groups with fewer orbits. */
  public void keepBelow(int orbits) {
    mostOrbits = orbits - 1;
    lanes.removeIf(lane -> lane.fewestOrbits >= orbits);
    lanes.forEach(lane -> lane.near.removeIf(near -> near.group.orbits() >= orbits));
    climb = climb != null && climb.trial().orbits().group.orbits() < orbits ? climb : null;
  }

  /** The fewest faults that a run has reached, counting each orbit of them once. */
  public int leastFaults() {
    return leastFaults;
  }

  /** Goes on for about so many arcs of work, or until it has a solution. */
  public Optional<Solution> find(long arcs) {
    long until = work.done() + Math.min(arcs, Long.MAX_VALUE - work.done());
    Optional<Solution> found = Optional.empty();
    while (found.isEmpty() && applies() && work.done() < until && !work.over()) {
      long before = work.done();
      Climb current = climb;
      Lane lane;
      if (current == null) {
        lane = lanes.stream().min(Comparator.comparingDouble(Lane::due)).orElseThrow();
        climb = lane.next.get().orElse(null);
        work.add(200);
      } else {
        lane = current.lane();
        found = current.trial().run(until) ? judge(current) : found;
      }
      lane.spent += work.done() - before;
      spent += work.done() - before;
    }
    return found;
  }

  /** After a run, the trial has a solution, climbs or is dropped. */
  private Optional<Solution> judge(Climb ended) {
    Trial trial = ended.trial();
    leastFaults = Math.min(leastFaults, trial.faults());
    climb = null;
    if (trial.faults() == 0) {
      return Optional.of(new Solution(trial.orbits(), trial.solution()));
    }
    int next = ended.rung() + 1;
    if (ended.lane().ladder.climbs(ended.rung(), trial.distance()) && trial.begin(next)) {
      climb = new Climb(ended.lane(), trial, next);
      ended.lane().remember(trial.orbits());
    }
    return Optional.empty();
  }
}
