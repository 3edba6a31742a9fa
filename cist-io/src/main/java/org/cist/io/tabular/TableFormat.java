package org.cist.io.tabular;

import java.util.Locale;
import org.cist.core.InputException;

/** The forms of a {@link Table} as a file. */
public enum TableFormat {
  /** Aligned columns. A star marks an entry. */
  TXT,
  /** Markdown. A marked entry is bold. */
  MD,
  /** The heads and rows alone. A star marks an entry, and no text becomes a formula. */
  CSV,
  /** LaTeX that compiles alone, or goes into a paper by {@code \input}. A marked entry is bold. */
  TEX;

  /**
   * The format that a file's name ends in.
   *
   * @throws InputException if there is none
   */
  public static TableFormat forFile(String name) {
    for (TableFormat format : values()) {
      if (name.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InputException(
        "cannot tell the format of %s; end its name in .txt, .md, .csv or .tex", name);
  }
}
