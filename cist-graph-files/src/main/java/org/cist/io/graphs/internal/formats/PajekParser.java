package org.cist.io.graphs.internal.formats;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cist.io.graphs.internal.tables.Matrix;
import org.cist.io.graphs.internal.tables.Separator;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Pajek's networks and projects. JGraphT has no importer for them. */
public final class PajekParser implements Parser {
  /** The parts of a project that give values to vertices. */
  private static final Set<String> VALUES =
      Set.of("*partition", "*vector", "*permutation", "*cluster");

  private final Text text;
  private List<String> words = List.of();

  public PajekParser(Text text) {
    this.text = text;
    advance();
  }

  @Override
  public @Nullable Draft next() {
    while (VALUES.contains(keyword())) {
      do {
        advance();
      } while (atData() || keyword().equals("*vertices"));
    }
    if (words.isEmpty()) {
      return null;
    }
    Draft draft = Draft.start(text);
    if (keyword().equals("*network")) {
      advance();
    }
    if (!keyword().equals("*vertices") || words.size() < 2 || words.size() > 3) {
      throw text.expected("'*Vertices' and a count", words);
    }
    boolean twoMode = words.size() == 3;
    long order = Tokens.count(text, words.get(1));
    draft.declare(order, 0);
    DeclaredNodes nodes = vertices((int) order, draft);
    if (!keyword().matches("\\*((edges|arcs)(list)?|matrix)")) {
      throw text.error("expected '*Edges' or '*Arcs' after the vertices; is the file cut short?");
    }
    while (keyword().matches("\\*((edges|arcs)(list)?|matrix)")) {
      if (!keyword().startsWith("*edges")) {
        draft.directed();
      }
      if (!keyword().equals("*matrix")) {
        edges(order, keyword().endsWith("list"), draft);
      } else if (twoMode) {
        throw text.error("a two-mode matrix is not supported; save the network with *Edges");
      } else {
        matrix((int) order, draft);
      }
    }
    if (!words.isEmpty()
        && !keyword().matches("\\*(network|vertices)")
        && !VALUES.contains(keyword())) {
      throw text.expected("a section such as '*Edges'", words);
    }
    return nodes.finish();
  }

  private DeclaredNodes vertices(int order, Draft draft) {
    DeclaredNodes nodes = new DeclaredNodes(text, draft);
    for (int v = 1; v <= order; v++) {
      nodes.declare(Integer.toString(v), text.line());
    }
    BitSet described = new BitSet();
    for (advance(); atData(); advance()) {
      int v = Tokens.vertex(text, words.get(0), order);
      if (described.get(v)) {
        throw text.error("vertex " + words.get(0) + " has a line already; is '*Edges' missing?");
      }
      described.set(v);
      nodes.label(v, words.size() > 1 ? words.get(1) : "");
    }
    return nodes;
  }

  private void edges(long order, boolean lists, Draft draft) {
    for (advance(); atData(); advance()) {
      if (!lists && (words.size() < 2 || (words.size() > 3 && Tokens.isNumber(words.get(3))))) {
        throw text.expected("two vertices and perhaps a weight", words);
      }
      int u = Tokens.vertex(text, words.get(0), order);
      for (String end : words.subList(1, lists ? words.size() : 2)) {
        // In a list, a minus is the sign of the edge.
        draft.edge(
            u, Tokens.vertex(text, lists && end.startsWith("-") ? end.substring(1) : end, order));
      }
    }
  }

  private void matrix(int order, Draft draft) {
    Matrix matrix = new Matrix(text, draft, order);
    for (advance(); !matrix.isWhole(); advance()) {
      matrix.row(words);
    }
  }

  private boolean atData() {
    return !words.isEmpty() && !words.get(0).startsWith("*");
  }

  private String keyword() {
    return words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
  }

  private void advance() {
    words = List.of();
    while (words.isEmpty() && text.peek() >= 0) {
      String line = String.valueOf(text.readLine()).strip();
      words = Tokens.isComment(line) ? words : Separator.SPACE.cells(line, true);
    }
  }
}
