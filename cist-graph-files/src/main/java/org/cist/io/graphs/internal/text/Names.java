package org.cist.io.graphs.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers vertex names in order of first appearance, with no object for an entry but the name. */
public final class Names {
  private final Text text;
  private final List<String> names = new ArrayList<>();

  /** Open addressing. A slot holds a name's hash above its number plus one, or 0 if it is free. */
  private long[] slots = new long[64];

  public Names(Text text) {
    this.text = text;
  }

  /** The number of a name, which is added if it is new. */
  public int add(String name) {
    int slot = slot(name.hashCode(), name);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    Draft.requireSize(text, names.size() + 1L, 0);
    names.add(name);
    slots[slot] = (long) name.hashCode() << 32 | names.size();
    if (names.size() > slots.length / 3 * 2) {
      grow();
    }
    return names.size() - 1;
  }

  /** Adds the names of so many numbers from a base, unless there is a name that is none of them. */
  public boolean fill(int base, long count) {
    boolean fits =
        names.stream()
            .allMatch(
                name ->
                    name.matches("0|[1-9]\\d*")
                        && Tokens.natural(name) >= base
                        && Tokens.natural(name) - base < count);
    for (long v = base; fits && v < base + count; v++) {
      add(Long.toString(v));
    }
    return fits;
  }

  /** The number of a name, or -1. */
  public int find(String name) {
    return (int) slots[slot(name.hashCode(), name)] - 1;
  }

  /** Whether a name has been added. */
  public boolean contains(String name) {
    return find(name) >= 0;
  }

  /** The number of names. */
  public int size() {
    return names.size();
  }

  /** The names, by number. */
  public List<String> list() {
    return names;
  }

  /** The slot that holds a name, or the free one for its hash. Null matches no name. */
  private int slot(int hash, @Nullable String name) {
    int slot = (hash * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && names.get((int) slots[slot] - 1).equals(name))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        slots[slot((int) (entry >> 32), null)] = entry;
      }
    }
  }
}
