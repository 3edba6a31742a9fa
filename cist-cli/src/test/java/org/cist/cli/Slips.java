package org.cist.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Construction;
import org.cist.solver.Constructions;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Result;
import org.cist.solver.SolverPlugin;
import org.cist.solver.Solvers;
import org.cist.solver.Subproblems;

/** Plugins whose answers are checked and true, but about another question than the one asked. */
public final class Slips extends SolverPlugin {
  private static final Solvers SOLVERS = Solvers.onDemand(fault -> {});

  /** The seed picks the slip. */
  enum Slip {
    REFUTES_MORE_TREES,
    REFUTES_ANOTHER_GRAPH,
    REFUTES_SHORTER_TREES,
    REFUTES_OTHER_REQUIRED_VERTICES,
    TREES_OF_ANOTHER_GRAPH,
    TOO_FEW_TREES,
    IGNORES_THE_DIAMETER,
    IGNORES_REQUIRED_VERTICES,
    RETURNS_NOTHING
  }

  @Override
  protected void configure() {
    addCistSolver("slip", Slipping.class);
  }

  public static final class Slipping implements CistSolver {
    @Override
    public Availability availability() {
      return Availability.ready("1");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      Network graph = problem.network();
      Problem plain = Problem.of(graph, problem.k());
      return switch (Slip.values()[(int) budget.seed()]) {
        case REFUTES_MORE_TREES -> no(plain.withTrees(4));
        case REFUTES_ANOTHER_GRAPH -> no(Problem.of(Families.graph("regular:40,3"), problem.k()));
        case REFUTES_SHORTER_TREES -> no(plain.withMaxDiameter(2));
        case REFUTES_OTHER_REQUIRED_VERTICES -> no(plain.withInner(0, 5).withInner(1, 5));
        case TREES_OF_ANOTHER_GRAPH -> {
          Result other = Constructions.build(Families.graph("complete:40"), problem.k());
          budget.listener().improved(other.orElseThrow());
          yield other;
        }
        case TOO_FEW_TREES -> search(problem.withTrees(1), budget);
        case IGNORES_THE_DIAMETER ->
            IntStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> search(plain.withInner(0, 0), Budget.unlimited().withSeed(seed)))
                .filter(any -> any.orElseThrow().diameter() > problem.maxDiameter().orElseThrow())
                .findFirst()
                .orElseThrow();
        case IGNORES_REQUIRED_VERTICES ->
            search(
                plain.withInner(1, 0).withMaxDiameter(problem.maxDiameter().orElseThrow()), budget);
        case RETURNS_NOTHING -> null;
      };
    }

    private static Result no(Problem other) {
      return QuickReasons.find(other).orElseThrow();
    }

    private static Result search(Problem other, Budget budget) {
      Cist cist =
          SOLVERS
              .solver("search")
              .solve(other, Budget.unlimited().withSeed(budget.seed()))
              .orElseThrow();
      budget.listener().improved(cist);
      return new Result.Found(cist, other.objective(), cist.diameter());
    }
  }

  /** Gives one tree, whatever was asked for. */
  public static final class OneTree implements Construction {
    @Override
    public String family() {
      return "subsets";
    }

    @Override
    public String method() {
      return "one-tree";
    }

    @Override
    public boolean covers(Network network, int k) {
      return true;
    }

    @Override
    public String range() {
      return "any";
    }

    @Override
    public List<Tree> trees(Network network, int k, Subproblems solver) {
      return SOLVERS.solver("search").solve(Problem.of(network, 1)).orElseThrow().trees();
    }
  }
}
