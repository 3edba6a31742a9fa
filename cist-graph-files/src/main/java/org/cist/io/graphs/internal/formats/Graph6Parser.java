package org.cist.io.graphs.internal.formats;

import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * graph6 and sparse6, as Brendan McKay's formats.txt defines them. Unless asked to, it holds no
 * line in memory, and it never looks past a line's end. JGraphT's importer reads only the first
 * graph of a file.
 */
public final class Graph6Parser implements Parser {
  private static final int BIAS = 63;

  private final Text text;
  private long bits;
  private int bitCount;

  public Graph6Parser(Text text) {
    this.text = text;
  }

  /** The next graph as it is written, which stays unread; empty at the end. */
  public String comingLine() {
    return reachGraph() ? text.ahead(text.span(0, c -> !Text.isSpace(c))) : "";
  }

  /** Whether a word is written in the formats' 64 characters. */
  static boolean inAlphabet(String word) {
    return !word.isEmpty() && word.chars().allMatch(c -> c >= BIAS && c <= 2 * BIAS);
  }

  /**
   * Whether a word has the length that its first character calls for, or declares a large graph.
   */
  static boolean looksWhole(String word) {
    if (word.startsWith(":") || word.startsWith("~")) {
      return inAlphabet(word.substring(1));
    }
    int order = word.isEmpty() ? 0 : word.charAt(0) - BIAS;
    return inAlphabet(word) && word.length() == 1 + (order * (order - 1) / 2 + 5) / 6;
  }

  @Override
  public @Nullable Draft next() {
    if (!reachGraph()) {
      return null;
    }
    if (text.at("&") || text.at(">>digraph6") || text.at(";")) {
      throw text.wording.at(
          text.nextLine(),
          text.at(";")
              ? "incremental sparse6 is not supported; convert it with nauty's `copyg -s`"
              : "digraph6 is not supported; convert it with nauty's `underlyingg`");
    }
    Draft draft = Draft.numbered(text, text.nextLine());
    boolean sparse = text.skip(":");
    bitCount = 0;
    int order = order();
    if (sparse) {
      readSparse(draft, order);
    } else {
      readDense(draft, order);
    }
    while (text.peek() == ' ' || text.peek() == '\t') {
      text.read();
    }
    int end = text.read();
    if (end >= 0 && end != '\n') {
      throw text.error(
          "the line goes on after a whole graph of " + order + " vertices; give one graph a line");
    }
    return draft.fromZero(order);
  }

  /** Passes headers, comments, and the lines that nauty's programs write about themselves. */
  private boolean reachGraph() {
    while (true) {
      text.skipSpace();
      if (text.at("#") || text.at(">A ") || text.at(">Z ")) {
        text.readLine();
      } else if (!text.skip(">>graph6<<") && !text.skip(">>sparse6<<")) {
        return text.peek() >= 0;
      }
    }
  }

  private int order() {
    long order = take(6);
    if (order == BIAS) {
      order = text.peek() == 2 * BIAS && take(6) == BIAS ? take(36) : take(18);
    }
    if (order < 0) {
      throw text.error("the line ends inside the number of vertices; is it cut short?");
    }
    Draft.requireSize(text, order, 0);
    return (int) order;
  }

  private void readDense(Draft draft, int order) {
    for (int v = 1; v < order; v++) {
      for (int u = 0; u < v; u++) {
        long bit = take(1);
        if (bit < 0) {
          throw text.error(
              "the line is too short for graph6 of %d vertices; is it cut short?", order);
        }
        if (bit == 1) {
          draft.edge(u, v);
        }
      }
    }
    if (take(bitCount) != 0) {
      throw text.error("the last character has bits past the graph's end; is this graph6?");
    }
  }

  /** The format has no count. A cut shows only where the line does not end in proper padding. */
  private void readSparse(Draft draft, int order) {
    int width = order <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
    long v = 0;
    for (long pair = take(1 + width); pair >= 0; pair = take(1 + width)) {
      long x = pair & ((1L << width) - 1);
      v += pair >> width;
      if (x > v) {
        v = x;
      } else if (v < order) {
        draft.edge((int) x, (int) v);
      }
      if (v >= order) {
        // Only padding is left, which some writers stretch over whole characters.
        while (text.peek() == 2 * BIAS) {
          text.read();
        }
        return;
      }
    }
    int padding = bitCount;
    long ones = (1L << padding) - 1;
    long rest = take(padding);
    // Some writers start the padding with a zero more often than the definition asks.
    if (padding >= 6 || (rest != ones && rest != ones >> 1)) {
      throw text.error("the line ends inside an edge; is it cut short?");
    }
  }

  /** The next bits as a number, or -1 if the line has too few. */
  private long take(int count) {
    while (bitCount < count) {
      if (text.peek() < 0 || Text.isSpace(text.peek())) {
        return -1;
      }
      int c = text.read();
      if (c < BIAS || c > 2 * BIAS) {
        throw text.error("'" + (char) c + "' cannot occur in graph6 or sparse6");
      }
      bits = bits << 6 | (c - BIAS);
      bitCount += 6;
    }
    bitCount -= count;
    return bits >>> bitCount & ((1L << count) - 1);
  }
}
