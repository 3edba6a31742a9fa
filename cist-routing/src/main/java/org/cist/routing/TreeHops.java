package org.cist.routing;

import org.cist.core.Routes;

/** The hops of {@link Protection}. */
final class TreeHops implements Hops {
  private final Protection protection;
  private final Towards towards;
  private final int k;
  private long source;
  private long destination;
  private int firstTree;
  private int tree;
  private int tried;

  TreeHops(Protection protection) {
    this.protection = protection;
    towards = new Towards(protection);
    k = protection.k();
  }

  @Override
  public void address(long from, long to) {
    source = from;
    destination = to;
    towards.aim(to);
    firstTree = towards.firstTree(from);
  }

  @Override
  public void spotCheck() {
    if (!protection.verified) {
      // This throws unless the k paths are openly disjoint.
      Routes.between(protection.network(), protection.trees, source, destination);
    }
  }

  @Override
  public long first(long at) {
    // A vertex that a tree leads through is inner in it, so it starts with that tree.
    tree = at == source ? firstTree : tree;
    tried = 1;
    return towards.hop(tree, at);
  }

  @Override
  public long next(long at) {
    if (tried++ == k) {
      return NONE;
    }
    tree = (tree + 1) % k;
    return towards.hop(tree, at);
  }
}
