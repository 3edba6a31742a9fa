package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.experiments.routing.FailureReport;
import org.cist.io.tabular.TableFormat;
import org.cist.routing.Failing;
import org.cist.routing.FailureRate;
import org.cist.routing.FailureTrials;
import org.cist.routing.Protection;
import org.cist.solver.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "failures",
    description = "Measure how many packets protection routing loses to random failures.",
    footer = {
      "  cist failures trees.json --faults 0..10",
      "  cist failures dualcube:5..7 --faults 0..20 --trials 100000 -o plot.svg",
      "  cist failures two.json three.json --faults 2,5,10 --of links -o table.tex"
    })
final class FailuresCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "CERTIFICATE|FAMILY",
      description = "Files of one certificate, or families that `build` covers, at any size.")
  private List<String> sources = List.of();

  @Mixin private TreeSource trees;

  @Option(
      names = "--faults",
      required = true,
      paramLabel = "F",
      description = "The numbers of failures, such as 3, 0..10 or 1..5,10,20.")
  private String faults = "";

  @Option(names = "--of", paramLabel = "vertices|links", description = "Default: vertices.")
  private Failing failing = Failing.VERTICES;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Packets for each graph and number of failures. Default: 10000.")
  private long trials = 10_000;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "One seed gives one result, on any number of threads. Default: 0.")
  private long seed;

  @Option(names = "--threads", paramLabel = "T", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A table in .csv, .md, .tex or .txt, or a plot in .svg; - is standard output.")
  private @Nullable String output;

  @Option(
      names = "--to",
      paramLabel = "csv|md|tex|txt|svg",
      description = "The format of -o. Default: by the file's name, and csv for standard output.")
  private @Nullable String to;

  @Option(names = "--json", description = "Print a JSON line for each graph and number.")
  private boolean json;

  @Override
  public Integer call() {
    FailureTrials plan =
        FailureTrials.of(failing, counts()).withTrials(trials).withSeed(seed).withThreads(threads);
    List<String> names =
        sources.stream()
            .flatMap(s -> TreeSource.isFamily(s) ? Families.expand(s).stream() : Stream.of(s))
            .distinct()
            .toList();
    String named = output == null && to != null ? Destination.STANDARD : output;
    if (named == null) {
      return print(run(plan, names));
    }
    Destination target = Destination.of(main.terminal, named, TreeSource.inputs(names));
    Function<FailureReport, String> format = format(target.formatName(to, "csv"), names.size());
    // The file is opened first, so that a wrong path costs no trials.
    try (RecordFile file = new RecordFile(target, "results", main.interrupts)) {
      List<FailureRate> rates = run(plan, names);
      if (!rates.isEmpty()) {
        byte[] text = format.apply(FailureReport.of(rates)).getBytes(UTF_8);
        file.add((out, progress) -> out.write(text));
      }
      file.commit();
      return print(rates);
    }
  }

  private List<Long> counts() {
    if (!faults.matches("[0-9]{1,18}(\\.\\.[0-9]{1,18})?(, ?[0-9]{1,18}(\\.\\.[0-9]{1,18})?)*+")) {
      throw new InputException(
          "--faults takes numbers and ranges, such as 0..10 or 1,5,20, not '%s'", faults);
    }
    return Stream.of(faults.split(", ?"))
        .flatMap(part -> Families.expand(part).stream())
        .map(Long::valueOf)
        .toList();
  }

  private static Function<FailureReport, String> format(String name, int graphs) {
    if (name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      FailureReport.requirePlottable(graphs);
      return FailureReport::plot;
    }
    try {
      TableFormat format = TableFormat.forFile(name);
      return report -> report.table(format);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + ", or in .svg for a plot", e);
    }
  }

  private List<FailureRate> run(FailureTrials plan, List<String> names) {
    List<Protection> graphs = trees.open(names, main.terminal);
    Budget budget = Budget.unlimited();
    return main.interrupts.guard(budget, () -> plan.run(graphs, main.terminal, budget::exhausted));
  }

  /** Gives the exit status. */
  private int print(List<FailureRate> rates) {
    if (json) {
      for (FailureRate rate : rates) {
        JsonLine line = new JsonLine();
        FailureReport.fields(rate).forEach(line::with);
        main.terminal.result(line.toString());
      }
    } else if (!rates.isEmpty() && to == null && !Destination.STANDARD.equals(output)) {
      main.terminal.result(FailureReport.of(rates).table(TableFormat.TXT).stripTrailing());
    }
    if (main.interrupts.requested()) {
      main.terminal.note("interrupted; the figures are those of the trials so far");
      return Exit.UNKNOWN;
    }
    return Exit.ANSWERED;
  }
}
