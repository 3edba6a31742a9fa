package org.cist.io.graphs.internal.formats;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.tables.AdjacencyListReader;
import org.cist.io.graphs.internal.tables.BareTable;
import org.cist.io.graphs.internal.tables.MultilineListReader;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;

/**
 * Recognises a format by how its text starts. What has no signature is a {@link BareTable}, and
 * much text passes for one, so signatures are also sought below stray lines, and formats that are
 * not supported are refused by name.
 */
public final class Signatures {
  private static final int WINDOW = 1 << 17;

  /** Longer than any graph6 line whose size takes one character. */
  private static final int FIRST_WORD = 400;

  private static final List<Signature> SIGNATURES =
      List.of(
          line("\\*(vertices|network|edges|arcs)\\b", PajekParser::new),
          line("NODES[ \\t]++\\d++\\s*+(\\z|label\\b)", RepetitaParser::new),
          line("%+ ?MatrixMarket", MatrixMarketParser::new),
          line("\\?SNDlib|(META|NODES|LINKS)\\s*+\\(\\s*?$", SndlibParser::new),
          line(
              "<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml|gexf|html|svg|graph\\b|network\\b)",
              XmlParser::of),
          line(
              "p[ \\t]++([a-z]{2,}+([ \\t]++\\d++){2}[ \\t]*+$|(edges?|ocr)\\b|col[ \\t]++[-\\d])",
              DimacsParser::new),
          line("(Creator\\s++\"[^\"]*+\"\\s*+)?graph\\s*+\\[", GmlParser::new),
          line(
              "(/\\*.*?\\*/\\s*+)?(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{]*+)\\s*+\\{(?!'|\\}["
                  + " \\t]*+\\n"
                  + ".*\\{)",
              DotParser::new),
          unsupported("\\A-?\\d++ @\\S++ .*-> ", "a Rocketfuel map of routers (.cch)"),
          unsupported(
              "\\AGraph \\d++, order (\\d++)\\.\\s++\\1 \\d++$", "the output of `listg -e`"),
          unsupported("\\A(\\d++[ \\t]++[^\\d\\s].*+\\n){2,}+#\\n\\d++\\s++\\d", "TGF"),
          unsupported("LEDA\\.GRAPH", "LEDA"),
          unsupported("@nodes\\s*?$", "LEMON's format"),
          unsupported("nodedef>", "GDF"),
          unsupported("\\(tlp\\s", "Tulip's format"),
          unsupported("dl[ ,\\n]++n\\s*+=", "UCINET's DL"),
          unsupported("(DIMENSION|EDGE_WEIGHT_TYPE)\\s*+:", "TSPLIB"),
          unsupported("33D32945|SECTION Graph\\s*?$", "SteinLib's STP"),
          unsupported("\\A(graph|flowchart) (TD|TB|LR|RL|BT);?\\n(?!\\s*+\\{)", "Mermaid"),
          unsupported("\\A(nodes|edges|links|graph):[ \\t]*+\\n[ \\t]*+(- |\\w++:)", "YAML"),
          unsupported("\\A(%PDF|\\{\\\\rtf)", "a PDF or RTF document"));

  /**
   * What only DOT starts with, below any line comments, even if its brace is far off or missing.
   */
  private static final Pattern DOT_START =
      Pattern.compile(
          "(?i)(\\s++|(//|#).*+)*+(/\\*|digraph\\s|strict\\s++(di)?graph\\b"
              + "|(di)?graph\\b\\s*+(\"[^\"]*+\"?|[^\\s{\\[/]*+)\\s*+(//|/\\*|\\z))");

  private static final Pattern JSON_START = Pattern.compile("(\\[\\s*+)?\\{\\s*+\"");
  private static final Pattern JSON_KEY =
      Pattern.compile("(?i)\"(nodes|links|edges|directed|multigraph|graph|format)\"\\s*+:");

  private static final Pattern DIMACS_EDGE = Pattern.compile("(?i)[ea]\\s++\\d++\\s++\\d++.*");

  private Signatures() {}

  private record Signature(Pattern start, Function<Text, Parser> parser) {}

  private static Signature line(String start, Function<Text, Parser> parser) {
    int flags = Pattern.CASE_INSENSITIVE | Pattern.MULTILINE;
    return new Signature(Pattern.compile("^[ \\t]*+(?:" + start + ")", flags), parser);
  }

  private static Signature unsupported(String start, String name) {
    String message = "this looks like %s, which is not supported; convert it to an edge list";
    return line(
        start,
        text -> {
          throw text.wording.at(text.nextLine(), message, name);
        });
  }

  /** The parser for a text. It reads nothing, and for graph6 waits for no more than one line. */
  public static Parser parser(Text text) {
    if (text.isBinary()) {
      return new PlanarCodeParser(text);
    }
    if (startsAsGraph6(text)) {
      return new Graph6Parser(text);
    }
    String window = text.ahead(WINDOW).stripLeading();
    if (window.startsWith("version https://git-lfs")) {
      throw text.wording.at(
          text.nextLine(), "this is a Git LFS pointer; fetch its file with `git lfs pull`");
    }
    List<String> lines = Tokens.rows(window).limit(100).toList();
    if (JSON_START.matcher(window).lookingAt() && JSON_KEY.matcher(window).find()) {
      return new NodeLinkParser(text);
    }
    if (LiteralParser.starts(lines)) {
      return new LiteralParser(text, false);
    }
    if (DOT_START.matcher(window).lookingAt()) {
      return new DotParser(text);
    }
    Function<Text, Parser> found = null;
    int earliest = window.length();
    for (Signature signature : SIGNATURES) {
      Matcher match = signature.start().matcher(window);
      if (match.find() && match.start() < earliest) {
        earliest = match.start();
        found = signature.parser();
      }
    }
    if (found != null) {
      return found.apply(text);
    }
    if (AdjacencyListReader.starts(lines)) {
      return new AdjacencyListReader(text, false);
    }
    if (MultilineListReader.starts(window)) {
      return new MultilineListReader(text, false);
    }
    return !lines.isEmpty() && PlantriParser.starts(lines.get(0))
        ? new PlantriParser(text)
        : damaged(text, lines);
  }

  /** Sends a damaged file to the parser that can say what is wrong with it. */
  private static Parser damaged(Text text, List<String> lines) {
    Predicate<String> graph6 =
        s ->
            Graph6Parser.inAlphabet(s.replaceFirst("^[:&]", ""))
                && (lines.size() == 1 || !s.contains("|"));
    if (!lines.isEmpty() && lines.stream().allMatch(graph6)) {
      return new Graph6Parser(text);
    }
    List<String> rows = lines.stream().filter(s -> !s.matches("[cC](\\s.*)?")).toList();
    if (!rows.isEmpty() && rows.size() <= 2 && rows.get(0).startsWith("Creator \"")) {
      return new GmlParser(text);
    }
    long edgeLines = rows.stream().filter(row -> row.matches("[eE]\\s++\\d++\\s++\\d++")).count();
    boolean dimacs =
        (!lines.isEmpty() && rows.stream().allMatch(DIMACS_EDGE.asMatchPredicate()))
            || 2 * edgeLines > rows.size()
            || (edgeLines > 0 && rows.get(0).matches("p(\\s++\\S++){2,3}"))
            || (rows.size() == 1 && rows.get(0).matches("p (e|edg?|co?l?)"));
    return dimacs ? new DimacsParser(text) : new BareTable(text);
  }

  private static boolean startsAsGraph6(Text text) {
    int start = 0;
    while (text.peek(start) == '#' || Text.isSpace(text.peek(start))) {
      start = text.peek(start) == '#' ? lineEnd(text, start, WINDOW) : start + 1;
      if (start >= WINDOW) {
        return false;
      }
    }
    int end = lineEnd(text, start, FIRST_WORD);
    String first = end == start ? "" : text.ahead(end).substring(start).strip();
    if (first.matches("(>>(di)?(graph|sparse)6<<|>A ).*")) {
      return true;
    }
    if (!Graph6Parser.looksWhole(first)) {
      return false;
    }
    if (end - start == FIRST_WORD) {
      return true;
    }
    // A title such as "Graphs" is also a graph. The rows below tell, if they have arrived.
    String below = text.ahead(Math.min(text.arrived(), end + FIRST_WORD)).substring(end).strip();
    return below
        .lines()
        .limit(1)
        .noneMatch(
            row ->
                row.matches("[^#>].*[ \\t,;].*\\S")
                    || (first.contains("|") && row.contains("|") && isBarRow(row, below)));
  }

  /** The bar is a letter of graph6 too, so only a whole line that is no graph counts. */
  private static boolean isBarRow(String row, String below) {
    return row.length() < below.length() && !Graph6Parser.looksWhole(row.strip());
  }

  private static int lineEnd(Text text, int start, int most) {
    int end = start;
    while (end < start + most && text.peek(end) >= 0 && text.peek(end) != '\n') {
      end++;
    }
    return end;
  }
}
