package org.cist.solver.search.internal.backtracking;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * The state of the counting search: the colours that each vertex may have, the edges that the
 * coloured vertices waste, and the loss of each free vertex in each colour. Every change goes
 * through the {@link Trail}.
 *
 * <p>Coloured vertices form components within each colour, and between each two. An edge from a
 * free vertex is <em>redundant</em> if it is a second one into a component, or leads into a
 * component between two colours that has a cycle. The vertex loses each redundant edge within its
 * colour, and all but one to each other colour. So each component keeps the set of its neighbours,
 * and when two join, one AND gives all vertices that gain a redundant edge.
 */
final class Tally {
  /** In place of a component's size, once it has a cycle. */
  private static final long CYCLIC = 0;

  final BitGraph graph;
  private final int k;
  private final int width;
  private final Trail trail;
  private final long[] words;

  // Where each table starts in the words. That of the vertices' colours, as masks, starts at 0.
  private final int free;
  private final int may;
  private final int loss;
  private final int ends;
  private final int hasWeight;
  private final int mayWeight;
  private final int waste;
  private final int stale;

  /** For colours c and j, the vertices that as c have a redundant edge to j; and that lose one. */
  private final int redundant;

  private final int losing;

  /** For each colour, the vertices with some loss in it. */
  private final int lossy;

  /** For each vertex and colour: the component's parent as its complement, its size, or CYCLIC. */
  private final int link;

  /** For each root, the neighbours of its vertices of the lower colour, then of the higher. */
  private final int near;

  Tally(BitGraph graph) {
    this.graph = graph;
    k = graph.k;
    width = graph.width;
    int order = graph.order;
    free = order;
    may = free + width;
    loss = may + k * width;
    ends = loss + order * k;
    hasWeight = ends + k;
    mayWeight = hasWeight + k;
    waste = mayWeight + k;
    stale = waste + 1;
    redundant = stale + 1;
    losing = redundant + k * k * width;
    lossy = losing + k * k * width;
    link = lossy + k * width;
    near = link + order * k;
    trail = new Trail(near + 2 * order * k * width);
    words = trail.words;
    Arrays.fill(words, 0, order, -1L >>> -k);
    for (int set = 0; set <= k; set++) {
      System.arraycopy(graph.all, 0, words, free + set * width, width);
    }
    Arrays.fill(words, hasWeight, mayWeight, 2 - order);
    Arrays.fill(words, mayWeight, waste, 2 - order + Arrays.stream(graph.weight).sum());
    words[stale] = words[0];
  }

  int mark() {
    return trail.mark();
  }

  void undo(int mark) {
    trail.undo(mark);
  }

  /** The colours that a vertex may have, as a mask. */
  long colours(int v) {
    return words[v];
  }

  /** One word of the set of vertices that are not counted as coloured. */
  long free(int word) {
    return words[free + word];
  }

  /** One word of the set of vertices that have a colour, or may have it. */
  long may(int c, int word) {
    return words[may + c * width + word];
  }

  /** One word of the free vertices that would waste an edge to colour j if they had colour c. */
  long losing(int c, int j, int word) {
    return words[losing + (c * k + j) * width + word];
  }

  /** One word of the free vertices that would waste some edge if they had colour c. */
  long lossy(int c, int word) {
    return words[lossy + c * width + word];
  }

  /** The edges that a free vertex would waste in a colour that it may have. */
  int loss(int v, int c) {
    return (int) words[loss + v * k + c];
  }

  /** The least loss of a free vertex, which has some colour left. */
  int leastLoss(int v) {
    int least = Integer.MAX_VALUE;
    for (long colours = words[v]; colours != 0; colours &= colours - 1) {
      least = Math.min(least, loss(v, numberOfTrailingZeros(colours)));
    }
    return least;
  }

  int waste() {
    return (int) words[waste];
  }

  /** The ends of wasted edges in a colour: its share by the waste so far. */
  int ends(int c) {
    return (int) words[ends + c];
  }

  /** A colour's share by the weight of the vertices that have it. */
  int hasShare(int c) {
    return (int) words[hasWeight + c];
  }

  /** Its share if all vertices had it that may. */
  int mayShare(int c) {
    return (int) words[mayWeight + c];
  }

  /** The colours that have lost a vertex, or got their first, since they were last cleared. */
  long stale() {
    return words[stale];
  }

  void clearStale(int c) {
    trail.set(stale, words[stale] & ~(1L << c));
  }

  /** Takes a colour from a vertex that may have it. */
  void remove(int v, int c) {
    remove(c, v >> 6, 1L << v);
  }

  /** The same for the vertices in one word of a set. */
  void remove(int c, int word, long vertices) {
    trail.set(may + c * width + word, words[may + c * width + word] & ~vertices);
    int weight = 0;
    for (long set = vertices; set != 0; set &= set - 1) {
      int v = (word << 6) + numberOfTrailingZeros(set);
      trail.set(v, words[v] & ~(1L << c));
      weight += graph.weight[v];
    }
    trail.add(mayWeight + c, -weight);
    markStale(c);
  }

  private void markStale(int c) {
    if ((words[stale] >>> c & 1) == 0) {
      trail.set(stale, words[stale] | 1L << c);
    }
  }

  /** Gives a free vertex a colour that it may have, and counts its edges. */
  void colour(int v, int c) {
    for (long others = words[v] & ~(1L << c); others != 0; others &= others - 1) {
      remove(v, numberOfTrailingZeros(others));
    }
    if (words[hasWeight + c] == 2 - graph.order) {
      markStale(c);
    }
    trail.set(free + (v >> 6), words[free + (v >> 6)] & ~(1L << v));
    trail.add(hasWeight + c, graph.weight[v]);
    // Nothing reads the components of a free vertex, so these need no undoing.
    for (int j = 0; j < k; j++) {
      words[link + v * k + j] = 1;
      int own = near + 2 * (v * k + j) * width;
      for (int w = 0; w < width; w++) {
        long around = graph.adjacent[v * width + w];
        words[own + w] = c <= j ? around : 0;
        words[own + width + w] = c <= j ? 0 : around;
      }
    }
    for (int w = 0; w < width; w++) {
      for (long set = graph.adjacent[v * width + w] & ~words[free + w]; set != 0; set &= set - 1) {
        int u = (w << 6) + numberOfTrailingZeros(set);
        int j = numberOfTrailingZeros(words[u]);
        join(root(v * k + j), root(u * k + c), Math.min(c, j), Math.max(c, j));
      }
    }
  }

  private int root(int component) {
    int at = component;
    for (long up = words[link + at]; up < 0; up = words[link + at]) {
      at = (int) ~up;
    }
    return at;
  }

  /** Counts an edge between two components of the colours low and high, which may be one. */
  private void join(int a, int b, int low, int high) {
    long sizeA = words[link + a];
    long sizeB = words[link + b];
    if (low == high ? a == b : sizeA == CYCLIC && sizeB == CYCLIC) {
      trail.add(waste, 1);
      trail.add(ends + low, 1);
      trail.add(ends + high, 1);
    } else if (a == b || sizeA == CYCLIC || sizeB == CYCLIC) {
      // Components with a cycle all count alike, so they need not be merged.
      int tree = sizeA == CYCLIC ? b : a;
      gain(tree, tree, low, high);
      trail.set(link + tree, CYCLIC);
    } else {
      gain(a, b, low, high);
      int large = sizeA > sizeB ? a : b;
      int small = a + b - large;
      trail.set(link + small, ~large);
      trail.set(link + large, sizeA + sizeB);
      for (int w = 0; w < 2 * width; w++) {
        int into = near + 2 * large * width + w;
        long more = words[near + 2 * small * width + w];
        if (more != 0) {
          trail.set(into, words[into] | more);
        }
      }
    }
  }

  /** The common neighbours of two components each gain a redundant edge. */
  private void gain(int a, int b, int low, int high) {
    int nearA = near + 2 * a * width;
    int nearB = near + 2 * b * width;
    for (int w = 0; w < width; w++) {
      gainFrom(words[nearA + w] & words[nearB + w], high, low, w);
      gainFrom(words[nearA + width + w] & words[nearB + width + w], low, high, w);
    }
  }

  private void gainFrom(long common, int c, int j, int w) {
    long set = common & words[free + w] & words[may + c * width + w];
    if (set == 0) {
      return;
    }
    int pair = (c * k + j) * width + w;
    if (c != j) {
      long before = words[redundant + pair];
      if ((set & ~before) != 0) {
        trail.set(redundant + pair, before | set);
      }
      set &= before;
    }
    if ((set & ~words[losing + pair]) != 0) {
      trail.set(losing + pair, words[losing + pair] | set);
      trail.set(lossy + c * width + w, words[lossy + c * width + w] | set);
    }
    for (; set != 0; set &= set - 1) {
      trail.add(loss + ((w << 6) + numberOfTrailingZeros(set)) * k + c, 1);
    }
  }
}
