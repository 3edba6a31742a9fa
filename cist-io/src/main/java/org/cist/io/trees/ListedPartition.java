package org.cist.io.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.internal.ColourTrees;

/** A user's colour for each vertex. The inner vertices of a tree all have that tree's colour. */
final class ListedPartition {
  static final int NONE = -1;

  private final Network network;
  private final StoredNetwork graph;
  private final int[] colours;
  private final List<String> names;
  private final String file;
  private final int[] above;
  private final int[] queue;

  /** Takes each vertex's index into the colours' names, or {@link #NONE}. */
  ListedPartition(Network network, int[] colours, List<String> names, String file) {
    this.network = network;
    this.graph = StoredNetwork.of(network);
    this.colours = colours;
    this.names = names;
    this.file = file;
    this.above = new int[colours.length];
    this.queue = new int[colours.length];
  }

  /**
   * Shallow trees for the colouring, which need not be its shortest.
   *
   * @throws InvalidTreesException if it has none
   */
  List<Tree> trees() {
    for (int v = 0; v < colours.length; v++) {
      if (colours[v] == NONE) {
        throw invalid("vertex " + network.label(v) + " has no colour");
      }
    }
    for (int v = 0; v < colours.length; v++) {
      BitSet seen = new BitSet();
      seen.set(colours[v]);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        seen.set(colours[graph.head(arc)]);
      }
      if (seen.cardinality() < names.size()) {
        String missing = names.get(seen.nextClearBit(0));
        throw invalid("vertex " + network.label(v) + " has no neighbour of colour " + missing);
      }
    }
    int[][] roots = IntStream.range(0, names.size()).mapToObj(this::centre).toArray(int[][]::new);
    try {
      return ColourTrees.of(graph, colours, roots);
    } catch (InvalidTreesException e) {
      throw invalid(e.getMessage() + " by an edge of its own");
    }
  }

  /** The one or two vertices in the middle of a long shortest path within a colour. */
  private int[] centre(int colour) {
    int[] members = IntStream.range(0, colours.length).filter(v -> colours[v] == colour).toArray();
    int end = farthest(members[0]);
    for (int v : members) {
      if (above[v] == NONE) {
        throw invalid(
            "colour %s has no path from %s to %s"
                .formatted(names.get(colour), network.label(members[0]), network.label(v)));
      }
    }
    int[] path = IntStream.iterate(farthest(end), v -> v != end, v -> above[v]).toArray();
    int[] whole = Arrays.copyOf(path, path.length + 1);
    whole[path.length] = end;
    return Arrays.copyOfRange(whole, path.length / 2, (path.length + 1) / 2 + 1);
  }

  /** Searches a vertex's colour breadth first, and returns the last vertex reached. */
  private int farthest(int start) {
    Arrays.fill(above, NONE);
    above[start] = start;
    queue[0] = start;
    int size = 1;
    for (int next = 0; next < size; next++) {
      int v = queue[next];
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int u = graph.head(arc);
        if (colours[u] == colours[v] && above[u] == NONE) {
          above[u] = v;
          queue[size++] = u;
        }
      }
    }
    return queue[size - 1];
  }

  private InvalidTreesException invalid(String fault) {
    return new InvalidTreesException(file + ": " + fault);
  }
}
