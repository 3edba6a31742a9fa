package org.cist.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Progress;
import org.cist.core.Verifier;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.jspecify.annotations.Nullable;

/**
 * Holds a result against the question that was asked. The verifier knows that trees are CIST of
 * some graph, and the checker that some claim is true; only here are they tied to the problem.
 * Every solver's and every construction's result passes, and what does not fit is their failure. A
 * denial without a refutation remembers its problem, so that it passes for no other.
 *
 * @param who such as "the solver sat", for messages
 * @param solver what it guards
 */
record Gate(String who, CistSolver solver) implements CistSolver {
  /** A solver whose results, and announced trees, all pass the gate. */
  static CistSolver around(String who, CistSolver solver) {
    return solver instanceof Gate ? solver : new Gate(who, solver);
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    AtomicBoolean announced = new AtomicBoolean();
    SolveListener onlyAnswers =
        new Relay(budget.listener()) {
          @Override
          public void improved(Cist cist) {
            if (problem.fault(cist).isEmpty()) {
              announced.set(true);
              super.improved(own(problem, cist));
            }
          }
        };
    Result result =
        pass(who, problem, () -> solver.solve(problem, budget.withListener(onlyAnswers)));
    if (result instanceof Result.Impossible && announced.get()) {
      throw new SolverException(who + " denies the trees that it has announced");
    }
    return result;
  }

  /**
   * The result of some work, on the problem's own graph and with its objective.
   *
   * @throws SolverException if the work fails, or its result is no answer to this problem
   */
  static Result pass(String who, Problem problem, Supplier<Result> work) {
    try {
      return held(problem, work.get());
    } catch (UnsolvedException e) {
      return e.result();
    } catch (InputException | SolverException e) {
      throw e;
    } catch (InvalidTreesException e) {
      throw new SolverException(who + " gave wrong trees: " + e.getMessage(), e);
    } catch (InvalidRefutationException e) {
      throw new SolverException(who + " gave a wrong refutation: " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException(who + " failed: " + e, e);
    }
  }

  private static Result held(Problem problem, @Nullable Result result) {
    if (result == null) {
      throw new IllegalStateException("it returned no result");
    }
    if (result instanceof Result.Found found) {
      Optional<String> fault = problem.fault(found.cist());
      if (fault.isPresent()) {
        throw new InvalidTreesException(fault.get());
      }
    }
    Proofs.Proved known = Proofs.of(result);
    CheckedRefutation proof = known.refutation();
    if (proof != null) {
      proof = result instanceof Result.Impossible ? own(problem, proof) : ownBound(problem, proof);
    }
    int bound = result.diameterBound();
    if (known.word() != null) {
      require(known.word(), denied(problem, result, bound));
    }
    Result own = copy(problem, result);
    boolean unchanged =
        Objects.equals(proof, known.refutation())
            && (known.word() != null || !needsWord(problem, own, bound, proof))
            && (!(result instanceof Result.Found found)
                || (found.objective() == problem.objective()
                    && Objects.equals(found.cist().network(), problem.network())));
    return unchanged ? result : tied(problem, own, bound, proof);
  }

  private static Result copy(Problem problem, Result result) {
    if (result instanceof Result.Found found) {
      return new Result.Found(
          own(problem, found.cist()), problem.objective(), found.diameterBound());
    }
    return result instanceof Result.Impossible no
        ? new Result.Impossible(no.reason())
        : new Result.Unknown(((Result.Unknown) result).reason());
  }

  /** Gives a new result its evidence, and ties to the problem what it denies without any. */
  static Result tied(Problem problem, Result result, int bound, @Nullable CheckedRefutation proof) {
    Claim word =
        needsWord(problem, result, bound, proof) ? denied(problem, result, bound).denial() : null;
    return Proofs.with(result, new Proofs.Proved(bound, proof, word));
  }

  /** Trees show their own graph and k, but not the required vertices that their bound assumes. */
  private static boolean needsWord(
      Problem problem, Result result, int bound, @Nullable CheckedRefutation proof) {
    return result instanceof Result.Impossible
        ? proof == null
        : bound > 0 && (result instanceof Result.Unknown || problem.requiresInner());
  }

  /** The problem that has no answer, if a result is right. */
  private static Problem denied(Problem problem, Result result, int bound) {
    return result instanceof Result.Impossible ? problem : problem.withMaxDiameter(bound - 1);
  }

  private static void require(Claim claim, Problem problem) {
    if (!claim.implies(problem.denial())) {
      throw new InvalidRefutationException(
          "it shows "
              + claim
              + " in "
              + claim.network().name()
              + ", but "
              + problem
              + " in "
              + problem.network().name()
              + " were asked for");
    }
  }

  /** A solver may work on a copy of the graph, which lacks the user's names. */
  static Cist own(Problem problem, Cist cist) {
    return Objects.equals(cist.network(), problem.network())
        ? cist
        : Verifier.verify(problem.network(), cist.trees());
  }

  /** As below, for the refutation of a problem's answers up to the claim's own diameter. */
  static CheckedRefutation ownBound(Problem problem, CheckedRefutation proof) {
    return own(problem.withMaxDiameter(Proofs.refuted(proof)), proof);
  }

  /** The refutation, if it shows that the problem has no answer, on the problem's own graph. */
  private static CheckedRefutation own(Problem problem, CheckedRefutation proof) {
    Claim claim = proof.claim();
    require(claim, problem);
    if (Objects.equals(claim.network(), problem.network())) {
      return proof;
    }
    Claim named = new Claim(problem.network(), claim.k(), claim.inner(), claim.maxDiameter());
    return RefutationChecker.check(
        new Refutation(named, proof.refutation().argument()), Progress.SILENT);
  }

  @Override
  public Availability availability() {
    return solver.availability();
  }

  @Override
  public Role role() {
    return solver.role();
  }

  @Override
  public Refuting refuting(Problem problem) {
    return solver.refuting(problem);
  }

  @Override
  public CistSolver resumable() {
    return around(who, solver.resumable());
  }

  @Override
  public Optional<CistSolver> withModel(String model) {
    return solver.withModel(model).map(held -> around(who, held));
  }
}
