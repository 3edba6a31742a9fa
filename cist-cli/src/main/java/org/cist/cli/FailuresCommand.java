package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.experiments.routing.FailureReport;
import org.cist.io.tabular.TableFormat;
import org.cist.routing.Failing;
import org.cist.routing.FailureTrials;
import org.cist.routing.Forwarding;
import org.cist.routing.Protection;
import org.cist.routing.Scheme;
import org.cist.routing.SchemeRate;
import org.cist.solver.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "failures",
    description = "Measure how many packets the trees, or other schemes, lose to random failures.",
    footer = {
      "  cist failures trees.json --faults 0..10",
      "  cist failures dualcube:5..7 --faults 0..20 --trials 100000 -o plot.svg",
      "  cist failures two.json three.json --faults 2,5,10 --of links -o table.tex",
      "  cist failures network.gml two.json --scheme trees,shortest,lfa --faults 0..6 -o plot.svg"
    })
final class FailuresCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "CERTIFICATE|GRAPH",
      description =
          "Files of one certificate, or families that `build` covers, at any size. The schemes"
              + " without trees take any graph.")
  private List<String> sources = List.of();

  @Mixin private TreeSource trees;
  @Mixin private PlainGraphs plain;

  @Option(
      names = "--scheme",
      split = ",",
      paramLabel = "S",
      description =
          "Any of trees, shortest (paths) and lfa (loop-free alternates), side by side."
              + " Default: trees.")
  private List<Scheme> schemes = new ArrayList<>();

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

  @Option(names = "--json", description = "Print a JSON line for each graph, scheme and number.")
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
    List<Forwarding> graphs = open(names);
    String named = output == null && to != null ? Destination.STANDARD : output;
    if (named == null) {
      return print(run(plan, graphs));
    }
    Destination target = Destination.of(main.terminal, named, inputs(names));
    Function<FailureReport, String> format = format(target.formatName(to, "csv"), graphs.size());
    // The file is opened first, so that a wrong path costs no trials.
    try (RecordFile file = new RecordFile(target, "results", main.interrupts)) {
      List<SchemeRate> rates = run(plan, graphs);
      if (!rates.isEmpty()) {
        byte[] text = format.apply(report(rates)).getBytes(UTF_8);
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

  private List<String> inputs(List<String> names) {
    return names.stream().flatMap(name -> plain.argument(name).inputs().stream()).toList();
  }

  /** Each source under each scheme. Where other schemes are asked for too, a graph skips trees. */
  private List<Forwarding> open(List<String> names) {
    List<Scheme> asked =
        schemes.isEmpty() ? List.of(Scheme.TREES) : schemes.stream().distinct().toList();
    List<String> withTrees =
        names.stream()
            .filter(
                name ->
                    asked.equals(List.of(Scheme.TREES))
                        || (TreeSource.isFamily(name)
                            ? asked.contains(Scheme.TREES)
                            : !PlainGraphs.isGraphFile(name)))
            .toList();
    Iterator<Protection> protections = trees.open(withTrees, main.terminal).iterator();
    List<Forwarding> graphs = new ArrayList<>();
    for (String name : names) {
      Protection own = withTrees.contains(name) ? protections.next() : null;
      Network network = own == null ? plain.read(name, main.terminal) : own.network();
      for (Scheme scheme : asked) {
        if (scheme != Scheme.TREES) {
          graphs.add(
              Forwarding.of(network, scheme).named(own == null ? network.name() : own.name()));
        } else if (own != null) {
          graphs.add(Forwarding.along(own));
        } else {
          main.terminal.note(name + " is a graph without trees, so it gets the other schemes only");
        }
      }
    }
    return graphs;
  }

  private List<SchemeRate> run(FailureTrials plan, List<Forwarding> graphs) {
    Budget budget = Budget.unlimited();
    return main.interrupts.guard(
        budget, () -> plan.compare(graphs, main.terminal, budget::exhausted));
  }

  private FailureReport report(List<SchemeRate> rates) {
    return schemes.isEmpty()
        ? FailureReport.of(rates.stream().map(SchemeRate::rate).toList())
        : FailureReport.comparing(rates);
  }

  /** Gives the exit status. */
  private int print(List<SchemeRate> rates) {
    if (json) {
      for (SchemeRate rate : rates) {
        JsonLine line = new JsonLine();
        FailureReport.fieldsWithScheme(rate).forEach(line::with);
        main.terminal.result(line.toString());
      }
    } else if (!rates.isEmpty() && to == null && !Destination.STANDARD.equals(output)) {
      main.terminal.result(report(rates).table(TableFormat.TXT).stripTrailing());
    }
    if (main.interrupts.requested()) {
      main.terminal.note("interrupted; the figures are those of the trials so far");
      return Exit.UNKNOWN;
    }
    return Exit.ANSWERED;
  }
}
