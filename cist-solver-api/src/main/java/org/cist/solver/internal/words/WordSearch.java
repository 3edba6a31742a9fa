package org.cist.solver.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cist.core.Tree;
import org.cist.core.internal.words.WordVerifier;
import org.cist.solver.SolverException;
import org.cist.solver.internal.graphs.Words;

/**
 * Decides small graphs by backtracking over Araki's partitions, with each set of vertices in one
 * machine word. It reuses its memory from graph to graph, and is for one thread.
 *
 * <p>For each colour it keeps the vertices that may still take it. Two rules cut these sets down:
 * each vertex has a neighbour of each colour, and each colour is connected. The first holds for a
 * vertex's own colour too, or all its edges would be taken by those that hang on it.
 */
public final class WordSearch {
  /** The most vertices. */
  public static final int MAX_ORDER = Words.MAX_ORDER;

  /** About a millisecond. It is enough for every graph of up to 12 vertices and two trees. */
  private static final int MAX_NODES = 4096;

  /** What is known of a graph. */
  public enum Outcome {
    /** It has trees, which {@link WordVerifier} has accepted. */
    FOUND,
    /** No partition meets the conditions. */
    NONE,
    /** The search was too long. */
    UNDECIDED
  }

  private final int k;
  private final WordTrees trees;
  private final WordVerifier verifier = new WordVerifier();

  /** For each depth that was reached, and each colour, the vertices that may take it. */
  private final List<int[]> allowed = new ArrayList<>();

  /** The colouring that was found last, and the vertices of its graph. */
  private final int[] last;

  private int lastAll;
  private int[] neighbours = new int[0];
  private int order;
  private int all;
  private int nodes;

  /** Takes a number of trees that {@link #takes} allows. */
  public WordSearch(int k) {
    this.k = k;
    this.trees = new WordTrees(k);
    this.last = new int[k];
  }

  /** Whether it searches for so many trees. */
  public static boolean takes(int k) {
    return k >= 2 && k <= MAX_ORDER / 2;
  }

  /**
   * Decides a graph. It first tries the colouring that it found last, since the graphs of a census
   * differ little from their neighbours. That changes the trees, but never whether there are some.
   */
  public Outcome decide(int[] graph, int vertices) {
    neighbours = graph;
    order = vertices;
    all = -1 >>> (Integer.SIZE - vertices);
    nodes = 0;
    if (vertices == 1) {
      return Outcome.UNDECIDED;
    }
    int arcs = 0;
    for (int v = 0; v < vertices; v++) {
      int degree = Integer.bitCount(graph[v]);
      if (degree < k) {
        return Outcome.NONE;
      }
      arcs += degree;
    }
    if (arcs < 2 * k * (vertices - 1)) {
      return Outcome.NONE;
    }
    Arrays.fill(allowedAt(0), all);
    if (!(lastAll == all && trees.build(graph, last)) && !branch(0)) {
      return nodes > MAX_NODES ? Outcome.UNDECIDED : Outcome.NONE;
    }
    if (!verifier.accepts(graph, vertices, trees.parents)) {
      throw new SolverException("the search on machine words proposed wrong trees");
    }
    return Outcome.FOUND;
  }

  /** The trees that were found last. */
  public List<Tree> trees() {
    List<Tree> list = new ArrayList<>(k);
    for (int[] parents : trees.parents) {
      list.add(Tree.of(Arrays.copyOf(parents, order)));
    }
    return list;
  }

  private int[] allowedAt(int depth) {
    if (depth == allowed.size()) {
      allowed.add(new int[k]);
    }
    return allowed.get(depth);
  }

  private boolean branch(int depth) {
    int[] sets = allowedAt(depth);
    if (++nodes > MAX_NODES || !narrow(sets)) {
      return false;
    }
    int open = undecided(sets);
    if (open == 0) {
      boolean found = trees.build(neighbours, sets);
      if (found) {
        System.arraycopy(sets, 0, last, 0, k);
        lastAll = all;
      }
      return found;
    }
    int chosen = mostNeighbours(open);
    int first = scarcest(sets, open);
    int[] next = allowedAt(depth + 1);
    int tried = 0;
    for (int i = 0, c = first; i < k; i++, c = c + 1 == k ? 0 : c + 1) {
      // Colours with the same set are alike, so one stands for all.
      if ((sets[c] & chosen) != 0 && sets[c] != tried) {
        tried = sets[c];
        for (int d = 0; d < k; d++) {
          next[d] = d == c ? sets[d] : sets[d] & ~chosen;
        }
        if (branch(depth + 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The vertices that may take several colours. */
  private static int undecided(int[] sets) {
    int once = 0;
    int twice = 0;
    for (int set : sets) {
      twice |= once & set;
      once |= set;
    }
    return twice;
  }

  private int mostNeighbours(int vertices) {
    int best = 0;
    for (int rest = vertices; rest != 0; rest &= rest - 1) {
      int v = Integer.numberOfTrailingZeros(rest);
      best = Math.max(best, Integer.bitCount(neighbours[v]) * MAX_ORDER + v);
    }
    return 1 << (best % MAX_ORDER);
  }

  /** The colour that the fewest vertices have for certain. */
  private int scarcest(int[] sets, int open) {
    int best = 0;
    for (int c = 1; c < k; c++) {
      best = Integer.bitCount(sets[c] & ~open) < Integer.bitCount(sets[best] & ~open) ? c : best;
    }
    return best;
  }

  /** Applies both rules until nothing changes. Returns false at a contradiction. */
  private boolean narrow(int[] sets) {
    for (int c = 0, calm = 0; calm < k; c = c + 1 == k ? 0 : c + 1) {
      int open = undecided(sets);
      int certain = sets[c] & ~open;
      int set = certain == 0 ? sets[c] : reach(Integer.lowestOneBit(certain), sets[c]);
      int needed = 0;
      for (int v = 0; v < order; v++) {
        int choices = neighbours[v] & set;
        if (choices == 0) {
          return false;
        }
        needed |= (choices & (choices - 1)) == 0 ? choices : 0;
      }
      if ((certain & ~set) != 0) {
        return false;
      }
      calm = set == sets[c] && (needed & open) == 0 ? calm + 1 : 0;
      for (int d = 0; d < k; d++) {
        sets[d] = d == c ? set : sets[d] & ~needed;
      }
    }
    return true;
  }

  private int reach(int start, int within) {
    int reached = start;
    for (int open = start; open != 0 && reached != within; ) {
      int fresh = neighbours[Integer.numberOfTrailingZeros(open)] & within & ~reached;
      reached |= fresh;
      open = (open & (open - 1)) | fresh;
    }
    return reached;
  }
}
