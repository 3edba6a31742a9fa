package org.cist.io.graphs.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;

/**
 * DIMACS graphs, and the PACE variant whose edge lines have no letter. JGraphT's importer drops
 * indented edges and ignores the declared count.
 */
public record DimacsParser(Text text) implements Parser.Whole {
  private static final String COMMENTS = "cC#%";

  /** Lines that give weights, coordinates and a generator's parameters. */
  private static final Set<String> DESCRIPTORS = Set.of("n", "v", "d", "x");

  @Override
  public Draft read() {
    List<String> header = Tokens.next(text, COMMENTS);
    if (header.isEmpty()) {
      throw text.error(
          "every line is a DIMACS comment; is the file cut short? If it is an edge list, give "
              + text.wording.option("format edgelist"));
    }
    if (!String.join(" ", header)
        .matches("(?i)p (ocr( \\d{1,9}){3}|(?!w?cnf|ocr)([a-z]\\S* )?\\S+ \\S+)")) {
      String remedy = "start a comment with c, or give " + text.wording.option("format");
      throw text.expected("'p edge VERTICES EDGES'; " + remedy + " if this is not DIMACS", header);
    }
    long headerLine = text.line();
    // The two sides of "p ocr" are numbered in one run.
    boolean sides = header.get(1).equalsIgnoreCase("ocr");
    int last = header.size() - 1;
    long order =
        Tokens.count(text, header.get(last - 1)) + (sides ? Tokens.count(text, header.get(2)) : 0);
    long declared = Tokens.count(text, header.get(last));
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
