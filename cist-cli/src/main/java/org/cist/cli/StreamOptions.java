package org.cist.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.experiments.Census;
import org.cist.experiments.Status;
import org.cist.experiments.Totals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code solve} goes through many graphs. */
final class StreamOptions {
  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Solve so many graphs side by side. The order is kept. Default: 1.")
  private int jobs = 1;

  @Option(names = "--count", description = "Print only how many graphs have each status.")
  private boolean count;

  @Option(
      names = "--select",
      paramLabel = "found|impossible|unknown",
      description = "Print only the graphs with this status, one a line, as graph6 or sparse6.")
  private @Nullable String select;

  @Option(names = "--trees", description = "With --json, list each tree's edges as pairs of names.")
  private boolean trees;

  /** Selected graphs go to the next program in a pipe, which could read nothing else. */
  void check(OutputOptions output, boolean otherwiseTaken) {
    if (trees && (count || !output.json())) {
      throw new InputException(
          "--trees adds to each graph's JSON line, so give it with --json and without --count");
    }
    if (selected().isPresent()
        && (count || output.json() || output.takesStandardOutput() || otherwiseTaken)) {
      throw new InputException(
          "--select prints graphs alone, so it does not go with --count, --json or an output to -");
    }
  }

  private Optional<Status> selected() {
    return Optional.ofNullable(select).map(StreamOptions::status);
  }

  private static Status status(String id) {
    return Stream.of(Status.values())
        .filter(status -> status.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () -> new InputException("--select takes found, impossible or unknown, not '%s'", id));
  }

  /** Runs a census, and prints and stores what the options ask for. */
  void run(Main main, Census census, GraphSource source, OutputOptions.Answers answers) {
    List<String> lines = new ArrayList<>();
    selected().ifPresent(status -> census.select(status, lines::add));
    if (answers.writesFiles()) {
      census.onAnswer(answers::store);
    }
    if (count) {
      main.interrupts.beforeExit(() -> main.terminal.note("interrupted after " + census.totals()));
    } else if (select == null) {
      census.onAnswer(answer -> answers.line(trees ? answer.withTrees() : answer), lines::add);
    }
    long start = System.nanoTime();
    census.jobs(jobs).onProgress(soFar -> flush(main.terminal, lines, soFar.graphs(), start));
    main.interrupts.watch(census);
    source.feed(census);
    Totals totals = census.totals();
    if (count) {
      main.terminal.result(answers.json() ? json(totals) : totals.toString());
    }
    if (totals.unknown() > 0) {
      answers.unknown();
    }
  }

  private static void flush(Terminal terminal, List<String> lines, long graphs, long start) {
    if (!lines.isEmpty()) {
      terminal.result(String.join("\n", lines));
      lines.clear();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (graphs > 1) {
      terminal.status(
          seconds,
          () -> String.format(Locale.ROOT, "%,d graphs, %,.0f a second", graphs, graphs / seconds));
    }
  }

  private static String json(Totals totals) {
    return new JsonLine()
        .with("graphs", totals.graphs())
        .with("found", totals.found())
        .with("impossible", totals.impossible())
        .with("unknown", totals.unknown())
        .toString();
  }
}
