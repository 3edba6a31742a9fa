package org.cist.io.graphs.internal.formats;

import java.util.List;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parsed;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** REPETITA's topologies: a counted table of nodes, and one of arcs between their positions. */
public final class RepetitaParser implements Parser {
  private final Text text;
  private boolean done;

  public RepetitaParser(Text text) {
    this.text = text;
  }

  @Override
  public @Nullable Parsed next() {
    if (done) {
      return null;
    }
    done = true;
    Draft draft = Draft.start(text, true);
    DeclaredNodes nodes = new DeclaredNodes(text, draft);
    long order = count("NODES");
    draft.declare(order, 0);
    int width = heading("label").size();
    for (int v = 0; v < order; v++) {
      List<String> row = row(width, "node");
      nodes.label(nodes.declare(Integer.toString(v), text.line()), row.get(0));
    }
    long arcs = count("EDGES");
    draft.declare(order, arcs);
    width = heading("label src dest").size();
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
      throw text.error(
          "expected '"
              + section
              + "' and a count, but found "
              + Tokens.quote(words)
              + "; is the file cut short, or a count wrong?");
    }
    return Tokens.count(text, words.get(1));
  }

  private List<String> heading(String start) {
    List<String> words = Tokens.next(text, "#");
    if (!(String.join(" ", words) + " ")
        .regionMatches(true, 0, start + " ", 0, start.length() + 1)) {
      throw text.error(
          "expected headings that start '" + start + "', but found " + Tokens.quote(words));
    }
    return words;
  }

  private List<String> row(int width, String kind) {
    List<String> words = Tokens.next(text, "#");
    if (words.size() != width) {
      throw text.error(
          "expected a declared "
              + kind
              + " in "
              + Wording.count(width, "cell")
              + ", but found "
              + Tokens.quote(words)
              + "; is the file cut short, or a count wrong?");
    }
    return words;
  }
}
