package org.cist.bench;

import java.nio.file.Path;
import java.util.List;
import org.cist.bench.internal.Benchmark;
import org.cist.bench.internal.rows.Shard;
import org.cist.bench.internal.run.LocalBackend;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.solver.Budget;

/**
 * Runs suites into a folder, and keeps its report up to date. Each run gets a JVM of its own, with
 * this one's {@code java.class.path}.
 *
 * <pre>{@code
 * new SuiteRunner(folder, Progress.SILENT).jobs(2).run("quick", Budget.unlimited()).page();
 * }</pre>
 */
public final class SuiteRunner {
  private final Benchmark benchmark;
  private final Progress progress;
  private int jobs = 1;
  private Shard shard = Shard.ALL;
  private boolean retry;

  /** How the folder stands afterwards. */
  public static final class Summary {
    private final Benchmark.Verdict verdict;

    private Summary(Benchmark.Verdict verdict) {
      this.verdict = verdict;
    }

    /** The scores and any contradictions, as text. */
    public List<String> lines() {
      return verdict.lines();
    }

    /** The report, in HTML. */
    public Path page() {
      return verdict.page();
    }

    /**
     * 1 if solvers contradict each other or an expected answer, 3 if runs remain, 4 if all failed,
     * and otherwise 0. A time-out or a crash is a measurement.
     */
    public int exitStatus() {
      return verdict.exitStatus();
    }
  }

  /** Touches nothing yet. */
  public SuiteRunner(Path folder, Progress progress) {
    this.benchmark = new Benchmark(folder, progress);
    this.progress = progress;
  }

  /** Does so many runs side by side. Default: 1. */
  public SuiteRunner jobs(int count) {
    jobs = count;
    return this;
  }

  /**
   * Does only share I of N, written {@code I/N} and counted from 1. Shards may share a folder.
   *
   * @throws InputException if it has another form
   */
  public SuiteRunner shard(String share) {
    shard = Shard.parse(share);
    return this;
  }

  /** Whether to repeat the runs that crashed, hung, ran out of memory or were unavailable. */
  public SuiteRunner retry(boolean mishaps) {
    retry = mishaps;
    return this;
  }

  /**
   * Does the runs that have no row yet, so the same call resumes.
   *
   * @param suite the name of a shipped suite, or a file
   * @param whole ends the work early when it is exhausted; a run that is cut short leaves no row
   */
  public Summary run(String suite, Budget whole) {
    LocalBackend local = new LocalBackend(jobs, whole::exhausted, progress);
    return new Summary(benchmark.run(suite, shard, retry, local));
  }

  /** Takes in the rows and certificates of other folders. */
  public Summary merge(List<Path> folders) {
    return new Summary(benchmark.merge(folders));
  }

  /** Rebuilds the report from the rows alone. */
  public Summary report() {
    return new Summary(benchmark.report());
  }
}
