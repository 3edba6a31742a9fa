package org.cist.bench.internal.rows;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cist.core.InputException;

/**
 * One of several equal shares of a suite.
 *
 * @param index which one, from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
  /** The whole suite. */
  public static final Shard ALL = new Shard(1, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,7})/([0-9]{1,7})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InputException("a shard is I/N with I from 1 to N, such as 3/8, not '%s'", text);
  }

  /**
   * This share of a list. Each round of dealing starts one shard later, so that with as many shards
   * as solvers no machine gets all the runs of one solver.
   */
  public <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> (i + i / count) % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }
}
