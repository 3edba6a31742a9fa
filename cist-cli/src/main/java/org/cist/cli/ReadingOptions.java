package org.cist.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.io.graphs.GraphFormat;
import org.cist.io.graphs.GraphReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a graph file. */
final class ReadingOptions {
  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Formats.class,
      description =
          "Of the graph's file: ${COMPLETION-CANDIDATES}. Default: recognised by content.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "The columns of an edge list that hold the ends: headings, or numbers from 1.")
  private @Nullable String columns;

  /** The names that {@code --format} offers. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(GraphFormat.values())
          .map(f -> f == GraphFormat.GRAPH6 ? "graph6, sparse6" : f.id())
          .iterator();
    }
  }

  boolean anyGiven() {
    return format != null || columns != null;
  }

  @Nullable GraphFormat chosen() {
    return format == null ? null : GraphFormat.named(format);
  }

  void configure(GraphReader reader) {
    reader.optionPrefix("--");
    if (columns != null) {
      String[] ends = columns.split(",", -1);
      if (ends.length != 2) {
        throw new InputException("--columns takes two headings or numbers, as in --columns 2,3");
      }
      reader.columns(ends[0], ends[1]);
    }
  }
}
