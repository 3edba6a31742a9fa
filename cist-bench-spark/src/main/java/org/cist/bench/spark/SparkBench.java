package org.cist.bench.spark;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkException;
import org.cist.bench.internal.Benchmark;
import org.cist.bench.internal.rows.Shard;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.solver.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * The application for {@code spark-submit}: {@code cist bench} with a Spark task for each run, or
 * after the word {@code solve}, a census or a work folder.
 */
public final class SparkBench {
  private SparkBench() {}

  /** Runs the command, and exits with the status that {@code cist} would. */
  public static void main(String[] args) {
    System.exit(run(args));
  }

  static int run(String... args) {
    // As a subcommand it would need the options that a suite requires.
    boolean solve = args.length > 0 && args[0].equals("solve");
    CommandLine parser = new CommandLine(solve ? new SparkSolve() : new Arguments());
    parser
        .getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e))
        .execute(Arrays.copyOfRange(args, solve ? 1 : 0, args.length));
  }

  private static int fail(Exception thrown) {
    Throwable e =
        thrown instanceof ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    String message = String.valueOf(e.getMessage());
    if (e instanceof InputException || e instanceof InvalidPathException) {
      tell(message);
      return 2;
    }
    if (e instanceof SparkException) {
      tell("Spark gave up; a folder keeps what is done: " + message.lines().findFirst().orElse(""));
    } else if (e instanceof SolverException) {
      tell(message);
    } else {
      tell("internal error: " + e);
      e.printStackTrace();
    }
    return 4;
  }

  static void tell(String message) {
    System.err.println("cist: " + message.replaceAll("\\p{Cc}", " "));
  }

  @Command(
      name = "spark-submit ... cist-bench-spark.jar",
      sortOptions = false,
      footer = "For a census or a work folder, see `... cist-bench-spark.jar solve --help`.")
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
