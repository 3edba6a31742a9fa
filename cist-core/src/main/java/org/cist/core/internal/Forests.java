package org.cist.core.internal;

/** Joins trees in an array of parents, in which a root is its own parent. */
public final class Forests {
  private Forests() {}

  /** The find of union-find. It halves the path, so the trees keep only their vertices. */
  public static int root(int[] parents, int vertex) {
    int v = vertex;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }

  /** Makes a vertex the root of its tree, and then a child of a vertex of another tree. */
  public static void hang(int[] parents, int vertex, int parent) {
    int above = parent;
    int v = vertex;
    while (true) {
      int next = parents[v];
      parents[v] = above;
      if (next == v) {
        return;
      }
      above = v;
      v = next;
    }
  }
}
