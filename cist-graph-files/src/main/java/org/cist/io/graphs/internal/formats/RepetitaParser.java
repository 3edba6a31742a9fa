package org.cist.io.graphs.internal.formats;

import java.util.List;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;

/** REPETITA's topologies: a counted table of nodes, and one of arcs between their positions. */
public record RepetitaParser(Text text) implements Parser.Whole {
  private static final String REMEDY = "; is a count wrong?";

  @Override
  public Draft read() {
    Draft draft = Draft.start(text);
    DeclaredNodes nodes = new DeclaredNodes(text, draft);
    long order = count("NODES");
    draft.declare(order, 0);
    int width = headings("label");
    for (int v = 0; v < order; v++) {
      List<String> row = row(width, "node");
      nodes.label(nodes.declare(Integer.toString(v), text.line()), row.get(0));
    }
    long arcs = count("EDGES");
    draft.declare(order, arcs);
    width = headings("label src dest");
    for (long i = 0; i < arcs; i++) {
      List<String> row = row(width, "edge");
      nodes.edge(row.get(1), row.get(2), text.line());
    }
    if (!Tokens.next(text, "#").isEmpty()) {
      throw text.error("there are more edges than EDGES declares; correct the count");
    }
    draft.directed();
    return nodes.finish();
  }

  private long count(String section) {
    List<String> words = Tokens.next(text, "#");
    if (words.size() != 2 || !words.get(0).equalsIgnoreCase(section)) {
      throw text.expected("'" + section + "' and a count" + REMEDY, words);
    }
    return Tokens.count(text, words.get(1));
  }

  private int headings(String start) {
    List<String> words = Tokens.next(text, "#");
    if (!String.join(" ", words).matches("(?isu)" + start + "( .*)?")) {
      throw text.expected("headings that start '" + start + "'", words);
    }
    return words.size();
  }

  private List<String> row(int width, String kind) {
    List<String> words = Tokens.next(text, "#");
    if (words.size() != width) {
      throw text.expected("a declared " + kind + " in " + width + " cells" + REMEDY, words);
    }
    return words;
  }
}
