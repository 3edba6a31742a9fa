package org.cist.io.graphs.internal.tables;

import java.util.List;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;

/**
 * The Large Graph Layout's format, which igraph writes: {@code # name}, and below it a line for
 * each neighbour, with or without a weight. To an edge list the first kind of line is a comment.
 */
public final class LglReader extends TableReader {
  private final NeighbourLists lists = new NeighbourLists(text, startGraph());
  private boolean namesWithNumbers = true;
  private boolean fractions;

  public LglReader(Text text, boolean asked) {
    super(text, "lgl", "an LGL file", asked);
  }

  @Override
  void take(String line) {
    List<String> words = Tokens.of(line);
    if (words.size() == 2 && words.get(0).equals("#")) {
      lists.row(words.get(1));
    } else if (lists.rows() > 0
        && !line.startsWith("#")
        && (words.size() == 1 || (words.size() == 2 && Tokens.isNumber(words.get(1))))) {
      lists.neighbour(words.get(0));
      namesWithNumbers &= words.size() == 2 && !Tokens.isNumber(words.get(0));
      fractions |=
          words.size() == 2 && words.get(1).matches("\\d++\\.\\d++") && !words.get(0).contains(".");
    } else if (!words.isEmpty()) {
      throw text.expected("'# vertex' or a neighbour", List.of(line));
    }
    refuseUnasked(!lists.isSimple(), "a neighbour is repeated");
  }

  @Override
  void end() {
    if (lists.rows() > 0) {
      boolean weighted = fractions || (namesWithNumbers && lists.rows() > 1 && lists.hasEdges());
      refuseUnasked(!lists.someRowIsListed() && !weighted, "the lines with # may be comments");
      graphs.add(lists.finish());
    }
  }
}
