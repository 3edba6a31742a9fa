package org.cist.io.draw;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.core.InputException;

/** Lengths on paper, in TeX's points. */
final class Lengths {
  static final double INCH = 72.27;
  static final double MILLIMETRE = INCH / 25.4;

  private static final Map<String, Double> UNITS =
      Map.of("cm", 10 * MILLIMETRE, "mm", MILLIMETRE, "in", INCH, "pt", 1.0);
  private static final Pattern LENGTH = Pattern.compile("([0-9]*\\.?[0-9]+) ?(cm|mm|in|pt)");

  private Lengths() {}

  /** The width of a page. It holds a key of the legend, and TeX can measure it. */
  static double width(String text) {
    Matcher length = LENGTH.matcher(text.strip());
    double points =
        length.matches()
            ? Double.parseDouble(length.group(1)) * UNITS.getOrDefault(length.group(2), 0.0)
            : 0;
    if (points < 39.99 * MILLIMETRE || points > 4000.01 * MILLIMETRE) {
      throw new InputException(
          "the width '%s' is no length from 4cm to 400cm; give one such as 8.5cm, in cm, mm, in or"
              + " pt",
          text);
    }
    return points;
  }
}
