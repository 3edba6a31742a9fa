package org.cist.io.graphs.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * DIMACS graphs, and the PACE variant whose edge lines have no letter. JGraphT's importer drops
 * indented edges and ignores the declared count.
 */
public record DimacsParser(Text text) implements Parser {
  private static final String COMMENTS = "cC#%";
  private static final Set<String> PROBLEMS =
      Set.of(
          "edge", "edges", "col", "clq", "graph", "sp", "max", "min", "mat", "asn", "tw", "td",
          "ds", "cep");

  /** Lines that give weights, coordinates and a generator's parameters. */
  private static final Set<String> DESCRIPTORS = Set.of("n", "v", "d", "x");

  @Override
  public @Nullable Draft next() {
    if (text.peek() < 0) {
      return null;
    }
    List<String> header = Tokens.next(text, COMMENTS);
    if (header.isEmpty()) {
      throw text.error(
          "every line is a DIMACS comment; is the file cut short? If it is an edge list, give "
              + text.wording.option("format edgelist"));
    }
    boolean named = header.size() == 4 && PROBLEMS.contains(header.get(1).toLowerCase(Locale.ROOT));
    boolean bare = header.size() == 3 && Tokens.natural(header.get(1)) >= 0;
    if (!header.get(0).equalsIgnoreCase("p") || !(named || bare)) {
      String remedy = "start a comment with c, or give " + text.wording.option("format");
      throw text.expected("'p edge VERTICES EDGES'; " + remedy + " if this is not DIMACS", header);
    }
    long headerLine = text.line();
    long order = Tokens.count(text, header.get(header.size() - 2));
    long declared = Tokens.count(text, header.get(header.size() - 1));
    Draft draft = Draft.start(text);
    draft.declare(order, declared);
    for (List<String> words = Tokens.next(text, COMMENTS);
        !words.isEmpty();
        words = Tokens.next(text, COMMENTS)) {
      readLine(words, order, draft);
    }
    long edges = draft.fromOne((int) order).edges();
    // Files that list each edge twice count either the lines or the edges.
    if (edges != declared || draft.records() - draft.loops() != 2 * edges) {
      text.wording.requireCount(headerLine, "edge", declared, draft.records());
    }
    return draft;
  }

  private void readLine(List<String> words, long order, Draft draft) {
    String kind = words.get(0).toLowerCase(Locale.ROOT);
    if (DESCRIPTORS.contains(kind)) {
      return;
    }
    boolean arc = kind.equals("a");
    int first = arc || kind.equals("e") ? 1 : 0;
    int weights = words.size() - first - 2;
    boolean fits = weights >= 0 && weights <= (arc ? 3 : first);
    for (int i = first + 2; fits && i < words.size(); i++) {
      fits = Tokens.isNumber(words.get(i));
    }
    if (!fits) {
      throw text.expected("an edge such as 'e 1 2'", words);
    }
    if (arc) {
      draft.directed();
    }
    draft.edge(
        Tokens.vertex(text, words.get(first), order),
        Tokens.vertex(text, words.get(first + 1), order));
  }
}
