package org.cist.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cist.bench.SuiteRunner;
import org.cist.core.InputException;
import org.cist.solver.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "bench",
    description = "Compare solvers on a suite, and write a report. The same command resumes.",
    footer = {
      "  cist bench --suite quick -o results",
      "  cist bench --suite sweep.json -o results --jobs 8",
      "  cist bench --suite frontier -o part3 --shard 3/16",
      "  cist bench --merge part* -o results"
    })
final class BenchCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = "--suite",
      paramLabel = "NAME|FILE",
      description =
          "quick, standard, dense, symmetric, paper, frontier, literature, or a suite file.")
  private @Nullable String suite;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for runs.jsonl, the certificates and report.html.")
  private String folder = "";

  @Option(names = "--jobs", paramLabel = "N", description = "Runs side by side. Default: 1.")
  private @Nullable Integer jobs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only share I of N, counted from 1. Shards may share DIR.")
  private @Nullable String shard;

  @Option(
      names = "--retry",
      description = "Repeat the runs that crashed, hung, ran out of memory or were unavailable.")
  private boolean retry;

  @Option(
      names = "--merge",
      paramLabel = "FROM",
      arity = "1..*",
      description = "Run nothing: add the rows and certificates of other folders to DIR.")
  private List<Path> merge = new ArrayList<>();

  @Option(names = "--report", description = "Run nothing: rebuild the report from DIR/runs.jsonl.")
  private boolean report;

  @Override
  public Integer call() {
    if (Stream.of(suite != null, !merge.isEmpty(), report).filter(given -> given).count() != 1) {
      throw new InputException(
          "give one of --suite, --merge and --report; see `cist bench --help`");
    }
    if (suite == null && (jobs != null || shard != null || retry)) {
      throw new InputException("--jobs, --shard and --retry go with --suite");
    }
    SuiteRunner runner = new SuiteRunner(Destination.folder(folder), main.terminal);
    SuiteRunner.Summary summary =
        suite != null ? run(runner, suite) : report ? runner.report() : runner.merge(merge);
    summary.lines().forEach(main.terminal::result);
    return summary.exitStatus();
  }

  private SuiteRunner.Summary run(SuiteRunner runner, String name) {
    runner.jobs(jobs == null ? 1 : jobs).shard(shard == null ? "1/1" : shard).retry(retry);
    Budget budget = Budget.unlimited();
    return main.interrupts.guard(budget, () -> runner.run(name, budget));
  }
}
