package org.cist.core.refutation;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cist.core.InputException;

/**
 * Puts the parts of a refutation together, in temporary files. The heap holds only the names of the
 * parts that are still to come. It checks nothing, and any thread may call.
 */
public final class PartStore {
  private static final int ENTRY = 2 * Long.BYTES;

  private final Spool lists = new Spool();

  /** Where each list starts and ends. Within the store, a part's name is its place here. */
  private final Spool index = new Spool();

  private final Map<String, Long> awaited = new HashMap<>();
  private final Steps head;
  private long named;
  private long total;

  /** Starts with the list that names the first parts. */
  public PartStore(Steps head) {
    this.head = copy(head);
  }

  /**
   * Takes a part that an earlier one has named.
   *
   * @throws InputException if there is no room on the disk; the store is then of no further use
   */
  public synchronized void add(String name, Steps steps) {
    long place = Objects.requireNonNull(awaited.remove(name), name);
    ByteBuffer entry = ByteBuffer.allocate(ENTRY).putLong(lists.size());
    copy(steps);
    index.put(place, entry.putLong(lists.size()).array(), ENTRY);
  }

  private Steps copy(Steps steps) {
    Steps.Builder copy = new Steps.Builder(lists);
    steps.visit(
        new Steps.Visitor<RuntimeException>() {
          @Override
          public void assume(int vertex, int colour) {
            copy.assume(vertex, colour);
          }

          @Override
          public void close(List<int[]> symmetries) {
            copy.close(symmetries);
          }

          @Override
          public void putOff(String part) {
            long place = ENTRY * named++;
            awaited.put(part, place);
            copy.putOff(Long.toString(place));
          }
        });
    total += steps.total();
    return copy.build();
  }

  /** All steps as one list, once every part has come. */
  public synchronized Steps whole() {
    if (!awaited.isEmpty()) {
      throw new IllegalStateException("a part is still open");
    }
    return head.joined(
        name -> {
          ByteBuffer entry = index.get(Long.parseLong(name), ENTRY);
          return new Steps(lists, entry.getLong(), entry.getLong(), 0, null);
        },
        total);
  }
}
