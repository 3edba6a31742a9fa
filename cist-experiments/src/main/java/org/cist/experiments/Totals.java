package org.cist.experiments;

import java.util.Locale;

/**
 * How many graphs of a census have each status.
 *
 * @param found those with verified trees
 * @param impossible those without any
 * @param unknown those whose budget ended first
 */
public record Totals(long found, long impossible, long unknown) {
  /** All of them. */
  public long graphs() {
    return found + impossible + unknown;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d graph%s: %,d found, %,d impossible, %,d unknown",
        graphs(),
        graphs() == 1 ? "" : "s",
        found,
        impossible,
        unknown);
  }
}
