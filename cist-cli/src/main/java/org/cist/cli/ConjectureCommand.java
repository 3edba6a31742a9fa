package org.cist.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.dualcube.lift.Lift;
import org.cist.experiments.Answer;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.cist.solver.UnsolvedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "conjecture",
    description = "Lift k trees of the hypercube Q_N to the dual-cube F_(N+1).",
    footer = {"  cist conjecture -n 7 -k 3 -o f8.json", "  cist conjecture --from q9.json --json"})
final class ConjectureCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(names = "-n", paramLabel = "N", description = "The dimension of the hypercube.")
  private @Nullable Integer n;

  @Option(
      names = "-k",
      paramLabel = "K",
      converter = TreeCount.class,
      description = "The number of trees. Default: 2.")
  private @Nullable Integer k;

  @Option(
      names = "--from",
      paramLabel = "CERTIFICATE",
      description = "Lift these trees of a hypercube.")
  private @Nullable Path from;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      completionCandidates = SolverChoice.Ids.class,
      description = "Finds the hypercube's trees: ${COMPLETION-CANDIDATES}. Default: auto.")
  private String solverId = Solvers.AUTO;

  @Mixin private BudgetOptions limits;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    return output.run(
        main,
        from == null ? List.of() : List.of(from.toAbsolutePath().toString()),
        answers -> {
          Budget whole = limits.startConstruction(main.terminal);
          Answer premise = from == null ? solve(whole) : read(from, whole);
          if (premise.result() instanceof Result.Found found) {
            answers.print(premise);
            answers.add(lift(found.cist(), whole).with("method", "lift"));
          } else if (premise.result() instanceof Result.Impossible) {
            answers.print(
                premise
                    .with("premise", "fails")
                    .remarking(
                        "the premise fails, so the conjecture says nothing about "
                            + Lift.target(premise.network()).name()));
          } else {
            answers.print(
                premise
                    .with("premise", "unknown")
                    .remarking("it is unknown whether the premise holds"));
          }
        });
  }

  private Answer solve(Budget whole) {
    if (n == null) {
      throw new InputException("conjecture needs -n N or --from CERTIFICATE");
    }
    Problem problem = liftable(Families.graph("hypercube:" + n), k == null ? 2 : k);
    CistSolver solver = whole.offTheClock(() -> main.choice.forProblem(solverId, null).solver());
    Budget budget = limits.limited() ? whole : limits.start(main.terminal, false);
    Result result = main.interrupts.guard(budget, () -> solver.solve(problem, budget));
    return Answer.of(budget, problem.network(), problem.k(), result);
  }

  private Answer lift(Cist premise, Budget whole) {
    Budget stopwatch = Budget.unlimited();
    Result result;
    try {
      result = found(whole.await(() -> Lift.of(premise, whole.progress())));
    } catch (UnsolvedException e) {
      result = new Result.Unknown(whole.stopReason());
    }
    return Answer.of(stopwatch, Lift.target(premise.network()), premise.k(), result);
  }

  private Answer read(Path certificate, Budget whole) {
    Cist cist = TreeSource.certificate(certificate.toString(), main.terminal);
    liftable(cist.network(), cist.k());
    if ((n != null && !cist.network().name().equals("hypercube:" + n))
        || (k != null && k != cist.k())) {
      throw new InputException(
          "%s holds %s, which is not what -n and -k ask for", certificate, cist);
    }
    return Answer.of(whole, cist.network(), cist.k(), found(cist));
  }

  private static Problem liftable(Network cube, int trees) {
    Lift.target(cube);
    if (trees < 2) {
      throw new InputException("the conjecture is about 2 or more trees, not %d", trees);
    }
    return Problem.of(cube, trees);
  }

  private static Result found(Cist cist) {
    Incumbent bounds = new Incumbent(Problem.of(cist.network(), cist.k()), Budget.unlimited());
    return new Result.Found(cist, Objective.NONE, bounds.diameterBound());
  }
}
