package org.cist.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cist.bench.reproduce.Claim;
import org.cist.bench.reproduce.Reproduction;
import org.cist.core.Cist;
import org.cist.experiments.Answer;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Subproblems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "reproduce",
    description = "Check the paper claim by claim: confirmed, corrected or refuted.",
    footer = {
      "  cist reproduce",
      "  cist reproduce -o out --solver scip",
      "",
      "The exit status is 0 when the command's own checks hold, whatever the verdicts."
    })
final class ReproduceCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Also write the tables of F_5, repaired and freshly solved, with certificates and"
              + " figures.")
  private @Nullable String output;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      completionCandidates = SolverChoice.Ids.class,
      description =
          "Solves the base case of Lemma 1, and so the fresh tables: ${COMPLETION-CANDIDATES}."
              + " Default: the preferred engine.")
  private @Nullable String solver;

  @Option(
      names = "--model",
      paramLabel = "M",
      completionCandidates = SolverChoice.Models.class,
      description = "The model for that solver: ${COMPLETION-CANDIDATES}. Default: paper.")
  private @Nullable String model;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For all the solving together: 30s, 10m, 2h or none. Default: 30m.")
  private String timeLimit = "30m";

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "One seed gives one output. Default: 0.")
  private long seed;

  @Option(names = "--json", description = "Print one JSON line for each claim.")
  private boolean json;

  @Override
  public Integer call() {
    Path folder = output == null ? null : Destination.folder(output);
    SolverChoice.Chosen chosen = main.choice.forPaper(solver, model);
    Subproblems subproblems = subproblems(chosen.solver());
    if (folder != null) {
      Reproduction.prepare(folder);
    }
    Reproduction reproduction = Reproduction.run(subproblems);
    if (json) {
      reproduction.claims().forEach(claim -> main.terminal.result(line(claim)));
    } else {
      main.terminal.result(reproduction.text());
    }
    if (!reproduction.failures().isEmpty()) {
      reproduction.failures().forEach(failure -> main.terminal.note("failed check: " + failure));
      return Exit.INVALID;
    }
    if (folder != null) {
      Cist fresh = reproduction.write(folder, subproblems);
      main.terminal.note("F_5 solved afresh by " + chosen.id() + ": " + Answer.describe(fresh));
      main.terminal.note("tables, certificates and figures are in " + folder);
    }
    return Exit.ANSWERED;
  }

  private Subproblems subproblems(CistSolver chosen) {
    Budget budget =
        Budget.of(Budget.parseTimeLimit(timeLimit)).withSeed(seed).withListener(main.terminal);
    return new Subproblems(() -> chosen, budget);
  }

  private static String line(Claim claim) {
    return new JsonLine()
        .with("id", claim.id())
        .with("claim", claim.statement())
        .with("paper", claim.paper())
        .with("computed", claim.computed())
        .with("verdict", claim.verdict().id())
        .toString();
  }
}
