package org.cist.hypercube.internal.covers;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.cist.core.Cist;
import org.cist.core.Covering;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;
import org.cist.solver.Budget;

/**
 * Recolours the trees of a quotient so that their lifts are short. It anneals the logarithm of
 * {@link LiftedDepths#weight}, by moves that keep a colouring with trees: one vertex changes its
 * colour, or one colour its root edge. It finds stored cases, and no construction runs it.
 */
public final class CoverAnnealer {
  /** One move in so many tries another root. */
  private static final int ROOT_PERIOD = 100;

  private final Network quotient;
  private final StoredNetwork graph;
  private final LiftedDepths depths;
  private final BiPredicate<Integer, Integer> mayRoot;
  private final int k;
  private final int[] colours;
  private final int[][] roots;
  private final double[] costs;
  private final int[] visited;
  private final int[] queue;
  private final int[] cameFrom;
  private int visit;

  /**
   * Starts from trees of the covering's quotient.
   *
   * @param mayRoot the edges that may be a root edge; each colour must have one
   */
  public CoverAnnealer(Covering covering, Cist start, BiPredicate<Integer, Integer> mayRoot) {
    this.quotient = covering.quotient();
    this.graph = StoredNetwork.of(quotient);
    this.depths = new LiftedDepths(covering);
    this.mayRoot = mayRoot;
    k = start.k();
    colours = start.colours(v -> 0);
    roots = new int[k][];
    costs = new double[k];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    visited = new int[k * colours.length];
    queue = new int[colours.length];
    cameFrom = new int[colours.length];
  }

  /** The colour of a vertex of the quotient. */
  int colour(long vertex) {
    return colours[(int) vertex];
  }

  /** The ends of a colour's root edge in the quotient. */
  int[] root(int colour) {
    return roots[colour].clone();
  }

  /** The quotient's trees for the present colours. */
  public Cist cist() {
    return Verifier.verify(quotient, ColourTrees.of(graph, colours, roots));
  }

  /** Tries so many moves, with the budget's seed, as the temperature falls evenly to 0. */
  public void run(int moves, double heat, Budget budget) {
    SplittableRandom random = new SplittableRandom(budget.seed());
    for (int move = 0; move < moves; move++) {
      if (move % ROOT_PERIOD == 0) {
        budget.check();
      }
      int v = random.nextInt(colours.length);
      int u = (int) graph.neighbour(v, random.nextInt(graph.degree(v)));
      double allowed = -heat * (moves - move) / moves * StrictMath.log(1 - random.nextDouble());
      if (move % ROOT_PERIOD == 0 || Arrays.asList(roots).contains(null)) {
        reroot(v, u, allowed);
      } else {
        recolour(v, colours[u], allowed);
      }
    }
  }

  private void reroot(int v, int u, double allowed) {
    int c = colours[v];
    if (colours[u] == c && mayRoot.test(v, u)) {
      double cost = StrictMath.log(depths.weight(colours, v, u));
      if (cost - costs[c] <= allowed) {
        costs[c] = cost;
        roots[c] = new int[] {v, u};
      }
    }
  }

  private void recolour(int v, int to, double allowed) {
    int from = colours[v];
    if (to == from || v == roots[from][0] || v == roots[from][1]) {
      return;
    }
    colours[v] = to;
    if (allCanHang(v, from)) {
      double left = cost(from);
      double joined = cost(to);
      if (left - costs[from] + joined - costs[to] <= allowed) {
        costs[from] = left;
        costs[to] = joined;
        return;
      }
    }
    colours[v] = from;
  }

  private double cost(int colour) {
    return StrictMath.log(depths.weight(colours, roots[colour][0], roots[colour][1]));
  }

  /** Araki's condition after v has left a colour: no component between two colours is a tree. */
  private boolean allCanHang(int v, int from) {
    visit++;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      if (!reachesCycle(graph.head(arc), from)) {
        return false;
      }
    }
    for (int c = 0; c < k; c++) {
      if (!reachesCycle(v, c)) {
        return false;
      }
    }
    return true;
  }

  /** What an earlier search of this visit has reached leads to a cycle too. */
  private boolean reachesCycle(int start, int other) {
    if (colours[start] == other || visited[start * k + other] == visit) {
      return true;
    }
    int pair = colours[start] + other;
    visited[start * k + other] = visit;
    queue[0] = start;
    cameFrom[start] = start;
    for (int next = 0, size = 1; next < size; next++) {
      int v = queue[next];
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int u = graph.head(arc);
        if (colours[u] == pair - colours[v] && u != cameFrom[v]) {
          if (visited[u * k + colours[v]] == visit) {
            return true;
          }
          visited[u * k + colours[v]] = visit;
          cameFrom[u] = v;
          queue[size++] = u;
        }
      }
    }
    return false;
  }
}
