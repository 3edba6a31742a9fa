package org.cist.core.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Limits;
import org.cist.core.Network;

/**
 * The products of two or more cycles. A vertex's coordinates are the digits of its id, the last one
 * lowest: in {@code torus:RxC} row r and column c have the id rC + c.
 */
public final class TorusFamily implements Family {
  @Override
  public String id() {
    return "torus";
  }

  @Override
  public String usage() {
    return "torus:RxC[xD...]";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("C_{" + arguments.replace("x", "} \\times C_{") + "}");
  }

  @Override
  public Network graph(String arguments) {
    List<String> parts = FamilyArguments.parts(this, arguments, 2, Integer.MAX_VALUE);
    int[] sides = new int[parts.size()];
    long order = 1;
    for (int axis = 0; axis < sides.length; axis++) {
      sides[axis] = FamilyArguments.number(this, parts.get(axis), 3, Limits.MAX_VERTICES);
      order *= sides[axis];
      Limits.requireStorable("torus:" + arguments, order, order * (axis + 1));
    }
    return new Torus(sides);
  }

  /** JGraphT generates grids, but none that wrap round. Ports 2i and 2i + 1 go along axis i. */
  public static final class Torus implements Network {
    private final int[] sides;
    private final int[] strides;

    private Torus(int[] sides) {
      this.sides = sides;
      this.strides = new int[sides.length];
      for (int axis = sides.length - 1, stride = 1; axis >= 0; stride *= sides[axis--]) {
        strides[axis] = stride;
      }
    }

    /** The length of each cycle. */
    public List<Integer> sides() {
      return IntStream.of(sides).boxed().toList();
    }

    @Override
    public String name() {
      return sides().stream().map(String::valueOf).collect(joining("x", "torus:", ""));
    }

    @Override
    public long lastVertex() {
      return sides[0] * (long) strides[0] - 1;
    }

    @Override
    public BigInteger edgeCount() {
      return BigInteger.valueOf((lastVertex() + 1) * sides.length);
    }

    @Override
    public int degree(long vertex) {
      return 2 * sides.length;
    }

    @Override
    public long neighbour(long vertex, int port) {
      return move(vertex, port / 2, 1, port % 2 == 0 ? 1 : -1);
    }

    /** Takes the coordinate t on an axis to sign * t + step. */
    private long move(long vertex, int axis, int sign, int step) {
      int t = (int) vertex / strides[axis] % sides[axis];
      return vertex + (Math.floorMod(sign * t + step, sides[axis]) - t) * (long) strides[axis];
    }

    @Override
    public boolean adjacent(long u, long v) {
      for (int port = 0; port < 2 * sides.length; port++) {
        if (neighbour(u, port) == v) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Optional<String> family() {
      return Optional.of("torus");
    }

    @Override
    public OptionalInt knownRadius() {
      return OptionalInt.of(IntStream.of(sides).map(side -> side / 2).sum());
    }

    /** A step along each axis, and then a reflection of each. */
    @Override
    public List<LongUnaryOperator> automorphisms() {
      List<LongUnaryOperator> generators = new ArrayList<>();
      IntStream.range(0, sides.length).forEach(axis -> generators.add(v -> move(v, axis, 1, 1)));
      IntStream.range(0, sides.length).forEach(axis -> generators.add(v -> move(v, axis, -1, 0)));
      return generators;
    }

    @Override
    public List<LongUnaryOperator> translations() {
      return automorphisms().subList(0, sides.length);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Torus torus && sides().equals(torus.sides());
    }

    @Override
    public int hashCode() {
      return sides().hashCode();
    }
  }
}
