package org.cist.routing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Routes;
import org.cist.core.Tree;
import org.cist.core.Verifier;

/**
 * Protection routing: k next hops at each vertex for each destination. They are its neighbours
 * towards the destination in the tree in which it is inner, then in the next tree, and so on round
 * the circle. A vertex that is inner in none starts with the first tree.
 *
 * <p>A packet takes the first hop whose link and vertex are alive, and carries no state. It arrives
 * after any k - 1 failures of links, or of vertices other than its ends.
 */
public final class Protection {
  /** The most next hops in a table: its rows times k. */
  public static final long MAX_HOPS = 50_000_000;

  final List<Tree> trees;
  final boolean verified;
  private final Network network;
  private final String name;

  /**
   * One row of a table, in vertex ids.
   *
   * @param hops the k neighbours of the vertex, in the order in which they are tried
   */
  public record NextHops(long destination, long vertex, List<Long> hops) {}

  private Protection(Network network, List<Tree> trees, boolean verified, String name) {
    this.network = network;
    this.trees = trees;
    this.verified = verified;
    this.name = name;
  }

  /** Routes along verified trees. */
  public static Protection of(Cist cist) {
    return new Protection(cist.network(), cist.trees(), true, cist.network().name());
  }

  /**
   * Routes along parent functions, on a graph of any size. What is used of them is checked then,
   * and a fault is an {@link InvalidTreesException}.
   */
  public static Protection of(Network network, List<? extends Tree> trees) {
    if (trees.isEmpty()) {
      throw new InvalidTreesException("there are no trees");
    }
    return new Protection(network, List.copyOf(trees), false, network.name());
  }

  /** The same under another name, which tells it from other trees of its graph in a report. */
  public Protection named(String other) {
    return new Protection(network, trees, verified, other);
  }

  /** By default, the graph's name. */
  public String name() {
    return name;
  }

  /** The graph. */
  public Network network() {
    return network;
  }

  /** The number of trees. */
  public int k() {
    return trees.size();
  }

  /**
   * The next hops of one vertex, at any size of the graph.
   *
   * @throws InputException if either is no vertex, or they are the same
   */
  public List<Long> nextHops(long vertex, long destination) {
    List<List<Long>> paths = Routes.between(network, trees, vertex, destination).paths();
    if (vertex == destination) {
      throw new InputException("%s needs no hop to itself", network.label(vertex));
    }
    List<Long> hops = new ArrayList<>(paths.stream().map(path -> path.get(1)).toList());
    Collections.rotate(hops, -new Towards(this).firstTree(vertex));
    return List.copyOf(hops);
  }

  /**
   * All rows, by destination and then by vertex. The trees are verified first, and each row is made
   * as it is asked for.
   *
   * @throws InputException past {@link #MAX_HOPS}
   */
  public Iterable<NextHops> table() {
    return table(0, network.lastVertex());
  }

  /** As {@link #table()}, for one destination. */
  public Iterable<NextHops> table(long destination) {
    if (!network.contains(destination)) {
      throw new InputException("%s has no vertex with the id %d", network.name(), destination);
    }
    return table(destination, destination);
  }

  private Iterable<NextHops> table(long first, long last) {
    BigInteger each = BigInteger.valueOf(network.lastVertex()).multiply(BigInteger.valueOf(k()));
    BigInteger all = each.multiply(BigInteger.valueOf(last - first).add(BigInteger.ONE));
    if (all.compareTo(BigInteger.valueOf(MAX_HOPS)) > 0) {
      throw new InputException(
          "the table of %s has %,d next hops, past the limit of %,d; %s",
          name,
          all,
          MAX_HOPS,
          each.compareTo(BigInteger.valueOf(MAX_HOPS)) > 0
              ? "even one destination is too much, so ask for the routes of single pairs"
              : "ask for one destination");
    }
    Protection sound = verified ? this : of(Verifier.verify(network, trees));
    int[] firstTree =
        IntStream.range(0, network.order()).map(new Towards(sound)::firstTree).toArray();
    return () -> new Rows(new Towards(sound), firstTree, k(), first, last);
  }

  private static final class Rows implements Iterator<NextHops> {
    private final Towards towards;
    private final int[] firstTree;
    private final int k;
    private final int each;
    private final long end;
    private long row;

    Rows(Towards towards, int[] firstTree, int k, long first, long last) {
      this.towards = towards;
      this.firstTree = firstTree;
      this.k = k;
      each = firstTree.length - 1;
      row = first * each;
      end = (last + 1) * each;
    }

    @Override
    public boolean hasNext() {
      return row < end;
    }

    @Override
    public NextHops next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      long destination = row / each;
      int index = (int) (row++ % each);
      if (index == 0) {
        towards.aim(destination);
      }
      int vertex = index < destination ? index : index + 1;
      Long[] hops = new Long[k];
      for (int i = 0; i < k; i++) {
        hops[i] = towards.hop((firstTree[vertex] + i) % k, vertex);
      }
      return new NextHops(destination, vertex, List.of(hops));
    }
  }
}
