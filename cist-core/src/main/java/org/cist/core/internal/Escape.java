package org.cist.core.internal;

import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps a user's text as text in each output format. Control characters become spaces. */
public final class Escape {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  private Escape() {}

  /** For one line of plain text. */
  public static String plain(String text) {
    return map(text, Character::toString);
  }

  /** For the content or a quoted attribute of an XML or HTML element. */
  public static String xml(String text) {
    return map(
        text,
        c ->
            switch (c) {
              case '&' -> "&amp;";
              case '<' -> "&lt;";
              case '>' -> "&gt;";
              case '"' -> "&quot;";
              case '\'' -> "&#39;";
              default -> Character.toString(c);
            });
  }

  /**
   * For LaTeX's text mode, with no ligatures of punctuation. Letters past ASCII stay as they are.
   */
  public static String latex(String text) {
    return map(
            text,
            c ->
                switch (c) {
                  case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                  case '\\' -> "\\textbackslash{}";
                  case '^' -> "\\textasciicircum{}";
                  case '~' -> "\\textasciitilde{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  case '`' -> "\\textasciigrave{}";
                  case '"' -> "\\texttt{\\char34}";
                  // At the start of a table's row, these would be arguments of the \\ before it.
                  case '[', ']', '*' -> "{" + (char) c + "}";
                  default -> Character.toString(c);
                })
        .replaceAll("([-',])(?=\\1)", "$1{}");
  }

  /** For a DOT label, between double quotes that the caller adds. */
  public static String dot(String text) {
    return map(
        text,
        c ->
            switch (c) {
              case '"', '\\' -> "\\" + (char) c;
              // Graphviz reads entities in plain labels too.
              case '&' -> "&amp;";
              default -> Character.toString(c);
            });
  }

  /**
   * A cell's value that no spreadsheet takes for a formula: it gets a leading apostrophe if it
   * starts with one of {@code = + - @} and is no number. Quoting is left to the CSV printer.
   */
  public static String csvCell(String text) {
    String plain = plain(text);
    return isFormula(plain) ? "'" + plain : plain;
  }

  /** A CSV cell between quotes, with every character kept. */
  public static String csvQuoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /**
   * Whether a name gets an apostrophe in a cell that is to be read back. One that looks guarded
   * already gets another, so that no two names become one.
   */
  public static boolean needsApostrophe(String name) {
    int start = 0;
    while (name.startsWith("'", start)) {
      start++;
    }
    return isFormula(name.substring(start));
  }

  private static boolean isFormula(String text) {
    String start = text.strip();
    return !start.isEmpty()
        && "=+-@".indexOf(start.charAt(0)) >= 0
        && !NUMBER.matcher(start).matches();
  }

  /** For running Markdown text or a table's cell. */
  public static String markdown(String text) {
    return map(text, c -> ("\\`*_[]<>|&~$#".indexOf(c) >= 0 ? "\\" : "") + Character.toString(c));
  }

  private static String map(String text, IntFunction<String> escape) {
    return text.codePoints().map(Escape::printable).mapToObj(escape).collect(Collectors.joining());
  }

  /** XML has no way to hold half a surrogate pair, U+FFFE or U+FFFF. */
  private static int printable(int c) {
    if (Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF) {
      return 0xFFFD;
    }
    return Character.isISOControl(c) ? ' ' : c;
  }
}
