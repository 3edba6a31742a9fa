package org.cist.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.io.graphs.GraphNotes;
import org.cist.solver.Budget;
import org.cist.solver.SolveListener;
import org.cist.solver.augment.Augmentation;
import org.cist.solver.augment.FewestLinks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "augment",
    description = {
      "Find the fewest links to add so that a graph has k CIST.",
      "Without --time-limit, the search also ends when it has long had no gain."
    },
    footer = {
      "  cist augment backbone.gml",
      "  cist augment backbone.gml -k 3 -o trees.json --proof fewest.json",
      "  cist augment backbone.gml --time-limit 10m --json"
    })
final class AugmentCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private GraphArgument graphs;

  @Option(
      names = "-k",
      paramLabel = "K",
      converter = TreeCount.class,
      description = "The number of trees. Default: 2.")
  private int k = 2;

  @Mixin private OutputOptions output;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Write the refutation that shows how many links are needed.")
  private @Nullable String proof;

  @Mixin private BudgetOptions limits;

  @Override
  public Integer call() {
    return output.run(main, graphs.inputs(), proof, this::augmentAll);
  }

  private void augmentAll(OutputOptions.Answers answers) {
    try (GraphSource source = graphs.open(main.terminal)) {
      for (Optional<Network> next = source.next(); next.isPresent(); next = source.next()) {
        if (main.interrupts.requested()) {
          main.terminal.note("interrupted; any further graphs are left unread");
          answers.incomplete();
          return;
        }
        augment(next.get(), source.notes(), answers);
      }
    }
  }

  private void augment(Network network, Optional<GraphNotes> notes, OutputOptions.Answers answers) {
    Budget started = limits.start(main.terminal, false);
    Budget budget =
        started.withListener(
            new SolveListener() {
              @Override
              public void approached(int links) {
                main.terminal.status(started.elapsedSeconds(), () -> links + " links so far");
              }

              @Override
              public void note(String message) {
                main.terminal.note(message);
              }
            });
    Augmentation result =
        main.interrupts.guard(
            budget,
            () ->
                limits.limited()
                    ? FewestLinks.persist(network, k, budget)
                    : FewestLinks.find(network, k, budget));
    answers.store(result.cist(), result.refutation());
    main.terminal.result(
        answers.json() ? json(result, notes, budget) : text(result, notes, budget));
  }

  private String json(Augmentation result, Optional<GraphNotes> notes, Budget budget) {
    Network network = result.network();
    List<List<String>> added =
        result.added().stream()
            .map(ends -> List.of(network.label(ends.get(0)), network.label(ends.get(1))))
            .toList();
    JsonLine line =
        JsonLine.about(network)
            .with("k", k)
            .with("status", "found")
            .with("added", added)
            .with("linksNeeded", result.linksNeeded())
            .with("optimal", result.optimal())
            .with("diameters", result.cist().diameters());
    if (!result.optimal()) {
      budget
          .limitReached()
          .ifPresent(end -> line.with("limit", end.name().toLowerCase(Locale.ROOT)));
    }
    notes.ifPresent(
        read -> line.with("droppedEdges", read.droppedEdges()).with("notes", read.notes()));
    return line.with("seconds", BigDecimal.valueOf(Math.round(budget.elapsedSeconds() * 1e4), 4))
        .toString();
  }

  private static String text(Augmentation result, Optional<GraphNotes> notes, Budget budget) {
    Network network = result.network();
    List<List<Long>> added = result.added();
    String bound =
        result.optimal()
            ? " (proved fewest)"
            : " (lower bound "
                + result.linksNeeded()
                + (budget.exhausted() ? "; " + budget.stopReason() : "")
                + ")";
    String head =
        String.format(
            Locale.ROOT,
            "%s: %s %s [%,d vertices, %,d edges, %.2f s]",
            network.name(),
            added.isEmpty()
                ? "needs no new link for"
                : added.size() + (added.size() == 1 ? " new link" : " new links") + bound + " for",
            Answer.describe(result.cist())
                + notes.flatMap(GraphNotes::assumption).map(how -> "; " + how).orElse(""),
            network.vertexCount(),
            network.edgeCount(),
            budget.elapsedSeconds());
    StringBuilder text = new StringBuilder(Terminal.oneLine(head));
    for (List<Long> ends : added) {
      text.append("\n  ")
          .append(
              Terminal.oneLine(network.label(ends.get(0)) + " -- " + network.label(ends.get(1))));
    }
    return text.toString();
  }
}
