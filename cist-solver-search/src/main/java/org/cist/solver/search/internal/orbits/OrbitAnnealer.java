package org.cist.solver.search.internal.orbits;

import java.util.SplittableRandom;
import org.cist.solver.search.internal.groups.Glance;
import org.cist.solver.search.internal.groups.OrbitFaults;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.partition.Work;

/**
 * Anneals a colouring of the orbits. A move recolours an orbit, or exchanges the colours of two
 * vertices that are one or two steps apart.
 *
 * <p>The rise in cost to accept is drawn first. Most moves empty more slots than that allows, and
 * are refused without a count.
 */
final class OrbitAnnealer implements Trial {
  /** The first run has so many moves for each orbit and colour. */
  private static final int FIRST_MOVES = 6;

  /** A run is so many times as long as that of the rung below. */
  private static final double GROWTH = 3;

  private static final double HOTTEST = 0.6;
  private static final double COLDEST = 0.36;

  /** Of 16 moves, so many recolour one orbit. */
  private static final int SINGLE = 5;

  /** Of 16 exchanges, so many go two steps. */
  private static final int TWO = 12;

  /** Moves at one temperature. */
  private static final int BATCH = 128;

  /** The work of drawing a move. */
  private static final int MOVE_WORK = 6;

  private final Orbits orbits;
  private final OrbitFaults faults;
  private final Glance glance;
  private final int[] colours;
  private final SplittableRandom random;
  private final Work work;

  private long moves;
  private long done;
  private int cost;
  private int least;
  private double late;

  OrbitAnnealer(Orbits orbits, SplittableRandom random, Work work) {
    this.orbits = orbits;
    this.random = random;
    this.work = work;
    faults = new OrbitFaults(orbits);
    glance = new Glance(faults, orbits);
    colours = faults.colours();
    work.add((long) orbits.k * orbits.heads.length);
    scatter();
  }

  private void scatter() {
    int[] start = new int[orbits.order];
    for (int v = 0; v < start.length; v++) {
      start[v] = random.nextInt(orbits.k);
    }
    faults.colour(start);
    glance.update();
    cost = faults.cost(Integer.MAX_VALUE);
  }

  @Override
  public Orbits orbits() {
    return orbits;
  }

  /** A run goes on from the colouring of the last, unless that was a solution. */
  @Override
  public boolean begin(int rung) {
    if (least == 0 && moves > 0) {
      scatter();
    }
    double length = Math.pow(GROWTH, rung) * FIRST_MOVES * orbits.order * orbits.k;
    moves = orbits.k == 1 ? 0 : (long) length;
    done = 0;
    least = moves == 0 || cost == 0 ? cost : Integer.MAX_VALUE;
    late = cost;
    return length < FIRST_MOVES * Math.pow(orbits.k, orbits.order);
  }

  @Override
  public boolean run(long until) {
    while (done < moves && cost > 0) {
      if (work.done() >= until || work.over()) {
        return false;
      }
      double temperature = HOTTEST + (COLDEST - HOTTEST) * done / moves;
      long chance = (long) (Math.exp(-1 / temperature) * (1L << 16));
      for (int i = 0; i < BATCH && cost > 0; i++) {
        move(chance);
      }
      done += BATCH;
      least = Math.min(least, cost);
      late += (cost - late) * Math.min(1, 4.0 * BATCH / moves);
      work.add(faults.takeSteps() + BATCH * (MOVE_WORK + glance.words() / 2L));
    }
    return true;
  }

  @Override
  public int faults() {
    return (least + 1) / OrbitFaults.FAULT;
  }

  /** The least cost, and the mean cost near the end. */
  @Override
  public double distance() {
    return least + late;
  }

  @Override
  public int[] solution() {
    return orbits.lift(colours);
  }

  /** A number below a bound, from 16 or more random bits. */
  private static int below(int bound, long bits, int width) {
    return (int) (((bits & ((1L << width) - 1)) * bound) >>> width);
  }

  /** Takes the chance of accepting a rise of 1, in 65,536ths. */
  private void move(long chance) {
    long bits = random.nextLong();
    long more = random.nextLong();
    int one = below(colours.length, bits, 28);
    int old = colours[one];
    int other = one;
    int wanted = old;
    int given = old;
    int degree = orbits.first[one + 1] - orbits.first[one];
    if ((bits >>> 60) >= SINGLE && degree > 0) {
      int arc = orbits.first[one] + below(degree, more, 20);
      other = orbits.heads[arc];
      given = orbits.across(orbits.reverse[arc], old);
      wanted = colours[other];
      if ((more >>> 60) < TWO) {
        int start = orbits.first[other];
        int next = start + below(orbits.first[other + 1] - start, more >>> 20, 20);
        other = orbits.heads[next];
        given = orbits.across(orbits.reverse[next], given);
        wanted = orbits.across(next, colours[other]);
      }
      wanted = orbits.across(arc, wanted);
    }
    if (other == one || wanted == old) {
      other = one;
      wanted = old + 1 + below(orbits.k - 1, more >>> 40, 20);
      wanted -= wanted >= orbits.k ? orbits.k : 0;
    }
    int rise = 0;
    for (long odds = chance << 16, draw = bits >>> 28 & 0xFFFF_FFFFL; draw < odds; rise++) {
      odds = (odds * chance) >>> 16;
    }
    int mostEmpty = faults.empty() + rise / OrbitFaults.FAULT;
    int k = orbits.k;
    given = other == one ? wanted : given;
    if (glance.emptyAfter(
            one * k + old, other * k + colours[other], one * k + wanted, other * k + given)
        <= mostEmpty) {
      judge(one, wanted, other, given, mostEmpty, cost + rise);
    }
  }

  /** Makes a move, and takes it back if it passes either limit. */
  private void judge(int one, int wanted, int other, int given, int mostEmpty, int limit) {
    int old = colours[one];
    int taken = colours[other];
    faults.recolour(one, wanted);
    if (other != one) {
      faults.recolour(other, given);
    }
    if (faults.empty() <= mostEmpty) {
      int now = faults.cost(limit);
      if (now <= limit) {
        glance.update();
        cost = now;
        least = Math.min(least, now);
        return;
      }
    }
    if (other != one) {
      faults.recolour(other, taken);
    }
    faults.recolour(one, old);
  }
}
