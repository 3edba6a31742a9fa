package org.cist.families.internal;

import java.util.Optional;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Operands;

/** A family whose graphs are made from other graphs. */
abstract class OperatorFamily extends NamedFamily {
  OperatorFamily(String usage) {
    super(usage);
  }

  /** An operand may be a file with any name, so only plain names get a notation. */
  static Optional<String> operandNotation(String name) {
    return name.matches("[A-Za-z0-9:,+]+") ? Families.notation(name) : Optional.empty();
  }

  @Override
  public abstract Network graph(String arguments, Operands operands);

  @Override
  public final Network graph(String arguments) {
    return Families.graph(id() + ":" + arguments);
  }
}
