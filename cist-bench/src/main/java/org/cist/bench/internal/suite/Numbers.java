package org.cist.bench.internal.suite;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cist.bench.internal.json.Value;
import org.cist.core.Families;

/** Reads a field of a suite that holds a number, a range, or a list of either. */
final class Numbers {
  private Numbers() {}

  /** The different numbers in their order. */
  static List<Long> of(Value value, long least, long most) {
    Set<Long> numbers = new LinkedHashSet<>();
    for (Value item : value.oneOrMore()) {
      String text = item.text().strip();
      if (!text.matches("[0-9]++ ?\\.\\. ?[0-9]++")) {
        numbers.add(item.whole(least, most));
        continue;
      }
      for (String each : item.blame(() -> Families.expand(text))) {
        long number = Long.parseLong(each);
        if (number < least || number > most) {
          throw item.error("must be from " + least + " to " + most + ", not " + text);
        }
        numbers.add(number);
      }
      if (numbers.size() > Suite.MAX_RUNS) {
        throw item.error("gives more than " + Suite.MAX_RUNS + " runs, which is the limit");
      }
    }
    return List.copyOf(numbers);
  }
}
