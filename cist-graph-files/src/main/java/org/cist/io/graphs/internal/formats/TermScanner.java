package org.cist.io.graphs.internal.formats;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.cist.io.graphs.internal.formats.Term.Arrow;
import org.cist.io.graphs.internal.formats.Term.Atom;
import org.cist.io.graphs.internal.formats.Term.Entry;
import org.cist.io.graphs.internal.formats.Term.Group;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads {@link Term}s. Nothing is evaluated: a call is taken only if it merely wraps its data. */
final class TermScanner {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final List<String> UNDIRECTED = List.of("<->", "\\[UndirectedEdge]", "\uf3d4");
  private static final List<String> DIRECTED =
      List.of("->", "\\[DirectedEdge]", "\uf3d5", "\u2192");
  private static final String WRAPPERS =
      "(nx\\.)?Graph|(Edge|EdgeData|Adjacency)View|(np\\.)?array|np\\.int(32|64)|(frozen)?set";

  private final Text text;

  TermScanner(Text text) {
    this.text = text;
  }

  /** The next term at the top level, past any {@code name =}; null at the end. */
  @Nullable Term next() {
    while (text.skipBlank() == ',' || text.peek() == ';') {
      text.read();
    }
    if (text.peek() < 0) {
      return null;
    }
    Term term = term(0);
    return term instanceof Atom && text.skipBlank() == '=' && text.skip("=") ? term(0) : term;
  }

  private Term term(int depth) {
    Term first = simple(depth);
    text.skipBlank();
    if (text.skip(":")) {
      return new Entry(first, simple(depth));
    }
    if (UNDIRECTED.stream().anyMatch(text::skip)) {
      return new Arrow(first, simple(depth), false);
    }
    return DIRECTED.stream().anyMatch(text::skip) ? new Arrow(first, simple(depth), true) : first;
  }

  private Term simple(int depth) {
    int c = text.skipBlank();
    if (OPENING.indexOf(c) >= 0) {
      return group(depth + 1);
    }
    if (c == '"' || c == '\'') {
      return string();
    }
    StringBuilder word = new StringBuilder();
    while (inWord(text.peek()) && !text.at("->")) {
      word.append((char) text.read());
    }
    if (word.isEmpty() || word.indexOf("..") >= 0) {
      String remedy = "paste the whole list, with nothing left out or to be computed";
      String rest = text.readLine();
      throw text.expected(
          "a name or a bracket; " + remedy, rest == null ? List.of() : List.of(word + rest));
    }
    return text.peek() == '(' || text.peek() == '['
        ? call(word.toString(), group(depth + 1))
        : new Atom(word.toString());
  }

  private static boolean inWord(int c) {
    return c > 0 && (Character.isLetterOrDigit(c) || "_.+-".indexOf(c) >= 0);
  }

  private Term call(String function, Group arguments) {
    List<Term> items = arguments.items();
    if (function.matches("(Und|D)irectedEdge") && items.size() == 2) {
      return new Arrow(items.get(0), items.get(1), function.startsWith("D"));
    }
    if (function.matches(WRAPPERS) && items.size() == 1) {
      return items.get(0);
    }
    if (function.equals("Graph") && items.size() == 2) {
      return new Group('[', items);
    }
    if (function.equals("set") && items.isEmpty()) {
      return new Group('{', items);
    }
    throw text.error(
        "a call of %s is not evaluated; paste the edges alone", Wording.quote(function));
  }

  private Group group(int depth) {
    text.requireDepth(depth);
    char opening = (char) text.read();
    long start = text.line();
    char closing = CLOSING.charAt(OPENING.indexOf(opening));
    List<Term> items = new ArrayList<>(2);
    int commas = 0;
    while (text.skipBlank() != closing) {
      if (text.peek() < 0) {
        throw text.wording.unclosed("bracket", start);
      }
      items.add(term(depth));
      Draft.requireSize(text, 0, items.size());
      if (text.skipBlank() == ',') {
        text.read();
        commas++;
      }
    }
    text.read();
    // NumPy and Sage print no commas at all.
    if (commas > 0 && commas < items.size() - 1) {
      throw text.error(
          "a comma is missing in the bracket of line " + start + "; quote names that hold a space");
    }
    return new Group(opening, items);
  }

  private Atom string() {
    int quote = text.read();
    long start = text.line();
    StringBuilder string = new StringBuilder();
    for (int c = text.read(); c != quote; c = text.read()) {
      if (c < 0 || c == '\n') {
        throw text.wording.unclosed("string", start);
      }
      string.append((char) c);
      if (c == '\\' && text.peek() >= 0) {
        string.append((char) text.read());
      }
    }
    try {
      return new Atom(StringEscapeUtils.unescapeJava(string.toString()));
    } catch (IllegalArgumentException noSuchEscape) {
      return new Atom(string.toString());
    }
  }
}
