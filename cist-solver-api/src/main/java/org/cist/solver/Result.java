package org.cist.solver;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.cist.core.Cist;
import org.cist.core.refutation.CheckedRefutation;

/** A solver's answer. A time-out, a crash or a missing licence is never {@link Impossible}. */
public sealed interface Result {
  /**
   * The trees.
   *
   * @throws NoSuchElementException with the reason, if none were found
   */
  default Cist orElseThrow() {
    if (this instanceof Found found) {
      return found.cist();
    }
    throw new NoSuchElementException(toString());
  }

  /**
   * Trees verified against the whole problem.
   *
   * @param cist the trees
   * @param objective what was minimised
   * @param diameterBound no answer to the problem has a smaller largest diameter; this is proved
   */
  record Found(Cist cist, Objective objective, int diameterBound) implements Result {
    /** Refuses a bound that the trees disprove. */
    public Found {
      if (diameterBound > cist.diameter()) {
        throw new SolverException(
            "a solver claims the lower bound " + diameterBound + " for " + cist);
      }
    }

    /** The proved lower bound on the objective: by default, on the largest diameter. */
    public int lowerBound() {
      return objective.valueAt(diameterBound);
    }

    /** Whether the objective is proved least. */
    public boolean optimal() {
      return objective.valueAt(cist.diameter()) == lowerBound();
    }
  }

  /**
   * It is proved that no such trees exist.
   *
   * @param reason the proof in a few words, in the user's vertex names
   */
  record Impossible(String reason) implements Result {
    /** A result that carries its proof. Equality looks at the reason alone. */
    public static Impossible checked(String reason, CheckedRefutation refutation) {
      Impossible result = new Impossible(reason);
      Proofs.attach(result, refutation);
      return result;
    }

    /**
     * The proof, which the checker has accepted. Without one this is a solver's word, and {@link
     * Solvers#prove} looks for a proof.
     */
    public Optional<CheckedRefutation> refutation() {
      return Proofs.of(this);
    }
  }

  /**
   * Neither trees nor a proof were found.
   *
   * @param reason which limit stopped the work
   */
  record Unknown(String reason) implements Result {}
}
