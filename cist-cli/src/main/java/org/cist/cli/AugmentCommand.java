package org.cist.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.io.graphs.GraphNotes;
import org.cist.solver.Budget;
import org.cist.solver.SolveListener;
import org.cist.solver.augment.Augmentation;
import org.cist.solver.augment.Candidates;
import org.cist.solver.augment.CheapestLinks;
import org.cist.solver.augment.FewestLinks;
import org.cist.solver.augment.LinkPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "augment",
    description = {
      "Find the fewest or the cheapest links to add so that a graph has k CIST.",
      "Without --time-limit, the search also ends when it has long had no gain."
    },
    footer = {
      "  cist augment backbone.gml",
      "  cist augment backbone.gml -k 3 -o trees.json --proof fewest.json",
      "  cist augment backbone.gml --time-limit 10m --json",
      "  cist augment backbone.gml --cost km",
      "  cist augment backbone.gml --candidates offers.csv"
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

  @Mixin private CostOptions costs;

  @Mixin private OutputOptions output;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Write the refutation that shows how many links are needed, or that the candidates cannot"
              + " do.")
  private @Nullable String proof;

  @Mixin private BudgetOptions limits;

  @Override
  public Integer call() {
    List<String> inputs = Stream.concat(graphs.inputs().stream(), costs.inputs()).toList();
    return output.run(main, inputs, proof, this::augmentAll);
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
    Optional<Candidates> offered = costs.candidates(network, main.terminal);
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
    if (offered.isEmpty()) {
      Augmentation result =
          main.interrupts.guard(
              budget,
              () ->
                  limits.limited()
                      ? FewestLinks.persist(network, k, budget)
                      : FewestLinks.find(network, k, budget));
      report(new LinkReport(result, null, "", notes, budget), answers);
      return;
    }
    LinkPlan plan =
        main.interrupts.guard(
            budget,
            () ->
                limits.limited()
                    ? CheapestLinks.persist(offered.get(), k, budget)
                    : CheapestLinks.find(offered.get(), k, budget));
    if (plan instanceof LinkPlan.Priced priced) {
      report(new LinkReport(priced.links(), priced, costs.unit(), notes, budget), answers);
    } else if (plan instanceof LinkPlan.Unmet unmet) {
      Answer answer = Answer.of(budget, unmet.problem(), unmet.result());
      answers.add(notes.map(answer::withNotes).orElse(answer));
    }
  }

  private void report(LinkReport report, OutputOptions.Answers answers) {
    answers.store(report.links().cist(), report.links().refutation());
    main.terminal.result(answers.json() ? report.json() : report.text());
  }
}
