package org.cist.solver.search.internal.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.solver.search.internal.groups.Actions;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.groups.Quotient;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * Draws small groups of automorphisms that fix few vertices. A group grows by powers of random
 * elements that normalise it. They come from the family's translations or from all automorphisms;
 * where those seldom fit, from the automorphisms that permute the orbits so far.
 */
final class RandomGroups {
  /** Random elements to look at for one step of growth. */
  private static final int ATTEMPTS = 40;

  /** And one more for so many vertices, since all else that a step does grows with those. */
  private static final int VERTICES_PER_ATTEMPT = 6;

  /** Further ones, in half of the steps, that only set the least factor to take. */
  private static final int PASSED_OVER = 20;

  /** Elements that pass the look at a few vertices and then fail, after which a step gives up. */
  private static final int MISSES = 3;

  /** The vertices at which an element is looked at. */
  private static final int SAMPLES = 4;

  /** Searches for automorphisms get one part in so many of the work. */
  private static final int NARROWING_SHARE = 6;

  /** The most groups that are kept to grow others from; fewer where they have many vertices. */
  private static final int KEPT = 12;

  private static final int KEPT_VERTICES = 1 << 18;

  /** One draw in so many starts from the identity, and the others from a kept group. */
  private static final int AFRESH = 4;

  /** Draws of an action for one group. */
  private static final int ACTION_TRIES = 3;

  /** At most one vertex in so many may be fixed. */
  private static final int FIXED_SHARE = 8;

  private final Instance instance;
  private final SplittableRandom random;
  private final Work work;
  private final LargeGroups large;
  private final List<Source> sources = new ArrayList<>();
  private long narrowing;

  /** A group, the elements by which it may grow, and whether those were found for it. */
  private record Start(PermutationGroup group, RandomElements elements, boolean narrowed) {}

  /** An exponent, and the factor by which that power seems to multiply the order of a group. */
  private record Power(int exponent, int factor) {}

  /** A large group, and the latest small ones in it. */
  private record Source(Start identity, List<Start> kept) {}

  RandomGroups(LargeGroups large, Instance instance, SplittableRandom random, Work work) {
    this.large = large;
    this.instance = instance;
    this.random = random;
    this.work = work;
    for (List<int[]> generators : large.generators()) {
      RandomElements elements = new RandomElements(generators, random, work);
      Start identity = new Start(PermutationGroup.trivial(instance.order), elements, true);
      sources.add(new Source(identity, new ArrayList<>()));
    }
  }

  static int mostFixed(int vertices) {
    return Math.min(vertices / 2, Math.max(3, vertices / FIXED_SHARE));
  }

  /**
   * Grows a group towards an order, and gives each step on the way with an action on the colours.
   *
   * @param spent the work of the whole search so far
   */
  List<Orbits> draw(int index, int largest, long spent) {
    Source source = sources.get(index);
    List<Start> kept = source.kept();
    List<Start> small = kept.stream().filter(s -> 2 * s.group().order() <= largest).toList();
    Start at =
        small.isEmpty() || random.nextInt(AFRESH) == 0
            ? source.identity()
            : small.get(random.nextInt(small.size()));
    List<Orbits> steps = new ArrayList<>();
    while (2 * at.group().order() <= largest && !work.over()) {
      Optional<Orbits> grown = grow(at.group(), at.elements(), largest);
      if (grown.isPresent()) {
        steps.add(grown.get());
        at = new Start(grown.get().group, at.elements(), false);
      } else {
        kept.remove(at);
        if (at.narrowed() || index < sources.size() - 1 || narrowing * NARROWING_SHARE > spent) {
          break;
        }
        at = narrow(at.group());
      }
      kept.add(at);
      if (kept.size() > Math.min(KEPT, KEPT_VERTICES / instance.order)) {
        kept.remove(0);
      }
    }
    return steps;
  }

  private Start narrow(PermutationGroup group) {
    long before = work.done();
    RandomElements elements = new RandomElements(large.permutingOrbits(group, work), random, work);
    narrowing += work.done() - before;
    return new Start(group, elements, true);
  }

  private Optional<Orbits> grow(PermutationGroup group, RandomElements elements, int largest) {
    elements.stir();
    // A long cycle is seldom reached by short steps, so some steps pass over the shorter ones.
    int passedOver = random.nextInt(2) == 0 ? PASSED_OVER : 0;
    int leastFactor = 2;
    int attempts = passedOver + ATTEMPTS + instance.order / VERTICES_PER_ATTEMPT;
    for (int attempt = 0, misses = 0; attempt < attempts && misses < MISSES; attempt++) {
      elements.next();
      Power power = power(group, elements, leastFactor, largest / group.order(), passedOver > 0);
      if (power == null || !seemsToNormalise(group, elements, power.exponent())) {
        continue;
      }
      if (attempt < passedOver) {
        leastFactor = power.factor();
      } else {
        List<int[]> generators = new ArrayList<>(group.generators());
        generators.add(elements.power(power.exponent()));
        work.add(2L * instance.order * (generators.size() + 1));
        Optional<Orbits> grown =
            PermutationGroup.of(generators, instance.order)
                .filter(more -> more.order() <= largest && fixesFew(more))
                .flatMap(this::withAction);
        if (grown.isPresent()) {
          return grown;
        }
        misses++;
        leastFactor = 2;
      }
    }
    return Optional.empty();
  }

  /** A group without an action that leaves enough edges has no larger group with one. */
  private Optional<Orbits> withAction(PermutationGroup group) {
    Actions actions = new Actions(new Quotient(instance.graph, group), instance.k, random, work);
    work.add(6L * instance.heads.length / group.order() + 4L * group.order());
    Optional<Orbits> orbits = Optional.empty();
    for (int i = 0; i < ACTION_TRIES && orbits.isEmpty(); i++) {
      orbits = actions.draw();
    }
    return orbits;
  }

  /** A power of the element at hand that seems to fix no vertex: the greatest factor, or any. */
  private @Nullable Power power(
      PermutationGroup group,
      RandomElements elements,
      int leastFactor,
      int mostFactor,
      boolean greedy) {
    int[] returns = new int[SAMPLES];
    long period = 1;
    for (int i = 0; i < SAMPLES; i++) {
      int start = random.nextInt(instance.order);
      int v = start;
      do {
        v = elements.apply(v);
        returns[i]++;
      } while (group.orbitOf(v) != group.orbitOf(start));
      work.add(3L * returns[i] + SAMPLES);
      period *= returns[i] / gcd(period, returns[i]);
      if (returns[i] == 1 || period > instance.order) {
        return null;
      }
    }
    // A power is free at the samples if its order has no prime that some cycle is short of.
    long free = period;
    for (int length : returns) {
      for (long common = gcd(free, period / length); common > 1; common = gcd(free, common)) {
        free /= common;
      }
    }
    int factor = 0;
    for (int f = leastFactor, seen = 0; f <= Math.min(free, mostFactor); f++) {
      factor = free % f == 0 && (greedy || random.nextInt(++seen) == 0) ? f : factor;
    }
    return factor == 0 ? null : new Power((int) (period / factor), factor);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  private boolean seemsToNormalise(PermutationGroup group, RandomElements elements, int exponent) {
    for (int i = 0; i < SAMPLES / 2; i++) {
      int v = random.nextInt(instance.order);
      int orbit = group.orbitOf(elements.apply(v, exponent));
      for (int[] generator : group.generators()) {
        if (group.orbitOf(elements.apply(generator[v], exponent)) != orbit) {
          return false;
        }
      }
    }
    return true;
  }

  /** The other vertices must keep the edges for k trees among themselves. */
  private boolean fixesFew(PermutationGroup group) {
    int free = group.freeOrbits() * group.order();
    if (instance.order - free > mostFixed(instance.order)) {
      return false;
    }
    long arcs = 0;
    for (int orbit = 0; free < instance.order && orbit < group.freeOrbits(); orbit++) {
      int v = group.representative(orbit);
      for (int arc = instance.first[v]; arc < instance.first[v + 1]; arc++) {
        arcs += group.orbitOf(instance.heads[arc]) < group.freeOrbits() ? group.order() : 0;
      }
    }
    return free == instance.order || arcs >= 2L * instance.k * (free - 1);
  }
}
