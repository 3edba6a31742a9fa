package org.cist.bench.jmh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * The baseline for a failure trial: the graph and its trees in JGraphT. A search from the
 * destination gives a tree's next hops, and goes only as far as the packet needs it.
 */
final class JGraphTTrials {
  private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  private final List<Graph<Integer, DefaultEdge>> trees = new ArrayList<>();
  private final int[] firstTree;

  /** A search that goes on when it is asked for a vertex that it has not reached. */
  private static final class Search extends BreadthFirstIterator<Integer, DefaultEdge> {
    Search(Graph<Integer, DefaultEdge> tree, int start) {
      super(tree, start);
    }

    int hop(int vertex) {
      while (!isSeenVertex(vertex) && hasNext()) {
        next();
      }
      return getParent(vertex);
    }
  }

  JGraphTTrials(Cist cist) {
    Network network = cist.network();
    firstTree = new int[network.order()];
    for (int v = 0; v < firstTree.length; v++) {
      graph.addVertex(v);
      for (int port = 0; port < network.degree(v); port++) {
        if (network.neighbour(v, port) < v) {
          graph.addEdge(v, (int) network.neighbour(v, port));
        }
      }
    }
    for (Tree parents : cist.trees()) {
      Graph<Integer, DefaultEdge> tree = new SimpleGraph<>(DefaultEdge.class);
      graph.vertexSet().forEach(tree::addVertex);
      for (int v = 0; v < firstTree.length; v++) {
        if (parents.parent(v) != v) {
          tree.addEdge(v, (int) parents.parent(v));
        }
      }
      for (int v = 0; v < firstTree.length; v++) {
        firstTree[v] = tree.degreeOf(v) > 1 ? trees.size() : firstTree[v];
      }
      trees.add(tree);
    }
  }

  /** The failure rate and the mean stretch with so many failed vertices. */
  List<Double> run(int faults, int trials) {
    SplittableRandom random = new SplittableRandom(0);
    int arrived = 0;
    double stretch = 0;
    for (int trial = 0; trial < trials; trial++) {
      List<Integer> drawn =
          random.ints(0, firstTree.length).distinct().limit(faults + 2L).boxed().toList();
      int hops = send(drawn.get(0), drawn.get(1), new HashSet<>(drawn.subList(2, drawn.size())));
      if (hops > 0) {
        arrived++;
        stretch +=
            hops
                / new BidirectionalDijkstraShortestPath<>(graph)
                    .getPathWeight(drawn.get(0), drawn.get(1));
      }
    }
    return List.of(1 - arrived / (double) trials, stretch / arrived);
  }

  /** The hops, or 0 for a packet that is lost. */
  private int send(int from, int to, Set<Integer> failed) {
    List<Search> searches = trees.stream().map(tree -> new Search(tree, to)).toList();
    Set<Integer> visited = new HashSet<>();
    int at = from;
    while (at >= 0 && at != to && visited.add(at)) {
      int next = -1;
      for (int i = 0; i < trees.size() && next < 0; i++) {
        int hop = searches.get((firstTree[at] + i) % trees.size()).hop(at);
        next = failed.contains(hop) ? -1 : hop;
      }
      at = next;
    }
    return at == to ? visited.size() : 0;
  }
}
