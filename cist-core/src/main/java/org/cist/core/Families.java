package org.cist.core;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cist.core.internal.services.Registry;

/** The families on the class path. One that is broken, or whose id is taken, is left out. */
public final class Families {
  private static final String ID = "[A-Za-z][A-Za-z0-9_-]+";
  private static final Pattern NAME = Pattern.compile("(" + ID + "):(.*)", Pattern.DOTALL);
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

  /**
   * Whether text has the form {@code family:arguments}, whether or not the family exists. With a
   * slash it is taken for a path, unless the family exists.
   */
  public static boolean looksLikeName(String text) {
    return family(text).isPresent()
        || (NAME.matcher(text).matches() && !text.contains("/") && !text.contains("\\"));
  }

  /**
   * The graph with a name such as {@code torus:8x8} or {@code cartesian:complete:5+cycle:4}. The
   * case of a family's id does not matter. It never opens a file.
   *
   * @throws InputException if the family is unknown or refuses the arguments
   */
  public static Network graph(String name) {
    return graph(name, operand -> Optional.empty());
  }

  /**
   * The graph with a name whose operands may be the caller's own graphs, as in {@code
   * line:net.gml}.
   *
   * @param supplied gives the graph for the text of an operand, or nothing if it is to be read as a
   *     family's name
   * @throws InputException if the family is unknown or refuses the arguments
   */
  public static Network graph(String name, Function<String, Optional<Network>> supplied) {
    return graph(name, new Operands(supplied, 0));
  }

  static Network graph(String name, Operands operands) {
    return family(name)
        .orElseThrow(() -> unknown(name))
        .graph(name.substring(name.indexOf(':') + 1), operands);
  }

  private static Optional<Family> family(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.ofNullable(LOADED.byName().get(parts.group(1).toLowerCase(Locale.ROOT)))
        : Optional.empty();
  }

  private static InputException unknown(String name) {
    return new InputException(
        "unknown graph family in '%s'; the families are %s%s",
        name,
        usages(),
        LOADED.byName().containsKey("cartesian")
            ? ""
            : ". The module cist-families has more, and is not on the class path");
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
    return family(name).flatMap(family -> family.notation(name.substring(name.indexOf(':') + 1)));
  }

  /** How each family's names are written, as one line. */
  public static String usages() {
    return all().stream().map(Family::usage).collect(Collectors.joining(", "));
  }
}
