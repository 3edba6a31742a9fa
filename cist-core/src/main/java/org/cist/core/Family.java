package org.cist.core;

import java.util.Optional;
import java.util.ServiceLoader;

/** Gives a name such as {@code dualcube:5} its graph. Found by {@link ServiceLoader}. */
public interface Family {
  /** The part of a name before the colon: a letter, and then letters, digits, - or _. */
  String id();

  /** How a name is written, such as {@code torus:RxC}. */
  String usage();

  /**
   * The graph for the part of a name after the colon, which {@link FamilyArguments} helps to read.
   * The same text must always give the same graph.
   *
   * @throws InputException if that part is malformed or past a limit
   */
  Network graph(String arguments);

  /**
   * The same, for an operator: a family whose arguments hold other graphs, which it reads with
   * {@code operands}. {@link Families} always calls this method.
   *
   * @throws InputException if the arguments are malformed or past a limit
   */
  default Network graph(String arguments, Operands operands) {
    return graph(arguments);
  }

  /**
   * How papers write a graph, in LaTeX's mathematics with no package and no dollars, such as {@code
   * K_{5}}. It is not escaped, so it must hold no user's text.
   *
   * @param arguments the part after the colon in the {@link Network#name} of one of its graphs
   */
  default Optional<String> notation(String arguments) {
    return Optional.empty();
  }
}
