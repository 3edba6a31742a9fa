package org.cist.core.refutation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The nested steps of {@link Argument.Cases}, as a stream that can be played again. A step assumes
 * that a vertex has a colour, refutes that by steps of its own, and closes with some symmetries.
 * Past a few megabytes the steps lie in a temporary file, so they take no heap to speak of.
 */
public final class Steps {
  // Each entry starts with one number: its kind in the low bits, and above them a colour or a size.
  private static final int CLOSE = 0;
  private static final int ASSUME = 1;
  private static final int PUT_OFF = 2;
  private static final int KIND_BITS = 2;

  /** A block ends with the first entry past so many bytes. */
  private static final int BLOCK = 1 << 16;

  private final Spool spool;
  private final long from;
  private final long to;
  private final long total;
  private final @Nullable Function<String, Steps> parts;

  Steps(Spool spool, long from, long to, long total, @Nullable Function<String, Steps> parts) {
    this.spool = spool;
    this.from = from;
    this.to = to;
    this.total = total;
    this.parts = parts;
  }

  /**
   * Hears the steps in the order of the file.
   *
   * @param <E> what it may throw
   */
  public interface Visitor<E extends Exception> {
    /** Opens a step. */
    void assume(int vertex, int colour) throws E;

    /** Closes the last open step. A symmetry is the images of the vertices, then of the colours. */
    void close(List<int[]> symmetries) throws E;

    /**
     * Ends the list at hand with the name of the part in which it goes on. The steps of a checked
     * refutation have none.
     *
     * @throws InputException unless the visitor knows of parts
     */
    default void putOff(String part) throws E {
      throw new InputException(
          "the refutation goes on in the part %s; check the folder that holds its parts", part);
    }
  }

  /** The number of steps at any depth, or the largest int if they are more. */
  public int count() {
    return (int) Math.min(total, Integer.MAX_VALUE);
  }

  /** The number of steps at any depth. */
  public long total() {
    return total;
  }

  /**
   * These steps with each name replaced by the steps of its part, which are fetched when needed.
   *
   * @param all the number of steps then
   */
  public Steps joined(Function<String, Steps> byName, long all) {
    return new Steps(spool, from, to, all, byName);
  }

  /** The names of the parts in which these steps go on. It takes a pass over them. */
  public List<String> parts() {
    List<String> names = new ArrayList<>();
    visit(
        new Visitor<RuntimeException>() {
          @Override
          public void assume(int vertex, int colour) {}

          @Override
          public void close(List<int[]> symmetries) {}

          @Override
          public void putOff(String part) {
            names.add(part);
          }
        });
    return names;
  }

  /** Goes through the steps, without recursion. */
  public <E extends Exception> void visit(Visitor<E> visitor) throws E {
    Deque<Cursor> waiting = new ArrayDeque<>();
    for (Cursor at = new Cursor(this); at != null; ) {
      if (!at.more()) {
        at = waiting.poll();
        continue;
      }
      long first = at.number();
      int value = (int) (first >>> KIND_BITS);
      switch ((int) first & ((1 << KIND_BITS) - 1)) {
        case ASSUME -> visitor.assume((int) at.number(), value);
        case CLOSE -> visitor.close(value == 0 ? List.of() : at.lists(value));
        default -> {
          String name = new String(at.numbers(value), 0, value);
          if (parts == null) {
            visitor.putOff(name);
          } else {
            waiting.push(at);
            at = new Cursor(parts.apply(name));
          }
        }
      }
    }
  }

  /** Reads numbers of seven bits a byte, the low ones first. */
  private static final class Cursor {
    private final Steps steps;
    private byte[] bytes = new byte[0];
    private int at;
    private long next;

    Cursor(Steps steps) {
      this.steps = steps;
      next = steps.from;
    }

    boolean more() {
      if (at == bytes.length && next < steps.to) {
        Spool.Block block = steps.spool.block(next);
        bytes = block.bytes().array();
        next = block.next();
        at = 0;
      }
      return at < bytes.length;
    }

    long number() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte piece = bytes[at++];
        number |= (piece & 0x7fL) << shift;
        if (piece >= 0) {
          return number;
        }
      }
    }

    int[] numbers(int count) {
      int[] numbers = new int[count];
      for (int i = 0; i < count; i++) {
        numbers[i] = (int) number();
      }
      return numbers;
    }

    List<int[]> lists(int count) {
      List<int[]> lists = new ArrayList<>();
      while (lists.size() < count) {
        lists.add(numbers((int) number()));
      }
      return lists;
    }
  }

  /** Starts with no steps. */
  public static Builder builder() {
    return new Builder(new Spool());
  }

  /** Collects steps. It throws an {@link InputException} if there is no room for them on disk. */
  public static final class Builder implements Visitor<RuntimeException> {
    private final Spool spool;
    private final long from;
    private byte[] block = new byte[64];
    private int size;
    private long total;
    private int open;

    Builder(Spool spool) {
      this.spool = spool;
      from = spool.size();
    }

    @Override
    public void assume(int vertex, int colour) {
      start(ASSUME, colour);
      add(vertex);
      total++;
      open++;
    }

    @Override
    public void close(List<int[]> symmetries) {
      if (open-- == 0) {
        throw new IllegalStateException("no step is open");
      }
      start(CLOSE, symmetries.size());
      for (int i = 0; i < symmetries.size(); i++) {
        add(symmetries.get(i).length);
        for (int image : symmetries.get(i)) {
          add(image);
        }
      }
    }

    @Override
    public void putOff(String part) {
      int[] letters = part.codePoints().toArray();
      start(PUT_OFF, letters.length);
      Arrays.stream(letters).forEach(this::add);
    }

    private void start(int kind, int value) {
      if (size >= BLOCK) {
        flush();
      }
      write(Integer.toUnsignedLong(value) << KIND_BITS | kind);
    }

    private void add(int number) {
      write(Integer.toUnsignedLong(number));
    }

    private void write(long number) {
      if (size + Long.BYTES > block.length) {
        Limits.requireHeap("a step of this size", 4L * size);
        block = Arrays.copyOf(block, 2 * block.length);
      }
      long rest = number;
      for (; rest > 0x7f; rest >>>= 7) {
        block[size++] = (byte) (rest | 0x80);
      }
      block[size++] = (byte) rest;
    }

    private void flush() {
      if (size > 0) {
        spool.append(block, size);
        size = 0;
      }
    }

    /** The steps, which must all be closed. */
    public Steps build() {
      if (open != 0) {
        throw new IllegalStateException("a step is still open");
      }
      flush();
      return new Steps(spool, from, spool.size(), total, null);
    }
  }
}
