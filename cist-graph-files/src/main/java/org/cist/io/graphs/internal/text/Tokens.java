package org.cist.io.graphs.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of a line, and the numbers that they spell. */
public final class Tokens {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[-+]?+((\\d++([.,]\\d*+)?+|[.,]\\d++)([ed][-+]?\\d++)?+|inf|infinity|nan)");

  private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]++([eEdD].*)?");

  private Tokens() {}

  /** The words of the next line that is neither blank nor a comment; none at the end. */
  public static List<String> next(Text text, String commentMarks) {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      List<String> words = of(line);
      if (!words.isEmpty() && commentMarks.indexOf(words.get(0).charAt(0)) < 0) {
        return words;
      }
    }
    return List.of();
  }

  /** The words of a line. */
  public static List<String> of(String line) {
    List<String> words = new ArrayList<>(4);
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || Text.isSpace(line.charAt(i))) {
        if (i > start) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** The stripped lines of a text that are neither blank nor start with #. */
  public static Stream<String> rows(String text) {
    return text.lines().map(String::strip).filter(row -> !row.isEmpty() && !row.startsWith("#"));
  }

  /** Whether a stripped line is a comment in a table. */
  public static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  /** The numbers of a line, whichever separator parts them. */
  public static List<String> cells(String line) {
    return of(line.replace(',', ' ').replace(';', ' ').replace('|', ' '));
  }

  /** The value of a run of digits, held at the largest {@code long}; -1 for any other word. */
  public static long natural(String word) {
    long value = word.isEmpty() ? -1 : 0;
    for (int i = 0; i < word.length(); i++) {
      int digit = word.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : 10 * value + digit;
    }
    return value;
  }

  /** Whether a word is a number, with a decimal point or comma. */
  public static boolean isNumber(String word) {
    return natural(word) >= 0 || NUMBER.matcher(word).matches();
  }

  /** Whether an entry of a matrix, which must be a finite number, is zero. */
  public static boolean isZero(Text text, String entry) {
    if (!isNumber(entry) || Character.isLetter(entry.charAt(entry.length() - 1))) {
      throw text.expected("a finite number", List.of(entry));
    }
    return natural(entry) == 0 || (natural(entry) < 0 && ZERO.matcher(entry).matches());
  }

  /** A size in a header. */
  public static long count(Text text, String word) {
    long count = natural(word);
    if (count < 0) {
      throw text.expected("a count", List.of(word));
    }
    if (count == Long.MAX_VALUE) {
      throw text.error("the count " + Wording.quote(word) + " is past every limit");
    }
    return count;
  }

  /** The id, from 0, of a vertex that the file numbers from 1. */
  public static int vertex(Text text, String word, long order) {
    long number = natural(word);
    if (number < 1 || number > order) {
      throw text.error(
          Wording.quote(word) + " is not a vertex; the header declares the vertices 1 to " + order);
    }
    return (int) number - 1;
  }
}
