package org.cist.solver.search.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.solver.search.internal.partition.Work;

/**
 * Draws the ways in which a group may permute k colours. Each class of colours is the cosets of a
 * subgroup, the <em>stabiliser</em> of its first colour. Few classes are preferred, since most
 * solutions have just one.
 */
public final class Actions {
  /** The most subgroups among which the one of largest index is taken. */
  private static final int MOST_SUBGROUPS = 16;

  /** Tries at generating a stabiliser from few elements. */
  private static final int GENERATING_TRIES = 24;

  private final Quotient quotient;
  private final int k;
  private final SplittableRandom random;
  private final Work work;
  private final Subgroup subgroup;
  private final boolean turnsEdges;

  /** Prepares for many draws. */
  public Actions(Quotient quotient, int k, SplittableRandom random, Work work) {
    this.quotient = quotient;
    this.k = k;
    this.random = random;
    this.work = work;
    subgroup = quotient.newSubgroup();
    turnsEdges = IntStream.range(0, quotient.heads.length).anyMatch(a -> quotient.reverse[a] == a);
  }

  /** Prepares for further actions of the same group. */
  public Actions(Orbits orbits, SplittableRandom random, Work work) {
    this(orbits.quotient, orbits.k, random, work);
  }

  /** An action with few classes, unless it seems to need more cycles than the edges allow. */
  public Optional<Orbits> draw() {
    return draw(MOST_SUBGROUPS, k);
  }

  /** As {@link #draw()} in most calls, but any action has a chance. */
  public Optional<Orbits> drawAny() {
    return random.nextInt(3) > 0 ? draw() : draw(1, 1 + random.nextInt(k));
  }

  private Optional<Orbits> draw(int subgroups, int largestClass) {
    PermutationGroup group = quotient.group;
    int[] images = new int[group.order() * k];
    List<int[]> stabilisers = new ArrayList<>();
    for (int base = 0; base < k; ) {
      int[] stabiliser = stabiliser(Math.min(largestClass, k - base), subgroups);
      stabilisers.add(stabiliser);
      base = actOnCosets(stabiliser, base, images);
    }
    work.add(2L * images.length);
    long spare = quotient.spareArcs(k) + 2L * stabilisers.size();
    for (int[] stabiliser : stabilisers) {
      // Each new generator at least doubles a subgroup.
      int enough = 2 * (31 - Integer.numberOfLeadingZeros(stabiliser.length));
      spare -= spare >= (long) enough * stabilisers.size() ? 0 : arcsToGenerate(stabiliser);
    }
    return spare < 0 ? Optional.empty() : Optional.of(new Orbits(quotient, k, images));
  }

  private int[] stabiliser(int mostIndex, int tries) {
    int order = quotient.group.order();
    int index = Math.min(mostIndex, order);
    while (order % index != 0) {
      index--;
    }
    int[] best = IntStream.range(0, order).toArray();
    for (int i = 0; i < tries && best.length > order / index; i++) {
      subgroup.clear();
      while (order / subgroup.order() > index) {
        subgroup.add(randomPower());
        work.add(order);
      }
      best = subgroup.order() < best.length ? subgroup.elements() : best;
    }
    return best;
  }

  /** Powers have small orders, and so reach subgroups that random elements would overshoot. */
  private int randomPower() {
    int element = random.nextInt(quotient.group.order());
    int[] products = quotient.productsWith(element);
    for (int more = random.nextBoolean() ? 0 : random.nextInt(k + 1); more > 0; more--) {
      element = products[element];
    }
    return element;
  }

  /** Numbers the cosets from a colour on, and returns the next colour. */
  private int actOnCosets(int[] stabiliser, int base, int[] images) {
    int order = quotient.group.order();
    int[] coset = new int[order];
    Arrays.fill(coset, -1);
    List<int[]> leaders = new ArrayList<>();
    for (int x = 0; x < order; x++) {
      if (coset[x] < 0) {
        // The inverses of S y are the coset x S, for the inverse y of x.
        int[] products = quotient.productsWith(quotient.inverses[x]);
        for (int element : stabiliser) {
          coset[quotient.inverses[products[element]]] = base + leaders.size();
        }
        leaders.add(quotient.productsWith(x));
      }
    }
    for (int i = 0; i < leaders.size(); i++) {
      int[] products = leaders.get(i);
      for (int x = 0; x < order; x++) {
        images[x * k + base + i] = coset[products[x]];
      }
    }
    return base + leaders.size();
  }

  /**
   * The fewest arcs, beyond a spanning tree's, whose cycles were seen to generate a stabiliser. An
   * element takes an edge, but an involution may take a single arc that is its own reverse.
   */
  private int arcsToGenerate(int[] stabiliser) {
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < GENERATING_TRIES && fewest > 2; i++) {
      int arcs = 0;
      subgroup.clear();
      while (subgroup.order() < stabiliser.length && arcs < fewest) {
        int element = stabiliser[random.nextInt(stabiliser.length)];
        if (subgroup.add(element)) {
          arcs += turnsEdges && quotient.inverses[element] == element ? 1 : 2;
          work.add(quotient.group.order());
        }
      }
      fewest = Math.min(fewest, arcs);
    }
    return fewest;
  }
}
