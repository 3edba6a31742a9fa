package org.cist.routing;

/** A map from pairs of numbers to numbers that are not negative, and which is emptied at once. */
final class PairMap {
  static final long ABSENT = -1;

  /** An entry is four numbers: the era in which it was put, the pair, and the value. */
  private static final int WIDTH = 4;

  private long[] entries = new long[64 * WIDTH];
  private long era = 1;
  private int size;

  void clear() {
    era++;
    size = 0;
  }

  long get(long a, long b) {
    int at = find(a, b);
    return entries[at] == era ? entries[at + 3] : ABSENT;
  }

  /** Adds a pair, unless it is there. Says whether it was new. */
  boolean add(long a, long b, long value) {
    int at = find(a, b);
    if (entries[at] == era) {
      return false;
    }
    entries[at] = era;
    entries[at + 1] = a;
    entries[at + 2] = b;
    entries[at + 3] = value;
    if (++size * 4L * WIDTH > entries.length) {
      grow();
    }
    return true;
  }

  private int find(long a, long b) {
    long hash = (a * 0x9E3779B97F4A7C15L + b) * 0xBF58476D1CE4E5B9L;
    int mask = entries.length - WIDTH;
    int at = (int) (hash >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (entries[at] == era && (entries[at + 1] != a || entries[at + 2] != b)) {
      at = (at + WIDTH) & mask;
    }
    return at;
  }

  private void grow() {
    long[] old = entries;
    entries = new long[2 * old.length];
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at] == era) {
        System.arraycopy(old, at, entries, find(old[at + 1], old[at + 2]), WIDTH);
      }
    }
  }
}
