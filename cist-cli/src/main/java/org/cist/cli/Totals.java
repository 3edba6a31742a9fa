package org.cist.cli;

import java.util.Locale;
import org.cist.experiments.Status;

/** How many graphs have each status. */
final class Totals {
  private long found;
  private long impossible;
  private long unknown;

  void add(Status status) {
    switch (status) {
      case FOUND -> found++;
      case IMPOSSIBLE -> impossible++;
      case UNKNOWN -> unknown++;
    }
  }

  void add(Totals more) {
    found += more.found;
    impossible += more.impossible;
    unknown += more.unknown;
  }

  long graphs() {
    return found + impossible + unknown;
  }

  boolean anyUnknown() {
    return unknown > 0;
  }

  String json() {
    return new JsonLine()
        .with("graphs", graphs())
        .with("found", found)
        .with("impossible", impossible)
        .with("unknown", unknown)
        .toString();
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
