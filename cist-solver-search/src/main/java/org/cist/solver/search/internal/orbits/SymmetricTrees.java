package org.cist.solver.search.internal.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.SymmetricColouring;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Roots;
import org.cist.solver.search.internal.partition.Work;

/** The breadth-first trees of a symmetric colouring, from the centre of each colour. */
public final class SymmetricTrees {
  /** The passes over all slots that building and checking count as. */
  private static final int SCANS = 10;

  private SymmetricTrees() {}

  /** The verified trees, with their pattern. The fixed vertices are leaves of each. */
  public static Cist of(
      Network network,
      Instance instance,
      OrbitSearch.Solution solution,
      SplittableRandom random,
      Work work) {
    work.add(SCANS * instance.scanArcs());
    int[] colours = solution.colours();
    int[] free =
        IntStream.range(0, colours.length).filter(v -> colours[v] != Orbits.NONE).toArray();
    Instance coloured = free.length == colours.length ? instance : induced(instance, free);
    int[] own = Arrays.stream(free).map(v -> colours[v]).toArray();
    Roots centres = new Roots(coloured, own, work);
    int[][] roots = centres.central(true, random);
    int[] depths = centres.depths(roots);
    int[][] inner = ColourTrees.parents(coloured.graph, own, roots);
    int[][] parents = new int[instance.k][colours.length];
    int[] least = new int[instance.k];
    for (int v = 0, next = 0; v < colours.length; v++) {
      if (colours[v] != Orbits.NONE) {
        for (int c = 0; c < instance.k; c++) {
          parents[c][v] = free[inner[c][next]];
        }
        next++;
        continue;
      }
      Arrays.fill(least, Integer.MAX_VALUE);
      for (int arc = instance.first[v]; arc < instance.first[v + 1]; arc++) {
        int at = Arrays.binarySearch(free, instance.heads[arc]);
        if (at >= 0 && depths[at] < least[own[at]]) {
          least[own[at]] = depths[at];
          parents[own[at]][v] = free[at];
        }
      }
    }
    List<LongUnaryOperator> generators = new ArrayList<>();
    solution.orbits().group.generators().forEach(image -> generators.add(v -> image[(int) v]));
    return Verifier.verify(network, Arrays.stream(parents).map(Tree::of).toList())
        .withSymmetry(SymmetricColouring.of(network, generators, v -> colours[(int) v]));
  }

  private static Instance induced(Instance whole, int[] vertices) {
    StoredNetwork.Builder builder = StoredNetwork.builder(whole.graph.name());
    for (int i = 0; i < vertices.length; i++) {
      for (int arc = whole.first[vertices[i]]; arc < whole.first[vertices[i] + 1]; arc++) {
        int other = Arrays.binarySearch(vertices, whole.heads[arc]);
        if (other > i) {
          builder.edge(i, other);
        }
      }
    }
    return new Instance(Problem.of(builder.build(vertices.length), whole.k));
  }
}
