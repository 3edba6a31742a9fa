package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.experiments.Asker;
import org.cist.io.CertificateWriter;
import org.cist.io.RefutationWriter;
import org.cist.io.tabular.Entry;
import org.cist.io.tabular.Table;
import org.cist.io.tabular.TableFormat;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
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

  /** A graph, and its cells so far. */
  private record Row(Network network, List<Cell> cells) {}

  private final List<Row> rows = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();
  private List<Integer> counts = List.of();

  @Override
  public Integer call() {
    counts = most() ? List.of(conditions.lastTreeNamed()) : treeCounts();
    graphs.forEach(this::addRows);
    Destination output = Destination.of(main.terminal, file, inputs);
    TableFormat format = TableFormat.forFile(output.formatName(to, "txt"));
    // A wrong option is refused before the first cell takes its time.
    rows.forEach(row -> counts.forEach(count -> conditions.problem(row.network(), count)));
    Budget whole = limits.start(main.terminal, false);
    Asker asker =
        main.choice
            .asker(solverId, conditions.model())
            .proving(result -> evidence != null || result instanceof Result.Impossible);
    // The folder comes first, since the table may go into it.
    Optional<EvidenceFolder> folder =
        Optional.ofNullable(evidence).map(name -> new EvidenceFolder(main, name, inputs));
    try (RecordFile table = new RecordFile(output, "cells", main.interrupts)) {
      boolean complete;
      try {
        // This guard makes a signal between two cells end the table, and not the process.
        complete = main.interrupts.guard(whole, () -> fill(asker, folder));
      } finally {
        if (!rows.get(0).cells().isEmpty()) {
          table.add((out, progress) -> out.write(render(format).getBytes(UTF_8)));
        }
      }
      if (complete) {
        table.commit();
      }
      boolean unknown = rows.stream().flatMap(row -> row.cells().stream()).anyMatch(Cell::unknown);
      return complete && !unknown ? Exit.ANSWERED : Exit.UNKNOWN;
    }
  }

  private boolean most() {
    return k.equalsIgnoreCase("max");
  }

  private List<Integer> treeCounts() {
    return Stream.of(k.split(",", -1))
        .flatMap(part -> Families.expand(part.strip()).stream())
        .map(each -> TreeCount.parse(each, "numbers of trees such as 2..4, or max"))
        .distinct()
        .toList();
  }

  private void addRows(String text) {
    GraphArgument.of(text, null, null).expanded().forEach(this::addRows);
  }

  private void addRows(GraphArgument argument) {
    inputs.addAll(argument.inputs());
    try (GraphSource source = argument.open(main.terminal)) {
      for (Optional<Network> next = source.next(); next.isPresent(); next = source.next()) {
        addRow(next.get());
      }
    }
  }

  private void addRow(Network network) {
    rows.add(new Row(network, new ArrayList<>()));
  }

  /** Returns whether each cell had its whole time. */
  private boolean fill(Asker asker, Optional<EvidenceFolder> folder) {
    for (Row row : rows) {
      String stem = folder.map(each -> each.stem(row.network())).orElse("");
      for (int count : counts) {
        Cell cell = decide(asker, conditions.problem(row.network(), count));
        row.cells().add(cell);
        folder.ifPresent(each -> keep(cell, each, stem));
        // A cell that a signal left unknown replaces nothing, as the older table stays too.
        if (!(cell.unknown() && main.interrupts.requested())) {
          folder.ifPresent(each -> each.removeOlder(stem, trees -> most() || trees == count));
        }
        if (main.interrupts.requested()) {
          main.terminal.note("interrupted; the cells that were not reached are unknown");
          return false;
        }
      }
    }
    return true;
  }

  private Cell decide(Asker asker, Problem problem) {
    Budget budget = limits.start(main.terminal, false);
    Answer answer =
        main.interrupts.guard(
            budget, () -> most() ? asker.most(problem, budget) : asker.answer(problem, budget));
    main.terminal.result(answer.text());
    return new Cell(answer.k(), answer.result(), answer.denial());
  }

  private static void keep(Cell cell, EvidenceFolder folder, String stem) {
    if (cell.result() instanceof Result.Found found) {
      folder.write(
          stem,
          cell.k(),
          ".json",
          (out, progress) -> CertificateWriter.write(found.cist(), out, progress));
      found
          .refutation()
          .ifPresent(
              proof ->
                  folder.write(
                      stem,
                      cell.k(),
                      ".shorter.json",
                      (out, progress) -> RefutationWriter.write(proof, out)));
    }
    cell.refutation()
        .ifPresent(
            proof ->
                folder.write(
                    stem,
                    cell.result() instanceof Result.Found ? cell.k() + 1 : cell.k(),
                    ".refutation.json",
                    (out, progress) -> RefutationWriter.write(proof, out)));
  }

  private String render(TableFormat format) {
    Stream<String> figures =
        most() ? Stream.of("Trees", "Diameter") : counts.stream().map(count -> "k = " + count);
    Table table = new Table(Stream.concat(Stream.of("Graph", "Vertices"), figures).toList());
    boolean unchecked = false;
    for (Row row : rows) {
      List<Entry> entries = new ArrayList<>();
      entries.add(Entry.of(row.network().name()));
      entries.add(Entry.of(row.network().vertexCount()));
      for (int i = 0; i < counts.size(); i++) {
        Cell cell = i < row.cells().size() ? row.cells().get(i) : Cell.NOT_REACHED;
        entries.addAll(most() ? cell.most() : List.of(cell.diameter()));
      }
      table.row(entries);
      unchecked |=
          entries.stream().skip(1).anyMatch(each -> each.toString().contains(Cell.UNCHECKED));
    }
    String legend = legend(format, unchecked);
    if (format == TableFormat.CSV) {
      main.terminal.note(legend);
    }
    return table.legend(legend).render(format);
  }

  private String legend(TableFormat format, boolean unchecked) {
    Problem problem = conditions.problem(rows.get(0).network(), counts.get(0));
    return "Each diameter is the largest of "
        + (problem.objective() == Objective.NONE ? "the first" : "the best")
        + " verified trees found. "
        + (format == TableFormat.MD || format == TableFormat.TEX ? "Bold" : "A star")
        + (most() ? " marks a number proved largest, or a" : " marks a")
        + " diameter proved least."
        + (problem.maxDiameter().isPresent()
            ? " Only trees of diameter at most " + problem.maxDiameter().getAsInt() + " count."
            : "")
        + (problem.requiresInner() ? " Only trees with the required inner vertices count." : "")
        + (unchecked ? " Unchecked: a solver's word, with no refutation that was checked." : "");
  }
}
