package org.cist.routing;

import java.util.Arrays;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;

/** The way to one destination in each tree, from the parent functions alone. For one thread. */
final class Towards {
  private final Network network;
  private final Tree[] trees;
  private final boolean verified;

  /** For a tree and an ancestor of the destination, its child on the way there. */
  private final PairMap down = new PairMap();

  private final boolean[] climbed;
  private long destination;

  Towards(Protection protection) {
    network = protection.network();
    trees = protection.trees.toArray(Tree[]::new);
    verified = protection.verified;
    climbed = new boolean[trees.length];
  }

  void aim(long vertex) {
    destination = vertex;
    down.clear();
    Arrays.fill(climbed, false);
  }

  /** The neighbour towards the destination in a tree, of a vertex that is not the destination. */
  long hop(int tree, long vertex) {
    if (!climbed[tree]) {
      climb(tree);
    }
    long child = down.get(tree, vertex);
    return child != PairMap.ABSENT ? child : parent(tree, vertex);
  }

  private void climb(int tree) {
    climbed[tree] = true;
    for (long v = destination, up = parent(tree, v); up != v; v = up, up = parent(tree, v)) {
      if (!down.add(tree, up, v)) {
        throw fault(tree, "has a cycle through vertex " + network.label(up));
      }
    }
  }

  private long parent(int tree, long vertex) {
    long parent = trees[tree].parent(vertex);
    if (!verified
        && parent != vertex
        && !(network.contains(parent) && network.adjacent(vertex, parent))) {
      throw fault(tree, "gives vertex " + network.label(vertex) + " a parent that is no neighbour");
    }
    return parent;
  }

  /** The tree in which a vertex is inner, or else the first. */
  int firstTree(long vertex) {
    int degree = network.degree(vertex);
    for (int tree = trees.length - 1; tree > 0; tree--) {
      int edges = trees[tree].parent(vertex) == vertex ? 0 : 1;
      for (int port = 0; port < degree; port++) {
        if (trees[tree].parent(network.neighbour(vertex, port)) == vertex && ++edges == 2) {
          return tree;
        }
      }
    }
    return 0;
  }

  private static InvalidTreesException fault(int tree, String what) {
    return new InvalidTreesException("tree " + (tree + 1) + " " + what);
  }
}
