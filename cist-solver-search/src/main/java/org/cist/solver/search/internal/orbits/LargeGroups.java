package org.cist.solver.search.internal.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Symmetries;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.solver.Problem;
import org.cist.solver.internal.symmetry.Automorphisms;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * The groups from which small ones are drawn: the family's translations, and the automorphisms that
 * a search finds. Threads may share it.
 */
public final class LargeGroups {
  /** A larger graph gets none. */
  private static final int MOST_VERTICES = 1 << 18;

  /** A search for automorphisms may take so many passes over the graph. */
  private static final int PASSES = 400;

  /** The same for those that permute orbits, of which any few will do. */
  private static final int NARROWING_PASSES = 60;

  private final Instance instance;
  private final Twins twins;
  private final List<List<int[]>> generators = new ArrayList<>();

  /**
   * Finds the automorphisms.
   *
   * @throws IllegalStateException if one that the family declares is none
   */
  public LargeGroups(Network network, Instance instance, Work work) {
    this.instance = instance;
    StoredNetwork graph = instance.graph;
    boolean fits = instance.order <= MOST_VERTICES;
    twins = fits ? Twins.of(graph) : Twins.none(0);
    if (fits) {
      List<int[]> translations = Symmetries.checked(network.translations(), graph);
      List<int[]> all = automorphisms(graph, twins.ranks(), PASSES, work);
      if (twins.turn().isEmpty()) {
        // The search may have ended early.
        all.addAll(translations);
      }
      generators.add(translations);
      generators.add(all);
      generators.removeIf(this::movesFew);
    }
  }

  /** Most vertices must move, since those that do not can only be leaves. */
  private boolean movesFew(List<int[]> images) {
    int fixed = 0;
    for (int v = 0; v < instance.order; v++) {
      int vertex = v;
      fixed += images.stream().allMatch(image -> image[vertex] == vertex) ? 1 : 0;
    }
    return images.isEmpty() || fixed > RandomGroups.mostFixed(instance.order);
  }

  /**
   * Refuses a problem whose conditions a group would not keep.
   *
   * @throws InputException if it requires inner vertices
   */
  public static void requireMovable(Problem problem) {
    if (problem.requiresInner()) {
      throw new InputException(
          "a search under a group cannot require inner vertices; drop one of the two");
    }
  }

  /** Whether there is nothing to draw from. */
  public boolean isEmpty() {
    return generators.isEmpty();
  }

  /** The reason for that. */
  public String whyEmpty() {
    return instance.order > MOST_VERTICES
        ? String.format(
            Locale.ROOT, "groups are drawn only in graphs of up to %,d vertices", MOST_VERTICES)
        : "no automorphisms were found that move most vertices of " + instance.graph.name();
  }

  /** The generators of each group, the whole one last; none if the graph has hardly a symmetry. */
  List<List<int[]>> generators() {
    return generators;
  }

  /**
   * Generators of the automorphisms that permute a group's orbits, among which is its normaliser.
   * They are found in a graph with one more vertex for each orbit.
   */
  List<int[]> permutingOrbits(PermutationGroup group, Work work) {
    int order = instance.order;
    StoredNetwork.Builder builder = StoredNetwork.builder("orbits");
    int[] colours = new int[order + group.orbits()];
    Arrays.fill(colours, order);
    for (int v = 0; v < order; v++) {
      colours[v] = twins.ranks()[v];
      builder.edge(v, order + group.orbitOf(v));
      for (int arc = instance.first[v]; arc < instance.first[v + 1]; arc++) {
        if (instance.heads[arc] > v) {
          builder.edge(v, instance.heads[arc]);
        }
      }
    }
    work.add(10L * instance.heads.length);
    List<int[]> found =
        automorphisms(builder.build(colours.length), colours, NARROWING_PASSES, work);
    found.addAll(group.generators());
    return found;
  }

  private List<int[]> automorphisms(StoredNetwork graph, int[] colours, long passes, Work work) {
    Automorphisms search = new Automorphisms(graph);
    List<int[]> found = new ArrayList<>();
    for (int[] image : search.generators(colours, passes * graph.firstArc(graph.order()))) {
      found.add(Arrays.copyOf(image, instance.order));
    }
    twins.turn().ifPresent(found::add);
    work.add(2 * search.work());
    return found;
  }
}
