package org.cist.io.graphs.internal.tables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of an edge list are laid out, judged from the first of them.
 *
 * @param preamble how many rows at the top are titles or the header
 * @param header the row that names the two ends, if there is one
 * @param width the usual number of cells in a row of data
 * @param namesEnds whether the header or the user says which columns are the ends
 */
record Layout(
    int preamble, @Nullable EdgeRow header, int source, int target, int width, boolean namesEnds) {
  private static final int LONGEST_PREAMBLE = 20;
  private static final String NOUN =
      "(node|vertex|id|name|label|city|site|router|host|station|airport|index)*";
  private static final Pattern SOURCE =
      Pattern.compile(
          NOUN
              + "(source|src|from|origin|start|tail|parent|sender|von|quelle|de|origine|origen)"
              + NOUN);
  private static final Pattern TARGET =
      Pattern.compile(
          NOUN
              + "(target|tgt|trg|dst|dest|destination|to|end|head|child|receiver|sink|nach|ziel|vers|cible|destino)"
              + NOUN);

  /** The endings that tell two like columns apart, as in "node1,node2" and "City A,City B". */
  private static final List<String> PAIRS = List.of("12", "ab", "uv", "ij", "xy", "az", "01", "st");

  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(edge|link)?(weight|cost|length|distance|capacity|type|time|timestamp|date|year)|(edge|link)(id)?");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:-]");
  private static final String PLACE =
      "((?:end|point|side|site|node|location|loc|device|router|switch|host|pop|city|name|id)*)";
  private static final Pattern NEAR_END = Pattern.compile(PLACE + "(a|near|local)" + PLACE);
  private static final Map<String, List<String>> FAR_SIDES =
      Map.of("a", List.of("z", "b"), "near", List.of("far"), "local", List.of("remote"));

  static Layout of(List<EdgeRow> sample) {
    int width = usualWidth(sample);
    for (int i = 0; i < Math.min(LONGEST_PREAMBLE, sample.size()); i++) {
      EdgeRow row = sample.get(i);
      List<EdgeRow> below = sample.subList(i + 1, sample.size());
      int[] ends = namedEnds(row, below);
      if (ends.length > 0) {
        return new Layout(
            i + 1, row, ends[0], ends[1], below.isEmpty() ? width : usualWidth(below), true);
      }
      if (row.width() == width && !isCaption(row, below, width)) {
        // A title can have as many words as an edge, and the header may still follow it.
        if (below.isEmpty()
            || sharesName(row, below)
            || namedEnds(below.get(0), below.subList(1, below.size())).length == 0) {
          break;
        }
      }
    }
    int preamble = 0;
    while (preamble < Math.min(LONGEST_PREAMBLE, sample.size() - 1)
        && isCaption(sample.get(preamble), sample.subList(preamble + 1, sample.size()), width)) {
      preamble++;
    }
    return new Layout(preamble, null, 0, 1, width, false);
  }

  /** The layout whose ends are two columns, given by their headings or by their numbers from 1. */
  static Layout chosen(Text text, List<EdgeRow> sample, List<String> columns) {
    Layout found = of(sample);
    long source = Tokens.natural(columns.get(0));
    long target = Tokens.natural(columns.get(1));
    if (source != target
        && Math.min(source, target) > 0
        && Math.max(source, target) <= found.width) {
      return new Layout(
          found.preamble, found.header, (int) source - 1, (int) target - 1, found.width, true);
    }
    for (int i = 0; i < Math.min(LONGEST_PREAMBLE, sample.size()); i++) {
      EdgeRow row = sample.get(i);
      int first = column(text, row, columns.get(0));
      int second = column(text, row, columns.get(1));
      if (first >= 0 && second >= 0 && first != second) {
        int width = usualWidth(sample.subList(i + 1, sample.size()));
        return new Layout(i + 1, row, first, second, width, true);
      }
    }
    EdgeRow top = sample.get(Math.max(0, found.preamble - 1));
    String headings = Wording.quote(columns.get(0)) + " and " + Wording.quote(columns.get(1));
    throw text.wording.at(
        top.line(),
        "no row at the top has the headings %s; choose two cells of %s, or two numbers from 1 to"
            + " %d",
        headings,
        top.quoted(),
        found.width);
  }

  /** The column under a heading, or -1. */
  private static int column(Text text, EdgeRow row, String heading) {
    int[] columns =
        IntStream.range(0, row.width())
            .filter(i -> row.cell(i).equalsIgnoreCase(heading))
            .toArray();
    if (columns.length > 1) {
      throw text.wording.at(
          row.line(),
          "several columns are called " + Wording.quote(heading) + "; give their numbers");
    }
    return columns.length == 0 ? -1 : columns[0];
  }

  boolean endsComeFirst() {
    return source + target == 1;
  }

  /** The commonest number of cells; of two that tie, that of the later row. */
  private static int usualWidth(List<EdgeRow> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 2;
    for (EdgeRow row : rows) {
      if (row.width() >= 2
          && counts.merge(row.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = row.width();
      }
    }
    return usual;
  }

  /** The two columns that a row names as the ends of an edge, or none. */
  private static int[] namedEnds(EdgeRow row, List<EdgeRow> below) {
    int widest = below.stream().mapToInt(EdgeRow::width).max().orElse(row.width());
    boolean sentence = row.text().indexOf(' ') > 0 && Tokens.of(row.text()).size() == row.width();
    if (row.width() > 200 || (sentence && row.width() > Math.max(2, widest))) {
      return new int[0];
    }
    List<String> names = row.cells().stream().map(Layout::plain).toList();
    int source = first(names, SOURCE);
    int target = first(names, TARGET);
    if (source >= 0 && target >= 0) {
      return new int[] {source, target};
    }
    boolean words = !below.isEmpty() && row.cells().stream().noneMatch(Tokens::isNumber);
    for (int i = 0; words && i + 1 < names.size(); i++) {
      int far = farEnd(names, i, below);
      if (far >= 0) {
        return new int[] {i, far};
      }
      // The names above a matrix also start its rows.
      boolean ofAMatrix = i > 0 && EdgeRow.column(below, 0).contains(row.cell(i));
      if (arePair(names.get(i), names.get(i + 1)) && !resemblesData(row, i, below) && !ofAMatrix) {
        return new int[] {i, i + 1};
      }
    }
    return new int[0];
  }

  private static String plain(String heading) {
    return PUNCTUATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The column that is to a given one as "Z End" is to "A End", or -1. */
  private static int farEnd(List<String> names, int near, List<EdgeRow> below) {
    Matcher match = NEAR_END.matcher(names.get(near));
    if (names.get(near).length() > 50 || !match.matches()) {
      return -1;
    }
    String before = match.group(1);
    String after = match.group(3);
    Pattern anySide = Pattern.compile(before + "(.|\\d+)" + after);
    for (String side : FAR_SIDES.getOrDefault(match.group(2), List.of())) {
      int far = names.indexOf(before + side + after);
      List<String> headings = List.of(names.get(near), before + side + after);
      if (far > near
          && !(before + after).isEmpty()
          && EdgeRow.cells(below, near, far)
              .map(Layout::plain)
              .noneMatch(anySide.asMatchPredicate().or(headings::contains))) {
        return far;
      }
    }
    return -1;
  }

  /** Whether headings call one of the first two columns an attribute, or later ones the ends. */
  static boolean pointsAway(EdgeRow row) {
    return startsWithAttribute(row)
        || IntStream.of(namedEnds(row, List.of())).anyMatch(column -> column > 1);
  }

  private static boolean startsWithAttribute(EdgeRow row) {
    return Stream.of(row.cell(0), row.cell(1))
        .map(Layout::plain)
        .anyMatch(ATTRIBUTE.asMatchPredicate());
  }

  /** Whether the ends are under "source" and "target", or "from" and "to". */
  boolean hasDecisiveHeader() {
    return header != null
        && plain(header.cell(source) + "," + header.cell(target)).matches("source,target|from,to");
  }

  /** Whether the first two columns would do for the ends, which the headings put elsewhere. */
  boolean firstTwoMayBeEnds(EdgeRow headings, List<EdgeRow> rows) {
    int nearest = Math.min(source, target);
    if (nearest == 1
        || startsWithAttribute(headings)
        || plain(headings.cell(0)).matches("|id|index|no|nr|row")) {
      return false;
    }
    boolean firstTwo =
        EdgeRow.overlap(rows, 0, 1) || arePair(plain(headings.cell(0)), plain(headings.cell(1)));
    boolean named = EdgeRow.overlap(rows, source, target);
    return nearest > 1 ? firstTwo || !named : firstTwo && !named;
  }

  /** The first match, but "start" and "end" are often times and so come last. */
  private static int first(List<String> names, Pattern pattern) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).length() < 50 && pattern.matcher(names.get(i)).matches())
        .boxed()
        .min(Comparator.comparing(i -> names.get(i).matches("start|end")))
        .orElse(-1);
  }

  private static boolean arePair(String a, String b) {
    int last = a.length() - 1;
    return last >= 0
        && b.length() == a.length()
        && a.regionMatches(0, b, 0, last)
        && PAIRS.contains("" + a.charAt(last) + b.charAt(last));
  }

  /**
   * "node1 node2" is an edge among rows such as "node3 node4", and "a b" among single letters, but
   * "u v" is not.
   */
  private static boolean resemblesData(EdgeRow row, int column, List<EdgeRow> below) {
    String name = row.cell(column);
    String stem = name.substring(0, name.length() - 1);
    String letter = name.equals("u") ? "[uv]" : "\\p{L}";
    return EdgeRow.cells(below, column, column + 1)
        .anyMatch(cell -> stem.isEmpty() ? cell.matches(letter) : cell.startsWith(stem));
  }

  private static boolean sharesName(EdgeRow row, List<EdgeRow> below) {
    return EdgeRow.cells(below, 0, 1).anyMatch(List.of(row.cell(0), row.cell(1))::contains);
  }

  /**
   * Whether a row cannot be an edge like those below it: by its width, or by words above numbers.
   */
  private static boolean isCaption(EdgeRow row, List<EdgeRow> below, int width) {
    if (row.cells().stream().allMatch(Tokens::isNumber)) {
      return false;
    }
    if (row.width() < 2 || row.cell(0).isEmpty()) {
      return true;
    }
    if (row.width() != width) {
      return !sharesName(row, below)
          || (row.width() > 2 && !Tokens.isNumber(row.cell(2)) && !row.cell(2).startsWith("{"));
    }
    List<EdgeRow> data = below.subList(Math.min(2, below.size() / 2), below.size());
    IntPredicate wordAboveNumbers =
        column ->
            !Tokens.isNumber(row.cell(column))
                && data.stream().allMatch(other -> Tokens.isNumber(other.cell(column)));
    return !data.isEmpty()
        && !sharesName(row, below)
        && ((wordAboveNumbers.test(0) && wordAboveNumbers.test(1))
            || IntStream.range(2, width).anyMatch(wordAboveNumbers));
  }
}
