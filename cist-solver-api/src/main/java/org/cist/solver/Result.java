package org.cist.solver;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.internal.cubes.Cube;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.solver.internal.reasons.DiameterBound;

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
   * The proof behind this result, which the checker has accepted. For "impossible" it refutes the
   * problem; otherwise it refutes shorter trees, up to the diameter in its claim. Without one, what
   * the result denies is a solver's word, and {@link Solvers#withProof} looks for a proof.
   */
  default Optional<CheckedRefutation> refutation() {
    return Optional.ofNullable(Proofs.of(this).refutation());
  }

  /**
   * No answer has a smaller largest diameter, as far as the work has shown. Work that ends without
   * trees may have shown such a bound too; otherwise it is 0.
   */
  default int diameterBound() {
    return Proofs.of(this).bound();
  }

  /**
   * Trees verified against the whole problem.
   *
   * @param cist the trees
   * @param objective what was minimised
   * @param diameterBound no answer to the problem has a smaller largest diameter. Unless {@link
   *     #refutation} shows it, that is the word of a solver or a construction
   */
  record Found(Cist cist, Objective objective, int diameterBound) implements Result {
    /** Refuses a bound that the trees disprove. */
    public Found {
      if (diameterBound > cist.diameterAtMost()) {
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
      return objective.valueAt(cist.diameterAtMost()) == lowerBound();
    }

    /** Whether they are optimal, and the checker has accepted a refutation of better trees. */
    public boolean optimalChecked() {
      return optimal()
          && Proofs.refuted(refutation().orElse(null))
              >= objective.betterThan(cist.diameterAtMost());
    }

    /** Where the distances in the graph make the trees optimal, the first call checks that. */
    @Override
    public Optional<CheckedRefutation> refutation() {
      CheckedRefutation known = Proofs.of(this).refutation();
      int better = objective.betterThan(cist.diameterAtMost());
      Network network = cist.network();
      // Another large family's bound rests on its word, and its graph may never be stored.
      boolean quick =
          (cist.k() > 1 && better < 3)
              || network instanceof Cube
              || network.knownRadius().isEmpty()
              || DiameterBound.isExact(network);
      if (!optimal() || Proofs.refuted(known) >= better || !quick) {
        return Optional.ofNullable(known);
      }
      Optional<CheckedRefutation> shown =
          QuickReasons.tooShort(Problem.of(network, cist.k()).withMaxDiameter(better))
              .flatMap(Impossible::refutation);
      shown.ifPresent(proof -> Proofs.with(this, proof));
      return shown.or(() -> Optional.ofNullable(known));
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
      return Proofs.with(new Impossible(reason), refutation);
    }

    /** The proof. Without one this is a solver's word. */
    @Override
    public Optional<CheckedRefutation> refutation() {
      return Result.super.refutation();
    }
  }

  /**
   * Neither trees nor a proof were found.
   *
   * @param reason which limit stopped the work
   */
  record Unknown(String reason) implements Result {}
}
