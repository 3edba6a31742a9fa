package org.cist.bench.internal.rows;

import java.io.Serializable;
import java.util.Optional;
import org.cist.bench.internal.json.Value;

/**
 * The answer that someone claims for an instance. No solver sees it.
 *
 * @param found whether the trees are said to exist
 * @param source who says so, or empty
 */
public record Expectation(boolean found, String source) implements Serializable {
  /** Reads the fields "expect" and "source" of a row, or of an item of a suite. */
  public static Optional<Expectation> of(Value json) {
    String source = json.optional("source").map(Value::text).orElse("");
    return json.optional("expect").map(word -> new Expectation(isFound(word), source));
  }

  private static boolean isFound(Value word) {
    return switch (word.text().strip()) {
      case "found" -> true;
      case "impossible" -> false;
      default -> throw word.error("must be found or impossible, not '" + word.text() + "'");
    };
  }

  /** The status that would confirm it. */
  public RunStatus status() {
    return found ? RunStatus.FOUND : RunStatus.IMPOSSIBLE;
  }
}
