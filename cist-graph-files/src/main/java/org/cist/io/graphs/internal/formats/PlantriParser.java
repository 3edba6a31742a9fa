package org.cist.io.graphs.internal.formats;

import java.util.List;
import org.cist.io.graphs.internal.tables.NeighbourLists;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The text that {@code plantri -a} writes, one graph a line: the number of vertices, then the
 * neighbours of a, b, c and so on, as in {@code 4 bcd,adc,abd,acb}.
 */
public record PlantriParser(Text text) implements Parser {
  /** Whether a line is a number n and lists of the first n letters. */
  static boolean starts(String line) {
    List<String> words = Tokens.of(line);
    long order = words.size() == 2 ? Tokens.natural(words.get(0)) : -1;
    return order > 1
        && words.get(1).contains(",")
        && words.get(1).chars().allMatch(c -> c == ',' || (c >= 'a' && c - 'a' < order));
  }

  @Override
  public @Nullable Draft next() {
    List<String> words = Tokens.next(text, "#");
    if (words.isEmpty()) {
      return null;
    }
    String[] rows = words.get(words.size() - 1).split(",", -1);
    if (words.size() != 2 || Tokens.natural(words.get(0)) != rows.length) {
      throw text.expected("n and n lists, as in '3 bc,ca,ab'; is it cut short?", words);
    }
    NeighbourLists lists = new NeighbourLists(text, Draft.numbered(text, text.line()));
    for (int v = 0; v < rows.length; v++) {
      lists.row(Character.toString('a' + Math.min(v, Character.MAX_VALUE)));
      rows[v].chars().forEach(c -> lists.neighbour(Character.toString(c)));
    }
    Draft found = lists.finish();
    if (lists.withoutRow() != null || !lists.listsEachEdgeAtBothEnds()) {
      throw text.error("some edge is listed at one end only; is the line cut short?");
    }
    return found;
  }
}
