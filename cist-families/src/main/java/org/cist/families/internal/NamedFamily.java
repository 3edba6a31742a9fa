package org.cist.families.internal;

import java.util.Optional;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Limits;

/** A family that is given by how its names are written. */
abstract class NamedFamily implements Family {
  private final String usage;
  private final Optional<String> notation;

  NamedFamily(String usage) {
    this.usage = usage;
    this.notation = Optional.empty();
  }

  /** In the notation, {@code %s} stands for the arguments. */
  NamedFamily(String usage, String notation) {
    this.usage = usage;
    this.notation = Optional.of(notation);
  }

  @Override
  public Optional<String> notation(String arguments) {
    return notation.map(form -> form.replace("%s", arguments));
  }

  @Override
  public final String id() {
    return usage.substring(0, usage.indexOf(':'));
  }

  @Override
  public final String usage() {
    return usage;
  }

  /** The length of a word in a name. */
  final int length(String text, int least) {
    return FamilyArguments.number(this, text, least, WordSpace.MAX_LENGTH);
  }

  /** A number in a name. No graph that fits the limits has a larger one. */
  final int number(String text, int least) {
    return FamilyArguments.number(this, text, least, Limits.MAX_VERTICES);
  }
}
