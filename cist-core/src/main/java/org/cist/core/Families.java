package org.cist.core;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cist.core.internal.services.Registry;

/** The families on the class path. One that is broken, or whose id is taken, is left out. */
public final class Families {
  private static final String ID = "[A-Za-z][A-Za-z0-9_-]+";
  private static final Pattern NAME = Pattern.compile("(" + ID + "):([^/\\\\]*)");
  private static final Registry<Family> LOADED =
      Registry.load(Family.class, "a graph family", Families::key);

  private Families() {}

  private static String key(Family family) {
    Objects.requireNonNull(family.usage(), "it has no usage");
    if (!family.id().matches(ID)) {
      throw new InputException(
          "its id '%s' must be a letter and then one or more letters, digits, - or _", family.id());
    }
    return family.id().toLowerCase(Locale.ROOT);
  }

  /** The families, in the order of their ids. */
  public static List<Family> all() {
    return LOADED.byName().values().stream()
        .sorted(Comparator.comparing(Family::id, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** What went wrong with families that are left out. */
  public static List<String> faults() {
    return LOADED.faults();
  }

  /** Whether text has the form {@code family:arguments}, whether or not the family exists. */
  public static boolean looksLikeName(String text) {
    return NAME.matcher(text).matches();
  }

  /**
   * The graph with a name such as {@code torus:8x8}. The case of the family's id does not matter.
   *
   * @throws InputException if the family is unknown or refuses the arguments
   */
  public static Network graph(String name) {
    Matcher parts = NAME.matcher(name);
    Family family =
        parts.matches() ? LOADED.byName().get(parts.group(1).toLowerCase(Locale.ROOT)) : null;
    if (family == null) {
      throw new InputException("unknown graph family in '%s'; the families are %s", name, usages());
    }
    return family.graph(parts.group(2));
  }

  /**
   * The names that a name with ranges stands for, with the last range running fastest: {@code
   * torus:4..5x4..5} gives four. Any text will do, and one without a range gives itself.
   *
   * @throws InputException if a range is empty, or there are more than a million names
   */
  public static List<String> expand(String text) {
    return Ranges.expand(text);
  }

  /** The {@link Family#notation} for the name that a family gave to a graph, if it offers one. */
  public static Optional<String> notation(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.ofNullable(LOADED.byName().get(parts.group(1).toLowerCase(Locale.ROOT)))
            .flatMap(family -> family.notation(parts.group(2)))
        : Optional.empty();
  }

  /** How each family's names are written, as one line. */
  public static String usages() {
    return all().stream().map(Family::usage).collect(Collectors.joining(", "));
  }
}
