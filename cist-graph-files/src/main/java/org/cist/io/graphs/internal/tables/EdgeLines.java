package org.cist.io.graphs.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The records of an edge list, and what its comments declare. */
final class EdgeLines {
  /** A line, or the lines that a quoted cell spans. */
  record Line(long number, String text) {}

  private static final Pattern SNAP =
      Pattern.compile("(?i)#\\s*+nodes:\\s*+(\\d++)\\s++edges:\\s*+(\\d++)");
  private static final Pattern KONECT_KIND = Pattern.compile("(?i)%\\s*+a?sym(\\s.*)?");
  private static final Pattern KONECT_SIZE = Pattern.compile("%\\s*+(\\d++)\\s++(\\d++)\\s++\\2");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[\\s,;|])\"");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV|NAME\\?|DIV/0!|[A-Z]{3,8}!)([\\s,;|].*)?");

  /** What an empty row or a ruled line is made of. */
  private static final String FILLER = ",;\t \"|-=+:";

  private static final int MOST_LINES_IN_A_CELL = 50;
  private static final int KEPT_COMMENTS = 1000;

  private final Text text;
  private final Supplier<@Nullable String> source;
  private final List<Line> comments = new ArrayList<>();
  private long declaredVertices = -1;
  private long declaredEdges = -1;
  private long declarationLine;
  private boolean konect;
  private boolean dynamic;
  private boolean exact;
  private boolean started;

  EdgeLines(Text text, Supplier<@Nullable String> source) {
    this.source = source;
    this.text = text;
  }

  @Nullable Line next() {
    for (String line = source.get(); line != null; line = source.get()) {
      String bare = line.strip();
      if (Tokens.isComment(bare)) {
        readComment(bare);
      } else if (!bare.isEmpty()
          && (FILLER.indexOf(bare.charAt(0)) < 0
              || !bare.chars().allMatch(c -> FILLER.indexOf(c) >= 0))) {
        started = true;
        return new Line(text.line(), line.indexOf('"') < 0 ? line : completed(line));
      }
    }
    return null;
  }

  private String completed(String first) {
    long start = text.line();
    String record = first;
    while (OPEN_QUOTE.matcher(record).find()
        && hasOddQuotes(record)
        && hasOddQuotes(record.replace("\\\"", ""))) {
      String more = source.get();
      if (more == null || text.line() - start > MOST_LINES_IN_A_CELL) {
        throw text.wording.unclosed("quoted cell", start);
      }
      record += "\n" + more;
    }
    return record;
  }

  private static boolean hasOddQuotes(String record) {
    return record.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private void readComment(String comment) {
    Matcher snap = SNAP.matcher(comment);
    Matcher size = KONECT_SIZE.matcher(comment);
    if (KONECT_KIND.matcher(comment).matches()) {
      konect = true;
      dynamic |= comment.contains("dynamic");
    }
    if (!started && konect && size.matches()) {
      exact = true;
      declare(size.group(2), size.group(1));
    } else if (!started && snap.lookingAt()) {
      declare(snap.group(1), snap.group(2));
    } else if (!started && comment.matches("% ?bip( .*)?")) {
      throw text.error(
          "KONECT numbers both sides of a bipartite graph from 1; give the two sides different"
              + " names, and remove this line");
    } else if (SPREADSHEET_ERROR.matcher(comment).matches()) {
      throw text.error(
          Wording.quote(comment) + " starts with a spreadsheet's error value; correct the cell");
    } else if (comments.size() < KEPT_COMMENTS) {
      comments.add(new Line(text.line(), comment));
    }
  }

  private void declare(String vertices, String edges) {
    declaredVertices = Tokens.count(text, vertices);
    declaredEdges = Tokens.count(text, edges);
    declarationLine = text.line();
    Draft.requireSize(text, declaredVertices, declaredEdges);
  }

  /** The first of the comments. */
  List<Line> comments() {
    return comments;
  }

  /**
   * Checks the counts that files of SNAP and KONECT declare. KONECT numbers its vertices from 1, so
   * those without an edge can be added.
   */
  void applyDeclared(Names names, Draft draft) {
    long rows = draft.records();
    // Some copies of KONECT's files list each edge in both directions.
    boolean whole =
        exact ? rows == declaredEdges || rows == 2 * declaredEdges : rows >= declaredEdges;
    if (exact && whole && names.size() < declaredVertices) {
      draft.declare(declaredVertices, rows);
      names.fill(1, declaredVertices);
    }
    if (!whole) {
      text.wording.requireCount(declarationLine, "edge", declaredEdges, rows);
    }
    if (exact || names.size() < declaredVertices) {
      text.wording.requireCount(declarationLine, "node", declaredVertices, names.size());
    }
  }

  /** In a dynamic network of KONECT, the weight -1 takes an edge away. */
  void requireAddition(EdgeRow row) {
    if (dynamic && row.cell(2).startsWith("-")) {
      throw text.wording.at(
          row.line(),
          "%s removes an edge from a dynamic network; keep only the edges of one time",
          row.quoted());
    }
  }
}
