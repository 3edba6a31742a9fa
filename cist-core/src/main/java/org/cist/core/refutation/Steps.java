package org.cist.core.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cist.core.Limits;

/**
 * The nested steps of {@link Argument.Cases}, packed. A step assumes that a vertex has a colour,
 * refutes that by steps of its own, and closes with some symmetries.
 */
public final class Steps {
  /** Stands before a vertex and a colour. Any other tag counts the symmetries that close a step. */
  private static final int ASSUME = -1;

  private final int[] numbers;
  private final int count;

  private Steps(int[] numbers, int count) {
    this.numbers = numbers;
    this.count = count;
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
  }

  /** The number of steps, at any depth. */
  public int count() {
    return count;
  }

  /** Goes through the steps, without recursion. */
  public <E extends Exception> void visit(Visitor<E> visitor) throws E {
    for (int at = 0; at < numbers.length; ) {
      int tag = numbers[at++];
      if (tag == ASSUME) {
        visitor.assume(numbers[at], numbers[at + 1]);
        at += 2;
        continue;
      }
      List<int[]> symmetries = tag == 0 ? List.of() : new ArrayList<>();
      for (; tag > 0; tag--) {
        int length = numbers[at++];
        symmetries.add(Arrays.copyOfRange(numbers, at, at + length));
        at += length;
      }
      visitor.close(symmetries);
    }
  }

  /** Starts with no steps. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects steps, up to {@link Lemmas#MAX_SIZE} numbers and lists. */
  public static final class Builder implements Visitor<RuntimeException> {
    private int[] numbers = new int[16];
    private int size;
    private int count;
    private int open;

    private Builder() {}

    @Override
    public void assume(int vertex, int colour) {
      add(ASSUME);
      add(vertex);
      add(colour);
      count++;
      open++;
    }

    @Override
    public void close(List<int[]> symmetries) {
      if (open-- == 0) {
        throw new IllegalStateException("no step is open");
      }
      add(symmetries.size());
      for (int[] images : symmetries) {
        add(images.length);
        Arrays.stream(images).forEach(this::add);
      }
    }

    private void add(int number) {
      Lemmas.requireSize(size + 1L);
      if (size == numbers.length) {
        Limits.requireHeap("a refutation of this size", 10L * size);
        numbers = Arrays.copyOf(numbers, size + size / 2);
      }
      numbers[size++] = number;
    }

    /** The steps, which must all be closed. */
    public Steps build() {
      if (open != 0) {
        throw new IllegalStateException("a step is still open");
      }
      return new Steps(Arrays.copyOf(numbers, size), count);
    }
  }
}
