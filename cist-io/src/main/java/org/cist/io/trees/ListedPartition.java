package org.cist.io.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.internal.ColourTrees;

/** A user's colour for each vertex. The inner vertices of a tree all have that tree's colour. */
final class ListedPartition {
  private static final int NONE = -1;

  private final Network network;
  private final StoredNetwork graph;
  private final int[] colours;
  private final List<String> names;
  private final String file;
  private final int[] above;
  private final int[] queue;

  private ListedPartition(Network network, int[] colours, List<String> names, String file) {
    this.network = network;
    this.graph = StoredNetwork.of(network);
    this.colours = colours;
    this.names = names;
    this.file = file;
    this.above = new int[colours.length];
    this.queue = new int[colours.length];
  }

  /**
   * Takes the members of each colour, under its name.
   *
   * @throws InvalidTreesException unless each vertex has just one colour
   */
  static ListedPartition of(Network network, Map<String, ListedTree> listed, String file) {
    // Among more vertices than rows one has no colour, so the rest need no room.
    int rows = listed.values().stream().mapToInt(ListedTree::size).sum();
    int[] colours = new int[Math.min(network.order(), rows + 1)];
    Arrays.fill(colours, NONE);
    int colour = 0;
    for (ListedTree members : listed.values()) {
      for (int row = 0; row < members.size(); row++) {
        int v = members.source(row);
        if (v < colours.length) {
          if (colours[v] != NONE) {
            throw new InvalidTreesException(
                members.place(row) + ": vertex " + network.label(v) + " is coloured twice");
          }
          colours[v] = colour;
        }
      }
      colour++;
    }
    for (int v = 0; v < colours.length; v++) {
      if (colours[v] == NONE) {
        throw new InvalidTreesException(file + ": vertex " + network.label(v) + " has no colour");
      }
    }
    return new ListedPartition(network, colours, List.copyOf(listed.keySet()), file);
  }

  /**
   * Shallow trees for the colouring, which need not be its shortest.
   *
   * @throws InvalidTreesException if it has none
   */
  List<Tree> trees() {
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
