package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.experiments.Asker;
import org.cist.experiments.Status;
import org.cist.experiments.Tabulation;
import org.cist.io.tabular.TableFormat;
import org.cist.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "table",
    description = {
      "Tabulate the diameters of the trees of several graphs.",
      "Each cell is solved as `cist solve` would, and has the whole time limit."
    },
    footer = {
      "  cist table hypercube:3..9 -k 2..4",
      "  cist table ltq:4..6 crossed:4..6 --minimize diameter --time-limit 10s -o cubes.tex",
      "  cist table torus:3..5x3..5 network.gml -k max --evidence proofs"
    })
final class TableCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "GRAPH",
      arity = "1..*",
      description = "A file, - for standard input, or a family, with ranges such as torus:3..5x4.")
  private List<String> graphs = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "K|A..B|max",
      description = "The numbers of trees, such as 2..4 or 2,5, or max. Default: 2.")
  private String k = "2";

  @Option(
      names = "--solver",
      paramLabel = "ID",
      completionCandidates = SolverChoice.Ids.class,
      description = "${COMPLETION-CANDIDATES}. Default: as for solve.")
  private @Nullable String solverId;

  @Mixin private ProblemOptions conditions;
  @Mixin private BudgetOptions limits;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.txt|.md|.csv|.tex",
      description = "The table; its ending gives the format. Default: standard output.")
  private String file = Destination.STANDARD;

  @Option(
      names = "--to",
      paramLabel = "txt|md|csv|tex",
      description = "The format, whatever the ending. Default for standard output: txt.")
  private @Nullable String to;

  @Option(
      names = "--evidence",
      paramLabel = "DIR",
      description = "A folder for the certificate and the refutations of each cell.")
  private @Nullable String evidence;

  private final List<Network> rows = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();

  @Override
  public Integer call() {
    boolean most = k.equalsIgnoreCase("max");
    List<Integer> counts = most ? List.of(conditions.lastTreeNamed()) : treeCounts();
    graphs.forEach(this::addRows);
    Destination output = Destination.of(main.terminal, file, inputs);
    TableFormat format = TableFormat.forFile(output.formatName(to, "txt"));
    List<Problem> problems =
        rows.stream().map(row -> conditions.problem(row, counts.get(0))).toList();
    Tabulation table = most ? Tabulation.ofMost(problems) : Tabulation.of(problems, counts);
    Asker asker = main.choice.asker(solverId, conditions.model());
    // A wrong limit is refused before the folder is made, and the table may go into the folder.
    limits.start(main.terminal, false);
    if (evidence != null) {
      table.keepingEvidence(
          Destination.folder(evidence),
          Destination.files(main.terminal, inputs).toArray(Path[]::new));
    }
    try (RecordFile written = new RecordFile(output, "cells", main.interrupts)) {
      boolean complete;
      try {
        complete =
            table.fill(
                asker,
                () -> main.interrupts.watch(limits.start(main.terminal, false)),
                answer -> main.terminal.result(answer.text()));
      } finally {
        if (!table.statuses().isEmpty()) {
          if (format == TableFormat.CSV) {
            main.terminal.note(table.legend(format));
          }
          written.add((out, progress) -> out.write(table.render(format).getBytes(UTF_8)));
        }
      }
      if (!complete) {
        main.terminal.note("interrupted; the cells that were not reached are unknown");
        return Exit.UNKNOWN;
      }
      written.commit();
      return table.statuses().contains(Status.UNKNOWN) ? Exit.UNKNOWN : Exit.ANSWERED;
    }
  }

  private List<Integer> treeCounts() {
    return Stream.of(k.split(",", -1))
        .flatMap(part -> Families.expand(part.strip()).stream())
        .map(each -> TreeCount.parse(each, "numbers of trees such as 2..4, or max"))
        .toList();
  }

  private void addRows(String text) {
    GraphArgument.of(text, new ReadingOptions()).expanded().forEach(this::addRows);
  }

  private void addRows(GraphArgument argument) {
    inputs.addAll(argument.inputs());
    try (GraphSource source = argument.open(main.terminal)) {
      for (Optional<Network> next = source.next(); next.isPresent(); next = source.next()) {
        rows.add(next.get());
      }
    }
  }
}
