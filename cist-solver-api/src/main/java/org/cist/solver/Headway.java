package org.cist.solver;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How far an exhaustive search has come, in the steps of its refutation.
 *
 * @param done the steps so far
 * @param whole an estimate of all steps, if several samples of the open cases agree on one
 * @param perSecond the steps in a second of this search's own time
 */
public record Headway(long done, OptionalLong whole, double perSecond) {
  /** The time that the search still needs at its pace so far, if it finds no trees. */
  public OptionalDouble secondsLeft() {
    return whole.isPresent() && perSecond > 0
        ? OptionalDouble.of((whole.getAsLong() - done) / perSecond)
        : OptionalDouble.empty();
  }

  /** Such as "1,200,000 steps, about 6% of all, with about 80 s to go". */
  public String brief() {
    String text = String.format(Locale.ROOT, "%,d steps", done);
    if (secondsLeft().isEmpty()) {
      return text + ", with no estimate of the rest";
    }
    double percent = 100.0 * done / whole.getAsLong();
    return text
        + (percent < 1 ? ", under 1" : ", about " + Math.min(99, Math.round(percent)))
        + "% of all, with about "
        + roughly(secondsLeft().getAsDouble())
        + " to go";
  }

  @Override
  public String toString() {
    return "the counting search has done " + brief();
  }

  private static String roughly(double seconds) {
    String[] units = {"s", "min", "h", "days", "years"};
    double[] perNext = {60, 60, 24, 365};
    double amount = Math.max(1, seconds);
    int unit = 0;
    while (unit < perNext.length && amount >= 2 * perNext[unit]) {
      amount /= perNext[unit++];
    }
    double scale = Math.pow(10, Math.max(0, Math.floor(Math.log10(amount)) - 1));
    return String.format(Locale.ROOT, "%,.0f %s", Math.rint(amount / scale) * scale, units[unit]);
  }
}
