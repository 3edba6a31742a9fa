package org.cist.solver.search.internal.beliefs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.cist.solver.search.internal.groups.Lifts;
import org.cist.solver.search.internal.groups.Orbits;

/**
 * Finds the cycles of one colour that should be forbidden. Messages only see that each vertex has a
 * parent of its own colour, so each cycle can carry a component of its own.
 */
final class Cycles {
  private static final int UNSEEN = -2;
  private static final int ROOT = -1;

  private final Orbits orbits;
  private final Lifts lifts;
  private final int[] arcToParent;
  private final int[] depth;
  private final int[] queue;

  /** For each class of colours, the cycle that was last seen to lift to a single one. */
  private final int[][] sound;

  Cycles(Orbits orbits) {
    this.orbits = orbits;
    lifts = new Lifts(orbits);
    arcToParent = new int[orbits.order];
    depth = new int[orbits.order];
    queue = new int[orbits.order];
    sound = new int[orbits.k][0];
  }

  /** The triangles and 4-cycles of the whole graph in each colour, as sorted choices. */
  List<int[]> shortest() {
    StoredNetwork graph = orbits.graph;
    List<int[]> cycles = new ArrayList<>();
    for (int orbit = 0; orbit < orbits.order; orbit++) {
      int v = orbits.group.representative(orbit);
      for (int left = graph.firstArc(v); left < graph.firstArc(v + 1); left++) {
        for (int right = left + 1; right < graph.firstArc(v + 1); right++) {
          close(v, graph.head(left), graph.head(right), cycles);
        }
      }
    }
    return cycles;
  }

  /** Some image of each cycle has a representative as its least vertex, so v may be the least. */
  private void close(int v, int left, int right, List<int[]> cycles) {
    StoredNetwork graph = orbits.graph;
    for (int arc = graph.firstArc(left); arc < graph.firstArc(left + 1); arc++) {
      int far = graph.head(arc);
      if (v < left && v < right && v < far && (far == right || graph.adjacent(far, right))) {
        for (int c = 0; c < orbits.k; c++) {
          int colour = c;
          IntStream vertices = IntStream.of(v, left, far, right);
          cycles.add(vertices.map(u -> orbits.choice(u, colour)).sorted().distinct().toArray());
        }
      }
    }
  }

  private record Component(int colourClass, int size, int closingArc) {}

  /**
   * The cycles that keep a colour apart, as sorted choices: one in each component but the largest,
   * and one in the largest if its lifts do not join up.
   *
   * @param decided the orbits to look at
   */
  List<int[]> separating(int[] colours, boolean[] decided) {
    Arrays.fill(arcToParent, UNSEEN);
    List<Component> components = new ArrayList<>();
    for (int root = 0; root < orbits.order; root++) {
      if (arcToParent[root] == UNSEEN) {
        components.add(explore(root, colours));
      }
    }
    components.sort((a, b) -> b.size() - a.size());
    List<int[]> cycles = new ArrayList<>();
    boolean[] hasLargest = new boolean[orbits.k];
    for (Component component : components) {
      boolean largest = !hasLargest[component.colourClass()];
      hasLargest[component.colourClass()] = true;
      if (component.closingArc() != ROOT) {
        int[] cycle = cycleThrough(component.closingArc(), colours);
        if (cycle.length <= Nogoods.LARGEST
            && IntStream.of(cycle).allMatch(choice -> decided[choice / orbits.k])
            && !(largest && joinsUp(cycle, component.colourClass()))) {
          cycles.add(cycle);
        }
      }
    }
    return cycles;
  }

  private Component explore(int root, int[] colours) {
    int closingArc = ROOT;
    int size = 1;
    arcToParent[root] = ROOT;
    depth[root] = 0;
    queue[0] = root;
    for (int next = 0; next < size; next++) {
      int v = queue[next];
      for (int arc = orbits.first[v]; arc < orbits.first[v + 1]; arc++) {
        int u = orbits.heads[arc];
        if (orbits.colourAcross(arc, colours) != colours[v]) {
          continue;
        }
        if (arcToParent[u] == UNSEEN) {
          arcToParent[u] = orbits.reverse[arc];
          depth[u] = depth[v] + 1;
          queue[size++] = u;
        } else if (arc != arcToParent[v] && closingArc == ROOT) {
          closingArc = arc;
        }
      }
    }
    return new Component(orbits.classOf(colours[root]), size, closingArc);
  }

  private int[] cycleThrough(int arc, int[] colours) {
    IntStream.Builder vertices = IntStream.builder();
    int one = orbits.heads[arc];
    int other = orbits.heads[orbits.reverse[arc]];
    while (one != other) {
      int deeper = depth[one] > depth[other] ? one : other;
      other = one + other - deeper;
      one = orbits.heads[arcToParent[deeper]];
      vertices.add(deeper);
    }
    return vertices.add(one).build().map(v -> v * orbits.k + colours[v]).sorted().toArray();
  }

  /** Whether all lifts of connected choices that have one colour are connected. */
  private boolean joinsUp(int[] cycle, int ofClass) {
    if (orbits.stabiliserOrder(ofClass) == 1 || Arrays.equals(cycle, sound[ofClass])) {
      return true;
    }
    int[] colours = new int[orbits.order];
    Arrays.fill(colours, Orbits.NONE);
    IntStream.of(cycle).forEach(choice -> colours[choice / orbits.k] = choice % orbits.k);
    boolean joined = lifts.joinUp(cycle[0] / orbits.k, colours);
    sound[ofClass] = joined ? cycle : sound[ofClass];
    return joined;
  }
}
