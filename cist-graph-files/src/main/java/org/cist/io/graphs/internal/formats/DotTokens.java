package org.cist.io.graphs.internal.formats;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;

/** The tokens of the DOT language, with one of look-ahead. */
final class DotTokens {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
  private static final Pattern NUMERAL = Pattern.compile("-?(\\.\\d++|\\d++(\\.\\d*+)?)");
  private static final Pattern TYPOGRAPHY =
      Pattern.compile("[\u2010-\u2015\u201c-\u201e\u2190-\u21ff\u2212]");
  private static final String NAME = "a name";
  private static final String END = "the end of the file";

  private final Text text;

  /** A keyword in lower case, a sign, {@link #NAME} or {@link #END}. */
  private String kind = END;

  private String value = "";
  private boolean plainSpaces;
  private boolean noBreakSpaces;

  DotTokens(Text text) {
    this.text = text;
    advance();
  }

  boolean at(String wanted) {
    return kind.equals(wanted);
  }

  boolean atName() {
    return at(NAME);
  }

  boolean atEnd() {
    return at(END);
  }

  boolean skip(String wanted) {
    boolean there = at(wanted);
    if (there) {
      advance();
    }
    return there;
  }

  String name() {
    expect(atName(), NAME);
    String name = value;
    advance();
    return name;
  }

  /** Refuses the token unless what is wanted was there. */
  void expect(boolean there, String wanted) {
    if (!there) {
      String found = atEnd() ? END + "; is it cut short?" : Wording.quote(atName() ? value : kind);
      throw text.error("expected " + wanted + ", but found " + found);
    }
  }

  private void advance() {
    int c = skipBlank();
    kind = NAME;
    if (c < 0) {
      kind = END;
    } else if (c == '"') {
      value = quoted();
    } else if (text.at("<->") || text.at("<--") || text.at("<- ")) {
      throw text.wording.at(text.nextLine(), "DOT has no arrow that points left; write -- or ->");
    } else if (c == '<') {
      value = html();
    } else if (text.skip("--")) {
      kind = "--";
    } else if (text.skip("->")) {
      kind = "->";
    } else if (inWord(c) || c == '-') {
      word();
    } else {
      kind = Character.toString(text.read());
    }
  }

  private static boolean inWord(int c) {
    return c > 127 || c == '_' || c == '.' || (c > 0 && Character.isLetterOrDigit(c));
  }

  /** Graphviz splits {@code 1a} and {@code a-1} into two nodes, which no author means. */
  private void word() {
    StringBuilder word = new StringBuilder().append((char) text.read());
    while (inWord(text.peek()) || (text.peek() == '-' && inWord(text.peek(1))) || joins(word)) {
      word.append(read("name", text.line()));
    }
    value = word.toString();
    if (TYPOGRAPHY.matcher(value).find()) {
      throw text.error(
          Wording.quote(value)
              + " has a typographic dash, arrow or quote, which DOT takes for a letter; write --,"
              + " -> or \", or put the name in double quotes");
    }
    boolean numeric = value.charAt(0) <= '9' || value.contains(".") || value.contains("-");
    if (numeric && Tokens.natural(value) < 0 && !NUMERAL.matcher(value).matches()) {
      throw text.error(Wording.quote(value) + " is not a DOT name; put it in double quotes");
    }
    String lower = value.toLowerCase(Locale.ROOT);
    kind = KEYWORDS.contains(lower) ? lower : NAME;
  }

  /** DOT takes a no-break space for a letter. It stays a space in a text that has no other kind. */
  private boolean atNoBreak() {
    return text.isNoBreak(0) && (plainSpaces || !noBreakSpaces);
  }

  /** Reads a character of a construct that starts on a line. */
  private char read(String construct, long start) {
    return atNoBreak() && text.skip(" ") ? '\u00a0' : text.readInside(construct, start);
  }

  /** Whether a no-break space comes next inside a name, and not after a keyword. */
  private boolean joins(StringBuilder word) {
    return atNoBreak()
        && inWord(text.peek(1))
        && !KEYWORDS.contains(word.toString().toLowerCase(Locale.ROOT));
  }

  private String quoted() {
    StringBuilder string = new StringBuilder();
    do {
      if (skipBlank() != '"') {
        throw text.error("'+' joins quoted strings only");
      }
      text.read();
      long start = text.line();
      for (char c = read("string", start); c != '"'; c = read("string", start)) {
        if (c != '\\') {
          string.append(c);
        } else if (text.skip("\"")) {
          string.append('"');
        } else if (!text.skip("\n")) {
          string.append(text.skip("\\") ? "\\\\" : "\\");
        }
      }
    } while (skipBlank() == '+' && text.skip("+"));
    return string.toString();
  }

  private String html() {
    StringBuilder string = new StringBuilder();
    text.read();
    long start = text.line();
    for (int depth = 1; depth > 0; ) {
      char c = read("<...> string", start);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      string.append(c);
    }
    return string.substring(0, string.length() - 1);
  }

  private int skipBlank() {
    while (true) {
      for (; Text.isSpace(text.peek()); text.read()) {
        noBreakSpaces |= text.isNoBreak(0);
        plainSpaces |= text.peek() == ' ' && !text.isNoBreak(0);
      }
      if (text.at("#") || text.at("//")) {
        text.readLine();
      } else if (text.skip("/*")) {
        text.skipPast("*/", "comment");
      } else {
        return text.peek();
      }
    }
  }
}
