package org.cist.io.graphs.internal.text;

import java.io.InputStream;
import java.util.List;
import org.cist.core.InputException;
import org.cist.core.Limits;

/** Scans the words and lines of an input, and ties an error to the place that it has reached. */
public final class Text extends Lookahead {
  /** Whether each {@link Draft} keeps its edges as the file lists them. */
  final boolean recordsEdges;

  /** Whether a graph has been taken from it. */
  boolean gaveGraph;

  public Text(InputStream in, String name, boolean recordsEdges) {
    super(in, name);
    this.recordsEdges = recordsEdges;
  }

  /** Whether a word comes next. It looks no further than the first difference. */
  public boolean at(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Reads a word if it comes next. */
  public boolean skip(String word) {
    boolean there = at(word);
    for (int i = 0; there && i < word.length(); i++) {
      read();
    }
    return there;
  }

  /** Reads through the word that closes a construct, such as a comment. */
  public void skipPast(String end, String construct) {
    long start = nextLine();
    while (!skip(end)) {
      readInside(construct, start);
    }
  }

  /** Reads a character of a construct that starts on a line, and so must not be the end. */
  public char readInside(String construct, long start) {
    if (peek() < 0) {
      throw wording.unclosed(construct, start);
    }
    return (char) read();
  }

  /** Reads any white space. */
  public void skipSpace() {
    while (isSpace(peek())) {
      read();
    }
  }

  /** Passes white space and comments that start with #, and returns the next character. */
  public int skipBlank() {
    for (skipSpace(); peek() == '#'; skipSpace()) {
      readLine();
    }
    return peek();
  }

  /** Whether a character is white space. */
  public static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\n';
  }

  /** Passes blank lines, and refuses an input that has no other. A leading tab may be a cell. */
  public void requireContent() {
    while (!isBinary() && peek(indent()) == '\n') {
      readLine();
    }
    if (!isBinary() && peek(indent()) < 0) {
      throw new InputException("%s is empty; expected a graph", wording.name());
    }
  }

  private int indent() {
    return span(0, c -> c == ' ' || c == '\t');
  }

  /** An error on the line of the last character that was read. */
  public InputException error(String message, Object... values) {
    return wording.at(line(), message, values);
  }

  /** An error for words other than those expected. A remedy may follow a semicolon in those. */
  public InputException expected(String wanted, List<String> found) {
    int remedy = wanted.contains("; ") ? wanted.indexOf("; ") : wanted.length();
    String shown = Wording.quote(String.join(" ", found)) + wanted.substring(remedy);
    return error(
        "expected %s, but found %s",
        wanted.substring(0, remedy), found.isEmpty() ? "nothing; is the file cut short?" : shown);
  }

  /** An error for a text that is read only if its format is asked for. */
  public InputException unlessAsked(String reason, String condition, String format) {
    return error(reason + "; if " + condition + ", give " + wording.option("format " + format));
  }

  /** Refuses nesting past the limit. */
  public void requireDepth(int depth) {
    if (depth > Limits.MAX_NESTING) {
      throw error("the nesting is deeper than the limit of " + Limits.MAX_NESTING);
    }
  }
}
