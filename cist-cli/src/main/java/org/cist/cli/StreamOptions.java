package org.cist.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.experiments.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code solve} goes through many graphs. */
final class StreamOptions {
  private static final int MAX_JOBS = 1024;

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

  int jobs() {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new InputException("--jobs must be 1 to %d, not %d", MAX_JOBS, jobs);
    }
    return jobs;
  }

  boolean counts() {
    return count;
  }

  Optional<Status> selected() {
    return Optional.ofNullable(select).map(StreamOptions::status);
  }

  private static Status status(String id) {
    return Stream.of(Status.values())
        .filter(status -> status.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () -> new InputException("--select takes found, impossible or unknown, not '%s'", id));
  }

  /** Whether each graph gets a line with its answer. */
  boolean printsAnswers() {
    return !count && select == null;
  }

  /** Selected graphs go to the next program in a pipe, which could read nothing else. */
  void requireOwnOutput(OutputOptions output, boolean otherwiseTaken) {
    if (selected().isPresent()
        && (count || output.json() || output.takesStandardOutput() || otherwiseTaken)) {
      throw new InputException(
          "--select prints graphs alone, so it does not go with --count, --json or an output to -");
    }
  }
}
