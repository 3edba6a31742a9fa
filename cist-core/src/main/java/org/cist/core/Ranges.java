package org.cist.core;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Expands each {@code A..B} in a text. */
final class Ranges {
  private static final Pattern RANGE = Pattern.compile("(?<![0-9])([0-9]++) ?\\.\\. ?([0-9]++)");
  private static final int MAX_RANGES = 8;
  private static final int MAX_TEXTS = 1_000_000;

  private Ranges() {}

  static List<String> expand(String text) {
    List<String> texts = List.of("");
    Matcher range = RANGE.matcher(text);
    int done = 0;
    for (int count = 1; range.find(); count++) {
      if (count > MAX_RANGES || range.group(1).length() > 18 || range.group(2).length() > 18) {
        throw tooMany(text);
      }
      long first = Long.parseLong(range.group(1));
      long last = Long.parseLong(range.group(2));
      if (first > last) {
        throw new InputException("the range %s is empty; put the smaller end first", range.group());
      }
      if (last - first >= MAX_TEXTS / texts.size()) {
        throw tooMany(text);
      }
      String between = text.substring(done, range.start());
      texts =
          texts.stream()
              .flatMap(
                  start -> LongStream.rangeClosed(first, last).mapToObj(n -> start + between + n))
              .toList();
      done = range.end();
    }
    String rest = text.substring(done);
    return texts.stream().map(start -> start + rest).toList();
  }

  private static InputException tooMany(String text) {
    return new InputException("'%s' gives more than %d runs, which is the limit", text, MAX_TEXTS);
  }
}
