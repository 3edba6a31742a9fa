package org.cist.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the graphs inside the name of an operator, such as {@code line:torus:4x4}. An operand is a
 * family's name, or a graph that the caller of {@link Families#graph(String, Function)} supplies.
 * Parentheses group.
 */
public final class Operands {
  private final Function<String, Optional<Network>> supplied;
  private final int depth;

  Operands(Function<String, Optional<Network>> supplied, int depth) {
    this.supplied = supplied;
    this.depth = depth;
  }

  /**
   * The graph that a text stands for.
   *
   * @throws InputException if there is none; the message gives the operator's usage
   */
  public Network one(Family operator, String text) {
    if (depth >= Limits.MAX_NESTING) {
      throw new InputException("%s nests at most %d deep", operator.usage(), Limits.MAX_NESTING);
    }
    if (text.isBlank()) {
      throw new InputException("an operand is empty; write %s", operator.usage());
    }
    return supplied.apply(text).orElseGet(() -> named(operator, text));
  }

  /**
   * The graphs between those plus signs that are outside all parentheses.
   *
   * @throws InputException unless there are two or more
   */
  public List<Network> several(Family operator, String text) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < text.length(); i = after(operator, text, i)) {
      if (text.charAt(i) == '+') {
        parts.add(text.substring(from, i));
        from = i + 1;
      }
    }
    parts.add(text.substring(from));
    if (parts.size() < 2) {
      throw new InputException(
          "'%s:%s' needs two or more graphs; write %s, with parentheses round an operand that has"
              + " a + of its own",
          operator.id(), text, operator.usage());
    }
    return parts.stream().map(part -> one(operator, part)).toList();
  }

  private Network named(Family operator, String text) {
    int pieces = 0;
    for (int i = 0; i < text.length(); i = after(operator, text, i)) {
      pieces++;
    }
    Operands inner = new Operands(supplied, depth + 1);
    if (pieces == 1 && text.startsWith("(")) {
      return inner.one(operator, text.substring(1, text.length() - 1));
    }
    if (!Families.looksLikeName(text)) {
      throw new InputException(
          "there is no graph '%s'; write %s, where an operand is a graph such as torus:4x4",
          text, operator.usage());
    }
    return Families.graph(text, inner);
  }

  /** The place after a character, or after the whole group that it opens. */
  private static int after(Family operator, String text, int start) {
    int open = 0;
    int i = start;
    do {
      char each = text.charAt(i++);
      open += each == '(' ? 1 : each == ')' ? -1 : 0;
    } while (open > 0 && i < text.length());
    if (open != 0) {
      throw new InputException(
          "the parentheses of '%s' do not match; write %s", text, operator.usage());
    }
    return i;
  }
}
