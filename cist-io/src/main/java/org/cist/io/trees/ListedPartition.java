package org.cist.io.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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

  private ListedPartition(Network network, int[] colours, List<String> names, String file) {
    this.network = network;
    this.graph = StoredNetwork.of(network);
    this.colours = colours;
    this.names = names;
    this.file = file;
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
    try {
      return ColourTrees.of(
          graph, colours, ColourTrees.centres(graph, colours, names.size(), names::get));
    } catch (InvalidTreesException e) {
      throw invalid(String.valueOf(e.getMessage()));
    }
  }

  private InvalidTreesException invalid(String fault) {
    return new InvalidTreesException(file + ": " + fault);
  }
}
