package org.cist.routing;

import java.util.Locale;

/** What fails in a trial. */
public enum Failing {
  /** Vertices, other than the packet's ends. */
  VERTICES,
  /** Links, in both directions. */
  LINKS;

  /** "vertices" or "links". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
