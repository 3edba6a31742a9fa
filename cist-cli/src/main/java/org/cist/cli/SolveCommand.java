package org.cist.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.experiments.Asker;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.cist.solver.internal.auto.AutoSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "solve",
    description = "Find trees for any graph, or prove that there are none.",
    footer = {
      "  cist solve network.gml -k max -o trees.json",
      "  cist solve hypercube:4 --solver scip --model paper --inner 1:0,7 --inner 2:3,10",
      "  cist solve dualcube:5 --solver cpsat --model layered --max-diameter 19",
      "  cist solve subsets:7,4 --proof no.json",
      "  geng -c 8 | cist solve - --json",
      "  geng -c 9 | cist solve - --jobs 2 --select impossible | countg"
    })
final class SolveCommand implements Callable<Integer>, GraphStream.Questions {
  @ParentCommand private Main main;
  @Mixin private GraphArgument graphs;

  @Option(
      names = "-k",
      paramLabel = "K|max",
      description = "The number of trees, or max for as many as can be found. Default: 2.")
  private String k = "2";

  @Option(
      names = "--solver",
      paramLabel = "ID",
      completionCandidates = SolverChoice.Ids.class,
      description =
          "${COMPLETION-CANDIDATES}. Default: auto, or with --model the preferred engine.")
  private @Nullable String solverId;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Write a refutation for each graph that is impossible, and with --minimize one of better"
              + " trees; `cist verify` checks it.")
  private @Nullable String proof;

  @Mixin private ProblemOptions conditions;
  @Mixin private BudgetOptions limits;
  @Mixin private OutputOptions output;
  @Mixin private StreamOptions stream;

  private @Nullable Asker asker;
  private OptionalInt plainTreeCount = OptionalInt.empty();

  @Override
  public Integer call() {
    stream.requireOwnOutput(output, Destination.STANDARD.equals(proof));
    // A census may never make a budget, so a wrong limit is refused here.
    limits.start(main.terminal, false);
    if (!k.equalsIgnoreCase("max")
        && conditions.none()
        && (solverId == null || solverId.equals(Solvers.AUTO))) {
      plainTreeCount = OptionalInt.of(treeCount());
    }
    return output.run(main, graphs.inputs(), proof, this::solveAll);
  }

  private void solveAll(OutputOptions.Answers answers) {
    GraphStream pass = new GraphStream(main, this, stream, answers);
    try (GraphSource source = graphs.open(main.terminal)) {
      pass.run(source);
      // An interrupted solve is complete if its graph was the only one. A pipe might block.
      if (main.interrupts.requested()
          && !graphs.isFamily()
          && !(graphs.isRegularFile() && pass.answeredJustOne() && source.next().isEmpty())) {
        main.terminal.note("interrupted; any further graphs are left unread");
        answers.incomplete();
      }
    }
  }

  private int treeCount() {
    return TreeCount.parse(k, "a number of trees or max");
  }

  @Override
  public OptionalInt plainTreeCount() {
    return plainTreeCount;
  }

  @Override
  public Optional<Answer> quickAnswer(Network network) {
    if (plainTreeCount.isEmpty()) {
      return Optional.empty();
    }
    Budget budget = Budget.unlimited();
    Problem problem = Problem.of(network, plainTreeCount.getAsInt());
    Result result = AutoSolver.opening(problem);
    return result instanceof Result.Unknown || asker().needsProof(result)
        ? Optional.empty()
        : Optional.of(Answer.of(budget, network, problem.k(), result).with("solver", Solvers.AUTO));
  }

  @Override
  public Answer answer(Network network) {
    Asker asker = asker();
    Budget budget = limits.start(main.terminal, conditions.objective() != Objective.NONE);
    return main.interrupts.guard(
        budget,
        () ->
            k.equalsIgnoreCase("max")
                ? asker.most(conditions.problem(network, conditions.lastTreeNamed()), budget)
                : asker.answer(conditions.problem(network, treeCount()), budget));
  }

  private synchronized Asker asker() {
    if (asker == null) {
      asker =
          main.choice
              .asker(solverId, conditions.model())
              .proving(
                  result ->
                      proof != null
                          && (conditions.objective() != Objective.NONE
                              || result instanceof Result.Impossible));
    }
    return asker;
  }
}
