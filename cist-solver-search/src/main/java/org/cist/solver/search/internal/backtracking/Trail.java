package org.cist.solver.search.internal.backtracking;

import java.util.Arrays;

/** Words of memory whose changes can be undone. Its users read {@link #words} directly. */
final class Trail {
  final long[] words;
  private int[] places = new int[1024];
  private long[] olds = new long[1024];
  private int size;

  Trail(int length) {
    words = new long[length];
  }

  void set(int place, long value) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      olds = Arrays.copyOf(olds, 2 * size);
    }
    places[size] = place;
    olds[size++] = words[place];
    words[place] = value;
  }

  void add(int place, long amount) {
    set(place, words[place] + amount);
  }

  int mark() {
    return size;
  }

  void undo(int mark) {
    for (int i = size - 1; i >= mark; i--) {
      words[places[i]] = olds[i];
    }
    size = mark;
  }
}
