package org.cist.experiments.work;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cist.core.InputException;
import org.cist.core.Limit;
import org.cist.core.Progress;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.OpenPart;
import org.cist.core.refutation.Refutation;
import org.cist.io.PartFolder;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Refuting;
import org.cist.solver.Result;
import org.cist.solver.Role;
import org.cist.solver.Slice;
import org.cist.solver.SliceObserver;
import org.cist.solver.UnsolvedException;
import org.cist.solver.counting.PartSearch;

/**
 * The counting search, with its parts kept in a folder. A later solve of the same problem goes on
 * from them. When no part is open, all of them are read back and checked; the time limit does not
 * stop that, or a long proof could never be checked in short runs.
 *
 * <pre>{@code
 * Result result = FolderSolver.in(Path.of("work")).solve(problem, Budget.of(Duration.ofHours(1)));
 * }</pre>
 */
public final class FolderSolver implements CistSolver {
  /**
   * Some tenths of a second: little is lost with a process, and an hour gives not too many files.
   */
  static final long SLICE = 300_000;

  /** The effort of a first look for trees, and its most share of the time. */
  private static final double FIRST_EFFORT = 0.25;

  private static final double FIRST_SHARE = 0.1;

  private final PartFolder parts;
  private final Workers workers;
  private final Optional<CistSolver> first;

  /** Whoever searches the open parts: this machine's threads, or a cluster. */
  @FunctionalInterface
  public interface Workers {
    /**
     * Searches and stores parts until none is open.
     *
     * @return nothing then; or else trees, or "unknown" if the budget has ended
     */
    Optional<Result> search(WorkFolder folder, Budget budget);
  }

  private FolderSolver(PartFolder parts, Workers workers, Optional<CistSolver> first) {
    this.parts = parts;
    this.workers = workers;
    this.first = first;
  }

  /** Searches on the budget's threads. The folder is made when it is needed. */
  public static FolderSolver in(Path folder) {
    return new FolderSolver(new PartFolder(folder), FolderSolver::onThreads, Optional.empty());
  }

  /** Has the parts searched by others. The folder and the check stay here. */
  public FolderSolver on(Workers others) {
    return new FolderSolver(parts, others, first);
  }

  /** Gives another solver a short turn to find trees, while the folder has no part yet. */
  public FolderSolver after(CistSolver finder) {
    return new FolderSolver(parts, workers, Optional.of(finder));
  }

  @Override
  public Availability availability() {
    return Availability.builtIn("(the counting search, with its parts in a folder)");
  }

  @Override
  public Role role() {
    return Role.EXHAUSTIVE;
  }

  @Override
  public Refuting refuting(Problem problem) {
    return isPlain(problem) ? Refuting.WITH_PROOF : Refuting.NEVER;
  }

  private static boolean isPlain(Problem problem) {
    return !problem.requiresInner()
        && problem.maxDiameter().isEmpty()
        && problem.objective() == Objective.NONE;
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if the problem has conditions or an objective; or if the folder is
   *     another problem's, is in use, or cannot be written
   */
  @Override
  public Result solve(Problem problem, Budget budget) {
    if (!isPlain(problem)) {
      throw new InputException(
          "a work folder is for the question whether k trees exist; leave out required vertices,"
              + " bounds and objectives");
    }
    Claim claim = Claim.of(problem.network(), problem.k());
    // Not even a lock file goes into a folder that is refused.
    WorkFolder.stored(parts, claim);
    Optional<Result.Impossible> quick = QuickReasons.find(problem);
    if (quick.isEmpty()) {
      PartSearch.requireSize(problem.network(), problem.k());
    }
    try (LockedFolder files = LockedFolder.take(parts.path())) {
      if (quick.isPresent()) {
        quick.get().refutation().ifPresent(proof -> keep(proof, files, claim));
        return quick.get();
      }
      Result result = search(new WorkFolder(files, parts, claim), problem, budget);
      Incumbent incumbent = new Incumbent(problem, budget);
      if (result instanceof Result.Found found) {
        incumbent.consider(found.cist());
      }
      return incumbent.result(result);
    }
  }

  /** A quick reason is a refutation with no parts. */
  private void keep(CheckedRefutation proof, LockedFolder files, Claim claim) {
    if (WorkFolder.stored(parts, claim).isEmpty()) {
      files.dropDrafts();
      Refutation own = new Refutation(claim, proof.refutation().argument());
      files.write(List.of(Map.entry(parts.headFile(), PartFolder.content(own))));
    }
  }

  private Result search(WorkFolder folder, Problem problem, Budget budget) {
    if (first.isPresent() && folder.steps() == 0 && !folder.open().isEmpty()) {
      Budget turn =
          budget.withEffort(FIRST_EFFORT).endingIn(FIRST_SHARE * budget.remainingSeconds());
      if (first.get().solve(problem, turn) instanceof Result.Found found) {
        return found;
      }
    }
    while (true) {
      Optional<Result> early =
          folder.open().isEmpty() ? Optional.empty() : workers.search(folder, budget);
      if (early.isPresent()) {
        return early.get() instanceof Result.Found found ? found : unknown(early.get(), folder);
      }
      try {
        Optional<CheckedRefutation> proof = folder.check(budget.threads(), untilCancelled(budget));
        if (proof.isPresent()) {
          return PartSearch.refuted(proof.get());
        }
      } catch (UnsolvedException cancelled) {
        return new Result.Unknown("cancelled in the check of the parts in " + parts.path());
      }
    }
  }

  /** Only the check can say "impossible", whatever the workers say. */
  private Result unknown(Result stop, WorkFolder folder) {
    int open = folder.open().size();
    return new Result.Unknown(
        (stop instanceof Result.Unknown unknown ? unknown.reason() : "the workers have stopped")
            + "; "
            + (open == 1 ? "1 part is" : open + " parts are")
            + " open in "
            + parts.path());
  }

  private static Progress untilCancelled(Budget budget) {
    return new Progress() {
      private boolean told;

      @Override
      public synchronized void advance(String task, long done, long total) {
        if (budget.limitReached().equals(Optional.of(Limit.CANCELLED))) {
          budget.check();
        }
        if (budget.exhausted() && !told) {
          told = true;
          note("the time limit has passed, but the check of the parts goes on to its end");
        }
        budget.listener().advance(task, done, total);
      }

      @Override
      public void note(String message) {
        budget.listener().note(message);
      }
    };
  }

  private static Optional<Result> onThreads(WorkFolder folder, Budget budget) {
    SliceObserver files =
        new SliceObserver() {
          @Override
          public void searched(Slice slice, Budget turn) {
            folder.store(List.of(SearchedPart.Listed.of(slice)));
          }

          @Override
          public boolean has(OpenPart part) {
            return !folder.isOpen(part);
          }
        };
    return new PartSearch(folder.network(), folder.k(), folder.lightest(), SLICE)
        .run(folder.open(), folder.steps(), files, budget);
  }
}
