package org.cist.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Tree;

/**
 * The shallowest trees that a colouring has from given roots, in time linear in k and the graph.
 * Tree c spans colour c breadth first, and each other vertex hangs on that colour by an edge of its
 * own. Stored cases and constructions are rebuilt by this class, so its choices must not change.
 */
public final class ColourTrees {
  private static final int UNSET = -1;

  private final Network graph;
  private final int[] colours;
  private final int[][] roots;
  private final int[] depth;
  private final int[] above;
  private final int[] queue;
  private int reached;

  private ColourTrees(Network graph, int[] colours, int[][] roots) {
    this.graph = graph;
    this.colours = colours;
    this.roots = roots;
    this.depth = new int[colours.length];
    this.above = new int[colours.length];
    this.queue = new int[colours.length];
  }

  /**
   * The trees, not yet verified.
   *
   * @param roots for each colour one vertex of it, or the two ends of an edge
   * @throws InvalidTreesException if the colouring has no trees
   */
  public static List<Tree> of(Network graph, int[] colours, int[][] roots) {
    return Stream.of(parents(graph, colours, roots)).map(Tree::of).toList();
  }

  /** As {@link #of}, with each vertex's parent in each tree. */
  public static int[][] parents(Network graph, int[] colours, int[][] roots) {
    Limits.requireHeap("the trees of " + graph.name(), 12L * (roots.length + 1) * graph.order());
    ColourTrees builder = new ColourTrees(graph, colours, roots);
    int least = builder.span();
    if (builder.reached < colours.length) {
      throw new InvalidTreesException("a colour is not connected");
    }
    // Two more let every vertex have children.
    return IntStream.rangeClosed(least, least + 2)
        .mapToObj(diameter -> builder.new Hanging(diameter).parents())
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidTreesException(
                    "not every vertex can hang on every other colour by an edge of its own"));
  }

  /**
   * Roots for k colours: the one or two vertices in the middle of a long shortest path within each.
   * A colour without vertices gets none.
   *
   * @param names what a message calls each colour
   * @throws InvalidTreesException if a colour is not connected
   */
  public static int[][] centres(Network graph, int[] colours, int k, IntFunction<String> names) {
    int[][] roots = new int[k][0];
    for (int v = colours.length - 1; v >= 0; v--) {
      roots[colours[v]] = new int[] {v};
    }
    ColourTrees search = new ColourTrees(graph, colours, roots);
    search.span();
    for (int v = 0; v < colours.length; v++) {
      if (search.above[v] == UNSET) {
        throw new InvalidTreesException(
            "colour %s has no path from %s to %s"
                .formatted(
                    names.apply(colours[v]), graph.label(roots[colours[v]][0]), graph.label(v)));
      }
    }
    search.rootAtTheFarthest();
    search.span();
    search.rootAtTheFarthest();
    for (int c = 0; c < k; c++) {
      if (roots[c].length > 0) {
        int length = search.depth[roots[c][0]];
        int[] path =
            IntStream.iterate(roots[c][0], v -> search.above[v]).limit(length + 1).toArray();
        roots[c] = Arrays.copyOfRange(path, length / 2, (length + 1) / 2 + 1);
      }
    }
    return roots;
  }

  private void rootAtTheFarthest() {
    for (int v : queue) {
      roots[colours[v]][0] = v;
    }
  }

  /** Each vertex's parent within its own colour, which must be connected. */
  public static int[] spanning(Network graph, int[] colours, int[][] roots) {
    ColourTrees builder = new ColourTrees(graph, colours, roots);
    builder.span();
    return builder.above;
  }

  /** Spans all colours, and returns the bound on their diameters that the depths give. */
  private int span() {
    Arrays.fill(above, UNSET);
    reached = 0;
    for (int[] ends : roots) {
      for (int root : ends) {
        above[root] = ends[0];
        depth[root] = 0;
        queue[reached++] = root;
      }
    }
    int diameter = 0;
    for (int next = 0; next < reached; next++) {
      int v = queue[next];
      diameter = Math.max(diameter, 2 * depth[v] + roots[colours[v]].length - 1);
      for (int port = 0, degree = graph.degree(v); port < degree; port++) {
        int u = (int) graph.neighbour(v, port);
        if (colours[u] == colours[v] && above[u] == UNSET) {
          above[u] = v;
          depth[u] = depth[v] + 1;
          queue[reached++] = u;
        }
      }
    }
    return diameter;
  }

  /**
   * One try at hanging all vertices within a diameter. An edge between two colours can serve either
   * end. Vertices with one choice go first. After that any choice is safe, since it takes an edge
   * from just one other vertex, which chooses next if it has only one left.
   */
  private final class Hanging {
    private final int diameter;
    private final int[][] parents = new int[roots.length][colours.length];
    private final int[][] choices = new int[roots.length][colours.length];

    Hanging(int diameter) {
      this.diameter = diameter;
      for (int v = 0; v < colours.length; v++) {
        for (int c = 0; c < roots.length; c++) {
          parents[c][v] = c == colours[v] ? above[v] : UNSET;
        }
        for (int port = 0, degree = graph.degree(v); port < degree; port++) {
          int u = (int) graph.neighbour(v, port);
          choices[colours[u]][v] += bears(u) ? 1 : 0;
        }
      }
    }

    private boolean bears(int v) {
      return 2 * (depth[v] + 1) + roots[colours[v]].length - 1 <= diameter;
    }

    Optional<int[][]> parents() {
      for (int most : new int[] {1, Integer.MAX_VALUE}) {
        for (int c = 0; c < roots.length; c++) {
          for (int v = 0; v < colours.length; v++) {
            if (parents[c][v] == UNSET && choices[c][v] <= most && !hang(v, c)) {
              return Optional.empty();
            }
          }
        }
      }
      return Optional.of(parents);
    }

    /** Hangs a vertex on a colour, and then each vertex that this leaves with one choice. */
    private boolean hang(int start, int colour) {
      int v = start;
      int c = colour;
      while (true) {
        int parent = shallowest(v, c);
        if (parent == UNSET) {
          return false;
        }
        parents[c][v] = parent;
        c = colours[v];
        if (parents[c][parent] != UNSET || !bears(v) || --choices[c][parent] > 1) {
          return true;
        }
        v = parent;
      }
    }

    private int shallowest(int v, int colour) {
      int best = UNSET;
      for (int port = 0, degree = graph.degree(v); port < degree; port++) {
        int u = (int) graph.neighbour(v, port);
        boolean free = colours[u] == colour && bears(u) && parents[colours[v]][u] != v;
        best = free && (best == UNSET || depth[u] < depth[best]) ? u : best;
      }
      return best;
    }
  }
}
