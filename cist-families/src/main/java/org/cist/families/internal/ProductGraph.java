package org.cist.families.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Family;
import org.cist.core.Network;

/** A Cartesian product, numbered as {@link Network#factors()} says. A name is {@code (A,B)}. */
class ProductGraph extends RuleGraph {
  private final List<Network> factors;
  private final int[] strides;
  private final DistinctNames names;

  ProductGraph(Family family, String arguments, List<Network> factors) {
    super(family, arguments, vertices(factors), edges(factors));
    this.factors = factors;
    this.strides = new int[factors.size()];
    for (int axis = strides.length - 1, stride = 1; axis >= 0; axis--) {
      strides[axis] = stride;
      stride *= factors.get(axis).order();
    }
    this.names = new DistinctNames(order(), factors, ',', this::spell);
  }

  private static double vertices(List<Network> factors) {
    return factors.stream()
        .mapToDouble(factor -> factor.vertexCount().doubleValue())
        .reduce(1, (a, b) -> a * b);
  }

  private static double edges(List<Network> factors) {
    double order = vertices(factors);
    return factors.stream()
        .mapToDouble(
            each -> order / each.vertexCount().doubleValue() * each.edgeCount().doubleValue())
        .sum();
  }

  private int coordinate(long vertex, int axis) {
    return (int) vertex / strides[axis] % factors.get(axis).order();
  }

  private int moved(long vertex, int axis, long to) {
    return (int) (vertex + (to - coordinate(vertex, axis)) * strides[axis]);
  }

  @Override
  final IntStream around(int v) {
    return IntStream.range(0, strides.length)
        .flatMap(
            axis ->
                neighbours(factors.get(axis), coordinate(v, axis)).map(to -> moved(v, axis, to)));
  }

  @Override
  public final int degree(long vertex) {
    int degree = 0;
    for (int axis = 0; axis < strides.length; axis++) {
      degree += factors.get(axis).degree(coordinate(vertex, axis));
    }
    return degree;
  }

  @Override
  public String label(long vertex) {
    return names.label(vertex);
  }

  private String spell(long vertex, UnaryOperator<String> part) {
    return IntStream.range(0, strides.length)
        .mapToObj(axis -> factors.get(axis).label(coordinate(vertex, axis)))
        .map(part)
        .collect(joining(",", "(", ")"));
  }

  @Override
  public final List<Network> factors() {
    return factors;
  }

  @Override
  public long droppedEdges() {
    return factors.stream().mapToLong(Network::droppedEdges).sum();
  }

  /** Distances add up over the factors. */
  @Override
  public final OptionalInt knownRadius() {
    List<OptionalInt> radii = factors.stream().map(Network::knownRadius).toList();
    return radii.stream().allMatch(OptionalInt::isPresent)
        ? OptionalInt.of(radii.stream().mapToInt(OptionalInt::getAsInt).sum())
        : OptionalInt.empty();
  }

  /** Those of each factor, along its axis. */
  @Override
  public final List<LongUnaryOperator> automorphisms() {
    return alongAxes(Network::automorphisms);
  }

  @Override
  public final List<LongUnaryOperator> translations() {
    return alongAxes(Network::translations);
  }

  private List<LongUnaryOperator> alongAxes(Function<Network, List<LongUnaryOperator>> maps) {
    List<LongUnaryOperator> generators = new ArrayList<>();
    for (int i = 0; i < strides.length; i++) {
      int axis = i;
      for (LongUnaryOperator map : maps.apply(factors.get(axis))) {
        generators.add(v -> moved(v, axis, map.applyAsLong(coordinate(v, axis))));
      }
    }
    return generators;
  }
}
