package org.cist.solver.search.internal.groups;

/**
 * Bounds the empty slots after a move without making it, from bit sets: the slots that each choice
 * fills, the empty ones, and those with a single link. It takes a few machine words.
 */
public final class Glance {
  /** With more words than this, making the move is as quick. */
  private static final int MOST_WORDS = 20;

  private final OrbitFaults faults;
  private final int words;

  /** From {@code choice * words} on, the slots that a choice fills. */
  private final long[] filled;

  private final long[] empty;
  private final long[] single;

  /** Takes the colouring as it stands. */
  public Glance(OrbitFaults faults, Orbits orbits) {
    this.faults = faults;
    int needed = (orbits.group.orbits() * orbits.k + Long.SIZE - 1) / Long.SIZE;
    words = needed <= MOST_WORDS ? needed : 0;
    filled = new long[orbits.order * orbits.k * words];
    empty = new long[words];
    single = new long[words];
    for (int choice = 0; words > 0 && choice < orbits.order * orbits.k; choice++) {
      faults.markFilled(choice, filled, choice * words);
    }
    update();
  }

  /** Takes note of the changes to the colouring. */
  public void update() {
    faults.markScarce(empty, single);
  }

  /** The machine words that a bound looks at. */
  public int words() {
    return words;
  }

  /**
   * At least so many slots are empty once two choices have made way for two others. A choice is
   * {@code orbit * k + colour}, and may be given twice.
   */
  public int emptyAfter(int old, int otherOld, int fresh, int otherFresh) {
    int count = 0;
    for (int i = 0; i < words; i++) {
      long lost = single[i] & (filled[old * words + i] | filled[otherOld * words + i]);
      long gained = filled[fresh * words + i] | filled[otherFresh * words + i];
      count += Long.bitCount((empty[i] | lost) & ~gained);
    }
    return count;
  }
}
