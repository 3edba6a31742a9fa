package org.cist.bench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.cist.bench.internal.report.Fault;
import org.cist.bench.internal.report.Report;
import org.cist.bench.internal.rows.Folder;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.Shard;
import org.cist.bench.internal.run.Backend;
import org.cist.bench.internal.run.Job;
import org.cist.bench.internal.suite.Suite;
import org.cist.core.Progress;
import org.cist.io.files.AtomicFile;
import org.cist.solver.Solvers;

/** Fills a folder with the rows of a suite, and keeps its report up to date. */
public final class Benchmark {
  private final Path path;
  private final Progress progress;

  /**
   * How things stand afterwards.
   *
   * @param report that of all rows in the folder
   * @param page where it was written
   * @param remaining the runs of this shard that still have no row
   */
  public record Verdict(Report report, Path page, int remaining) {
    /** The exit status. A time-out or a crash is a measurement, and so no failure. */
    public int exitStatus() {
      if (!report.faults().isEmpty() || !report.differences().isEmpty()) {
        return 1;
      }
      if (remaining > 0) {
        return 3;
      }
      List<Row> rows = report.rows();
      return !rows.isEmpty() && rows.stream().allMatch(row -> row.status().isMishap()) ? 4 : 0;
    }

    /** What to print. */
    public List<String> lines() {
      List<String> lines = new ArrayList<>(report.lines());
      if (remaining > 0) {
        lines.add("Interrupted with " + remaining + " to go; the same command resumes");
      }
      lines.add("Report: " + page);
      return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
    }
  }

  /** Touches nothing yet. */
  public Benchmark(Path path, Progress progress) {
    this.path = path;
    this.progress = progress;
  }

  /**
   * Does the runs of a shard that have no row yet.
   *
   * @param retry whether to drop, and so repeat, the rows of its mishaps
   */
  public Verdict run(String suite, Shard shard, boolean retry, Backend backend) {
    Solvers solvers = Solvers.discover();
    solvers.faults().forEach(progress::note);
    List<Job> all = Suite.jobs(suite, solvers, progress, this::protect);
    List<Job> jobs = shard.of(all);
    try (Folder folder = Folder.open(path, progress)) {
      folder.claim(shard);
      if (retry) {
        dropMishaps(folder, ids(jobs));
      }
      folder.expect(
          all.stream()
              .collect(Collectors.toMap(job -> job.run().id(), Job::run, (one, same) -> one)));
      Set<String> done =
          folder.withRows(
              rows -> rows.stream().map(row -> row.run().id()).collect(Collectors.toSet()));
      List<Job> open = jobs.stream().filter(job -> !done.contains(job.run().id())).toList();
      done.removeAll(ids(all));
      if (!done.isEmpty()) {
        progress.note(
            done.size() + " rows in " + path + " are of other runs; they stay in the report");
      }
      if (open.size() < jobs.size()) {
        progress.note(jobs.size() - open.size() + " of " + jobs.size() + " runs are done already");
      }
      Set<String> waiting = ids(open);
      if (!open.isEmpty()) {
        backend.run(open, outcome -> keep(outcome, folder, waiting, jobs.size()));
      }
      return report(folder, waiting.size());
    }
  }

  private void protect(Path input) {
    Report.FILES.forEach(name -> AtomicFile.requireDistinct(input, path.resolve(name)));
    AtomicFile.requireDistinct(input, path.resolve(Folder.ROWS));
  }

  /** Trees that disprove another row are evidence, even those of a run that crashed later. */
  private static void dropMishaps(Folder folder, Set<String> ids) {
    Set<Row> evidence =
        folder.withRows(Fault::among).stream().map(Fault::witness).collect(Collectors.toSet());
    folder.remove(
        row -> row.status().isMishap() && ids.contains(row.run().id()) && !evidence.contains(row));
  }

  private static Set<String> ids(List<Job> jobs) {
    return jobs.stream().map(job -> job.run().id()).collect(Collectors.toCollection(HashSet::new));
  }

  private synchronized void keep(Outcome outcome, Folder folder, Set<String> waiting, int total) {
    Row row = outcome.row();
    if (!waiting.remove(row.run().id())) {
      return;
    }
    folder.add(outcome);
    progress.note(
        String.format(
            Locale.ROOT,
            "[%d/%d] %s: %s, %.2f s%s",
            total - waiting.size(),
            total,
            row.run().describe(),
            row.outcome(),
            row.measured().seconds(),
            row.status().isMishap() && row.status() != RunStatus.UNAVAILABLE
                ? "; " + row.measured().reason()
                : ""));
  }

  /** Takes in the rows and files of other folders. */
  public Verdict merge(List<Path> sources) {
    sources.forEach(Folder::requireRows);
    try (Folder folder = Folder.open(path, progress)) {
      folder.merge(sources, rows -> new Report(rows).essentialRows());
      return report(folder, 0);
    }
  }

  /** Rebuilds the report from the rows alone. */
  public Verdict report() {
    Folder.requireRows(path);
    try (Folder folder = Folder.open(path, progress)) {
      return report(folder, 0);
    }
  }

  /** Under the folder's lock, so that the last shard to end writes the complete report. */
  private Verdict report(Folder folder, int remaining) {
    Report report =
        folder.withRows(
            rows -> {
              Report fresh = new Report(rows);
              fresh.write(path);
              return fresh;
            });
    long lost =
        report.rows().stream()
            .flatMap(row -> row.evidence().stream())
            .filter(name -> !Files.exists(path.resolve(name)))
            .count();
    if (lost > 0) {
      progress.note(
          lost + " certificates or refutations that the rows name are missing from " + path);
    }
    return new Verdict(report, path.resolve(Report.PAGE), remaining);
  }
}
