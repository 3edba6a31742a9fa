package org.cist.io.tabular;

import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.internal.Escape;

/** What a {@link Table} holds where plain text is not enough: mathematics, or a mark. */
public final class Entry {
  final String text;
  final String latex;
  final boolean marked;

  private Entry(String text, String latex, boolean marked) {
    this.text = text;
    this.latex = latex;
    this.marked = marked;
  }

  /** An entry as it is, and anything else as its text, which each format escapes. */
  public static Entry of(Object value) {
    if (value instanceof Entry entry) {
      return entry;
    }
    return typeset(value.toString(), Escape.latex(value.toString()));
  }

  /** A graph's name, which LaTeX sets in the notation of its family if that has one. */
  public static Entry graph(Network network) {
    return network
        .family()
        .flatMap(id -> Families.notation(network.name()))
        .map(notation -> typeset(network.name(), "$" + notation + "$"))
        .orElseGet(() -> of(network.name()));
  }

  /**
   * Text that LaTeX sets in a way of its own.
   *
   * @param latex such as {@code $k = 2$}. It is written as it is, so it must hold no user's text
   */
  public static Entry typeset(String text, String latex) {
    return new Entry(Escape.plain(text), latex, false);
  }

  /** The same entry, in bold or with a star if the condition holds. */
  public Entry markedIf(boolean condition) {
    return new Entry(text, latex, condition);
  }

  /** The text, with a star if it is marked. */
  @Override
  public String toString() {
    return marked ? text + "*" : text;
  }
}
