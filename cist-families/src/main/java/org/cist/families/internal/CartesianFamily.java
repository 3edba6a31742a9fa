package org.cist.families.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.Network;
import org.cist.core.Operands;

/** The Cartesian products of two or more graphs. */
public final class CartesianFamily extends OperatorFamily {
  /** For the service loader. */
  public CartesianFamily() {
    super("cartesian:GRAPH+GRAPH[+...]");
  }

  @Override
  public Optional<String> notation(String arguments) {
    List<Optional<String>> factors =
        Stream.of(arguments.split("\\+")).map(OperatorFamily::operandNotation).toList();
    return factors.contains(Optional.<String>empty())
        ? Optional.empty()
        : Optional.of(factors.stream().flatMap(Optional::stream).collect(joining(" \\times ")));
  }

  @Override
  public Network graph(String arguments, Operands operands) {
    List<Network> factors = operands.several(this, arguments);
    String names =
        factors.stream()
            .map(Network::name)
            .map(name -> name.contains("+") ? "(" + name + ")" : name)
            .collect(joining("+"));
    return new ProductGraph(this, names, factors);
  }
}
