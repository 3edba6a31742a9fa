package org.cist.io.graphs.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a graph as its file lists them: with their directions, loops and repeats, and each
 * with its attribute {@code tree}, which is empty where there is none.
 */
public final class EdgeRecords {
  private final Map<String, String> distinctTrees = new HashMap<>();
  private int[] ends = new int[8];
  private @Nullable String[] trees = new String[4];
  private int size;

  /** Adds an edge of no tree. */
  public void add(int source, int target) {
    if (size == trees.length) {
      ends = Arrays.copyOf(ends, 4 * size);
      trees = Arrays.copyOf(trees, 2 * size);
    }
    ends[2 * size] = source;
    ends[2 * size++ + 1] = target;
  }

  /** Puts the edges from an index on into a tree. */
  public void assign(int from, String tree) {
    Arrays.fill(trees, from, size, distinctTrees.computeIfAbsent(tree.strip(), name -> name));
  }

  /** Gives the vertices other numbers. */
  public void renumber(int[] numbers) {
    for (int end = 0; end < 2 * size; end++) {
      ends[end] = numbers[ends[end]];
    }
  }

  /** The number of edges. */
  public int size() {
    return size;
  }

  /** The end of an edge that is written first. */
  public int source(int edge) {
    return ends[2 * edge];
  }

  /** The other end. */
  public int target(int edge) {
    return ends[2 * edge + 1];
  }

  /** The name of an edge's tree. */
  public String tree(int edge) {
    String tree = trees[edge];
    return tree == null ? "" : tree;
  }
}
