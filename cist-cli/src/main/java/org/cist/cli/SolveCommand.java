package org.cist.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cist.core.InputException;
import org.cist.experiments.Asker;
import org.cist.experiments.Census;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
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
      "  cist solve cartesian:complete:7+cycle:6 -k 4 --work k7c6",
      "  cist solve network.gml --without link",
      "  cist solve ltq:8 -k 4 --symmetry auto -o symmetric.json",
      "  cist solve torus:3x3x30 -k 3 --symmetry shift.csv",
      "  geng -c 8 | cist solve - --json --trees",
      "  geng -c 9 | cist solve - --jobs 2 --select impossible | countg"
    })
final class SolveCommand implements Callable<Integer> {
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

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description =
          "Keep the parts of the counting search in this folder, and go on from them; `cist verify`"
              + " checks it.")
  private @Nullable Path work;

  @Mixin private ProblemOptions conditions;
  @Mixin private BudgetOptions limits;
  @Mixin private OutputOptions output;
  @Mixin private StreamOptions stream;
  @Mixin private WithoutOption without;
  @Mixin private SymmetryOption symmetry;

  @Override
  public Integer call() {
    stream.check(output, Destination.STANDARD.equals(proof));
    if (work != null && (most() || without.asked())) {
      throw new InputException(
          "--work is for one graph and one k; give no -k max and no --without");
    }
    symmetry.excludes("--solver", solverId != null);
    symmetry.excludes("--model", conditions.model() != null);
    symmetry.excludes("--proof", proof != null);
    symmetry.excludes("--without", without.asked());
    symmetry.excludes("--work", work != null);
    // A census may never make a budget, so a wrong limit is refused here.
    limits.start(main.terminal, false);
    return output.run(
        main,
        symmetry.addedTo(graphs.inputs()),
        proof,
        without.asked() ? this::solveSmaller : this::solveAll);
  }

  private void solveAll(OutputOptions.Answers answers) {
    try (GraphSource source = graphs.open(main.terminal)) {
      boolean minimising = conditions.objective() != Objective.NONE;
      Census census = symmetry.asked() ? symmetric() : census(asker(minimising));
      stream.run(
          main, census.budgets(() -> limits.start(main.terminal, minimising)), source, answers);
      // An interrupted solve is complete if its graph was the only one. A pipe might block.
      boolean justOne = census.totals().graphs() == 1 && census.unanswered() == 0;
      if (main.interrupts.requested()
          && !graphs.isFamily()
          && !(graphs.isRegularFile() && justOne && source.next().isEmpty())) {
        main.terminal.note("interrupted; any further graphs are left unread");
        answers.incomplete();
      }
    }
  }

  private void solveSmaller(OutputOptions.Answers answers) {
    try (GraphSource source = graphs.open(main.terminal)) {
      boolean minimising = conditions.objective() != Objective.NONE;
      int fewest = fewestTrees();
      WithoutOption.Plan plan =
          without.plan(
              source, graph -> conditions.problem(graph, fewest), asker(minimising), most());
      Census census = plan.census().budgets(() -> limits.start(main.terminal, minimising));
      stream.run(main, census, new GraphSource.Made(plan.graphs()), answers);
      if (census.totals().graphs() < plan.graphs().size()) {
        main.terminal.note("interrupted; the other graphs are left unanswered");
        answers.incomplete();
      }
    }
  }

  private boolean most() {
    return k.equalsIgnoreCase("max");
  }

  private int fewestTrees() {
    return most() ? conditions.lastTreeNamed() : TreeCount.parse(k, "a number of trees or max");
  }

  private Asker asker(boolean minimising) {
    Asker asker =
        work == null
            ? main.choice.asker(solverId, conditions.model())
            : main.choice.askerIn(work, solverId, conditions.model());
    return proof == null
        ? asker
        : asker.proving(result -> minimising || result instanceof Result.Impossible);
  }

  private Census symmetric() {
    int count = fewestTrees();
    return Census.of(
        (graph, budget) -> {
          Asker asker = symmetry.asker(main.choice.solvers(), graph);
          Problem problem = conditions.problem(graph, count);
          return most() ? asker.most(problem, budget) : asker.answer(problem, budget);
        });
  }

  private Census census(Asker asker) {
    int count = fewestTrees();
    if (most()) {
      return Census.of((graph, budget) -> asker.most(conditions.problem(graph, count), budget));
    }
    return conditions.none()
        ? Census.of(asker, count)
        : Census.of((graph, budget) -> asker.answer(conditions.problem(graph, count), budget));
  }
}
