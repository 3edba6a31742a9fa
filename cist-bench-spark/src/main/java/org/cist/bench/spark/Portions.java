package org.cist.bench.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cist.core.InputException;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.Graph6Batch;
import org.cist.io.graphs.GraphReader;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an input into portions. The reader is that of a local census, so the same input is refused,
 * in the same words.
 */
final class Portions {
  private final GraphReader reader;
  private final String name;
  private @Nullable Graph6Batch batch;
  private int index;
  private long graphs;
  private boolean ended;
  private @Nullable InputException fault;

  Portions(GraphReader reader, String name) {
    this.reader = reader.keepingLines();
    this.name = name;
  }

  /** Up to so many portions, each ending at whichever limit comes first. None after the last. */
  List<Portion> next(int count, int mostGraphs, int mostCharacters) {
    List<Portion> portions = new ArrayList<>();
    while (portions.size() < count && !ended) {
      long first = graphs;
      StringBuilder lines = new StringBuilder();
      while (!ended && graphs - first < mostGraphs && lines.length() < mostCharacters) {
        try {
          Optional<String> line = line();
          ended = line.isEmpty();
          if (!ended) {
            lines.append(line.get()).append('\n');
            graphs++;
          }
        } catch (InputException e) {
          fault = e;
          ended = true;
        }
      }
      if (graphs > first) {
        String part = String.format(Locale.ROOT, "%s (after %,d graphs)", name, first);
        portions.add(new Portion(part, lines.toString()));
      }
    }
    return portions;
  }

  /** The error at which the input ended. It is due once the graphs before it are reported. */
  Optional<InputException> fault() {
    return Optional.ofNullable(fault);
  }

  private Optional<String> line() {
    if (batch == null || index == batch.size()) {
      batch = reader.nextBatch().orElse(null);
      index = 0;
    }
    return batch != null
        ? Optional.of(batch.line(index++))
        : reader.next().map(graph -> reader.line().orElseGet(() -> GraphWriter.line(graph)));
  }
}
