package org.cist.solver.sat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Tree;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Result;
import org.cist.solver.Role;
import org.cist.solver.SolverException;
import org.cist.solver.UnsolvedException;
import org.jspecify.annotations.Nullable;

/**
 * The solver {@code sat}. It asks a {@link CutQuestion} whether there are trees, and a {@link
 * LayerQuestion} for each bound on their diameter. Every "no" is checked, also one that only proves
 * trees optimal. It uses one thread.
 */
final class SatSolver implements CistSolver {
  /** With a bound, so much effort goes first to the chance that there are no trees at all. */
  private static final double EFFORT_WITHOUT_BOUND = 0.1;

  private enum Model {
    CUTS,
    LAYERED
  }

  /** The one model to use. Then it takes no quick reason either, as an engine does not. */
  private final @Nullable Model model;

  private final AtomicBoolean loaded = new AtomicBoolean();

  /** Where a resumable solver keeps its questions between turns. */
  private final @Nullable Kept kept;

  /** The questions under way, with all that they have learnt. */
  private static final class Kept {
    @Nullable Effort effort;
    @Nullable Question cuts;
    @Nullable Question layers;

    /** A deadline may have ended the last turn amid its clauses, and then nothing is kept. */
    Effort turn(Budget budget) {
      if (effort == null || effort.budget.exhausted()) {
        effort = new Effort(budget);
        cuts = null;
        layers = null;
      }
      effort.renew(budget);
      return effort;
    }
  }

  SatSolver() {
    this(null, null);
  }

  private SatSolver(@Nullable Model model, @Nullable Kept kept) {
    this.model = model;
    this.kept = kept;
  }

  @Override
  public CistSolver resumable() {
    return new SatSolver(model, new Kept());
  }

  @Override
  public Availability availability() {
    if (!loaded.getAndSet(true)) {
      // This loads the classes of the solver and the checker, which is no problem's cost.
      new SatSolver(Model.CUTS, null)
          .solve(Problem.of(Families.graph("complete:3"), 2), Budget.unlimited());
    }
    return Availability.builtIn("(clause learning on LogicNG, with checked refutations)");
  }

  @Override
  public Role role() {
    return Role.LEARNING;
  }

  @Override
  public Optional<CistSolver> withModel(String id) {
    return Stream.of(Model.values())
        .filter(each -> each.name().equalsIgnoreCase(id))
        .findFirst()
        .map(each -> new SatSolver(each, null));
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    if (model == Model.CUTS
        && (problem.maxDiameter().isPresent() || problem.objective() != Objective.NONE)) {
      throw new InputException(
          "the model cuts has no depths, so it cannot bound or minimise a diameter or radius; use"
              + " the model layered");
    }
    Incumbent incumbent = new Incumbent(problem, budget);
    return incumbent.run(
        () -> {
          try {
            return answer(problem, budget, kept == null ? new Kept() : kept, incumbent);
          } catch (InputException e) {
            if (incumbent.best().isEmpty()) {
              throw e;
            }
            return new Result.Unknown(String.valueOf(e.getMessage()));
          }
        });
  }

  private Result answer(Problem problem, Budget budget, Kept open, Incumbent incumbent) {
    Effort effort = open.turn(budget);
    boolean single = problem.network().lastVertex() == 0;
    Optional<Result.Impossible> no =
        model == null || single ? QuickReasons.find(problem) : Optional.empty();
    if (single && no.isEmpty()) {
      incumbent.offer(Collections.nCopies(problem.k(), Tree.of(0)));
    } else if (no.isEmpty() && model != Model.LAYERED) {
      no = withoutBound(problem, effort, open, incumbent);
    }
    while (no.isEmpty() && !incumbent.finished()) {
      int bound = incumbent.wanted();
      // No tree is longer than N - 1, and an even bound makes simpler clauses.
      Problem question =
          problem.withMaxDiameter(
              bound == problem.network().lastVertex() ? bound + bound % 2 : bound);
      if (open.layers == null
          || !open.layers.problem.maxDiameter().equals(question.maxDiameter())) {
        // The old clauses make room first.
        open.layers = null;
        open.layers = new LayerQuestion(question, effort);
      }
      no = ask(open.layers, trees -> incumbent.consider(verified(question, trees)));
      no.flatMap(Result::refutation).ifPresent(incumbent::prove);
    }
    return no.map(Result.class::cast)
        .orElseGet(() -> new Result.Unknown(effort.budget.stopReason()));
  }

  private static Optional<Result.Impossible> withoutBound(
      Problem problem, Effort effort, Kept open, Incumbent incumbent) {
    Budget whole = effort.budget;
    boolean bounded = incumbent.wanted() < problem.network().lastVertex();
    if (bounded) {
      effort.renew(whole.withEffort(Math.min(EFFORT_WITHOUT_BOUND, whole.effort() / 4)));
    }
    Problem any = problem.withMaxDiameter(Integer.MAX_VALUE);
    try {
      open.cuts = open.cuts != null ? open.cuts : new CutQuestion(problem, effort);
      return ask(open.cuts, trees -> incumbent.consider(verified(any, trees)));
    } catch (UnsolvedException e) {
      if (!bounded) {
        throw e;
      }
      return Optional.empty();
    } finally {
      if (bounded) {
        effort.renew(whole);
      }
    }
  }

  private static Cist verified(Problem question, List<Tree> trees) {
    try {
      return question.verify(trees);
    } catch (InvalidTreesException e) {
      throw new SolverException("sat proposed wrong trees: " + e.getMessage(), e);
    }
  }

  private static Optional<Result.Impossible> ask(Question question, Consumer<List<Tree>> found) {
    return question.decide(found).map(refutation -> checked(refutation, question.effort.budget));
  }

  private static Result.Impossible checked(Refutation proposed, Budget budget) {
    try {
      CheckedRefutation proof = RefutationChecker.trimAndCheck(proposed, budget.progress());
      return Result.Impossible.checked(
          "clause learning shows that there are "
              + proof.claim()
              + ", by "
              + size(proof.refutation().argument()),
          proof);
    } catch (InvalidRefutationException e) {
      throw new SolverException(
          "the refutation that sat proposed fails its check: " + e.getMessage(), e);
    }
  }

  private static String size(Argument argument) {
    if (argument instanceof Argument.Clauses clauses) {
      return count(clauses.cuts().size(), "cut")
          + " and "
          + count(clauses.lemmas().count(), "lemma");
    }
    List<Argument.Case> cases = ((Argument.Layers) argument).cases();
    return count(cases.stream().mapToInt(each -> each.lemmas().count()).sum(), "lemma")
        + " in "
        + count(cases.size(), "case");
  }

  private static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
