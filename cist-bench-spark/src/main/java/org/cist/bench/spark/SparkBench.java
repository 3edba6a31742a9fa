package org.cist.bench.spark;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.spark.SparkException;
import org.cist.bench.internal.Benchmark;
import org.cist.bench.internal.rows.Shard;
import org.cist.core.InputException;
import org.cist.core.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The application for {@code spark-submit}: {@code cist bench} with a Spark task for each run. */
public final class SparkBench {
  private SparkBench() {}

  /** Runs the suite, and exits with the status that {@code cist bench} would. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Arguments())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((e, command, parsed) -> fail(e))
            .execute(args));
  }

  private static int fail(Exception e) throws Exception {
    if (e instanceof InputException || e instanceof InvalidPathException) {
      tell(String.valueOf(e.getMessage()));
      return 2;
    }
    if (e instanceof SparkException) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      tell("Spark gave up, and the same command resumes: " + cause);
      return 4;
    }
    throw e;
  }

  private static void tell(String message) {
    System.err.println("cist: " + message.replaceAll("\\p{Cc}", " "));
  }

  @Command(name = "spark-submit ... cist-bench-spark.jar", sortOptions = false)
  private static final class Arguments implements Callable<Integer>, Progress {
    @Option(
        names = "--suite",
        paramLabel = "NAME|FILE",
        required = true,
        description = "A suite that `cist bench` has by name, or a suite file.")
    private String suite = "";

    @Option(
        names = {"-o", "--output"},
        paramLabel = "DIR",
        required = true,
        description = "The folder on the driver's machine.")
    private Path folder = Path.of("");

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only share I of N.")
    private String shard = "1/1";

    @Option(
        names = "--retry",
        description = "Repeat the runs that crashed, hung, ran out of memory or were unavailable.")
    private boolean retry;

    @Override
    public Integer call() {
      Benchmark.Verdict verdict =
          new Benchmark(folder, this).run(suite, Shard.parse(shard), retry, new SparkBackend());
      verdict.lines().forEach(System.out::println);
      return verdict.exitStatus();
    }

    @Override
    public void note(String message) {
      tell(message);
    }
  }
}
