package org.cist.core.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Limits;
import org.cist.core.Network;

/** The complete bipartite graphs K_(a,b); the first a ids are one side. */
public final class BipartiteFamily implements Family {
  @Override
  public String id() {
    return "bipartite";
  }

  @Override
  public String usage() {
    return "bipartite:AxB";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("K_{" + arguments.replace('x', ',') + "}");
  }

  @Override
  public Network graph(String arguments) {
    List<String> parts = FamilyArguments.parts(this, arguments, 1, 2);
    int a = FamilyArguments.number(this, parts.get(0), 1, Limits.MAX_VERTICES);
    int b = FamilyArguments.number(this, parts.get(parts.size() - 1), 1, Limits.MAX_VERTICES);
    Network graph = new Bipartite(a, b);
    Limits.requireStorable(graph.name(), (long) a + b, (long) a * b);
    return graph;
  }

  /**
   * K_(a,b), in no memory.
   *
   * @param a the size of the first side
   * @param b the size of the second side
   */
  public record Bipartite(int a, int b) implements Network {
    @Override
    public String name() {
      return "bipartite:" + a + "x" + b;
    }

    @Override
    public long lastVertex() {
      return a + b - 1L;
    }

    @Override
    public BigInteger edgeCount() {
      return BigInteger.valueOf((long) a * b);
    }

    @Override
    public int degree(long vertex) {
      return vertex < a ? b : a;
    }

    @Override
    public long neighbour(long vertex, int port) {
      return vertex < a ? (long) a + port : port;
    }

    @Override
    public boolean adjacent(long u, long v) {
      return (u < a) != (v < a);
    }

    @Override
    public Optional<String> family() {
      return Optional.of("bipartite");
    }
  }
}
