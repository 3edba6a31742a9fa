package org.cist.io.graphs.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;

/**
 * A square Matrix Market matrix, sparse or dense, whose non-zeros are edges. JGraphT reads none.
 */
public record MatrixMarketParser(Text text) implements Parser.Whole {
  private static final String COMMENTS = "%#";
  private static final Pattern BANNER =
      Pattern.compile(
          "%+ ?matrixmarket matrix (coordinate|array)"
              + " (pattern|(?:unsigned-)?integer|real|double|complex)"
              + " (general|symmetric|skew-symmetric|hermitian)");

  @Override
  public Draft read() {
    Draft draft = Draft.start(text);
    List<String> first = Tokens.next(text, "#");
    Matcher banner = BANNER.matcher(String.join(" ", first).toLowerCase(Locale.ROOT));
    if (!banner.matches() || banner.group().contains("array pattern")) {
      throw text.expected(
          "a first line such as '%%MatrixMarket matrix coordinate pattern symmetric'", first);
    }
    boolean sparse = banner.group(1).equals("coordinate");
    int values =
        switch (banner.group(2)) {
          case "pattern" -> 0;
          case "complex" -> 2;
          default -> 1;
        };
    String symmetry = banner.group(3);
    if (symmetry.equals("general")) {
      draft.directed();
    }
    List<String> size = sparse ? sizeInComment() : List.of();
    if (size.isEmpty()) {
      size = numbers(sparse ? 3 : 2, "the size of the matrix");
    }
    long order = Tokens.count(text, size.get(0));
    if (order != Tokens.count(text, size.get(1))) {
      throw text.error(
          "the matrix is not square; write an incidence or bipartite matrix as an edge list");
    }
    long entries = sparse ? Tokens.count(text, size.get(2)) : 0;
    draft.declare(order, entries);
    if (sparse) {
      readSparse(draft, order, entries, values);
    } else {
      readDense(draft, (int) order, symmetry, values);
    }
    if (!Tokens.next(text, COMMENTS).isEmpty()) {
      throw text.error("there are more entries than the header declares; correct the header");
    }
    return draft.fromOne((int) order);
  }

  /** Network Repository writes the size as the last comment. Without one, this is empty. */
  private List<String> sizeInComment() {
    List<String> last = List.of();
    for (text.skipSpace(); text.peek() == '%' || text.peek() == '#'; text.skipSpace()) {
      last = Tokens.of(String.valueOf(text.readLine()).replaceFirst("^[%#]+", ""));
    }
    List<String> next = Tokens.of(text.ahead(200).lines().findFirst().orElse(""));
    boolean counts = last.stream().allMatch(word -> Tokens.natural(word) >= 0);
    return counts && isSquare(last) && !isSquare(next) ? last : List.of();
  }

  private static boolean isSquare(List<String> size) {
    return size.size() == 3 && size.get(0).equals(size.get(1));
  }

  private void readSparse(Draft draft, long order, long entries, int values) {
    String what = "one of the " + entries + " declared entries";
    for (long i = 0; i < entries; i++) {
      List<String> entry = numbers(2 + values, what);
      int row = Tokens.vertex(text, entry.get(0), order);
      int column = Tokens.vertex(text, entry.get(1), order);
      if (values == 0 || !isZero(entry.subList(2, entry.size()))) {
        draft.edge(row, column);
      } else if (row != column) {
        throw text.error(
            "a stored zero may be an edge of weight 0 or no edge; give it another value, or remove"
                + " it");
      }
    }
  }

  /** Columns come first, and a symmetric matrix has only its lower triangle. */
  private void readDense(Draft draft, int order, String symmetry, int values) {
    for (int column = 0; column < order; column++) {
      int top =
          switch (symmetry) {
            case "general" -> 0;
            case "skew-symmetric" -> column + 1;
            default -> column;
          };
      for (int row = top; row < order; row++) {
        if (!isZero(numbers(values, "an entry of the matrix"))) {
          draft.edge(row, column);
        }
      }
    }
  }

  private boolean isZero(List<String> values) {
    boolean zero = true;
    for (String value : values) {
      zero &= Tokens.isZero(text, value);
    }
    return zero;
  }

  private List<String> numbers(int count, String what) {
    List<String> words = Tokens.next(text, COMMENTS);
    if (words.size() != count) {
      throw text.expected(Wording.count(count, "number") + " for " + what, words);
    }
    return words;
  }
}
