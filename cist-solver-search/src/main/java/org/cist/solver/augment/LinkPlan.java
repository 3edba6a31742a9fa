package org.cist.solver.augment;

import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverException;

/** The answer of {@link CheapestLinks}. */
public sealed interface LinkPlan {
  /**
   * The links.
   *
   * @throws NoSuchElementException with the reason, if none were found
   */
  default Priced orElseThrow() {
    if (this instanceof Priced priced) {
      return priced;
    }
    throw new NoSuchElementException(((Unmet) this).result().toString());
  }

  /**
   * Candidates with which the graph has verified trees.
   *
   * @param links the new links, the trees, and the checked bound on the number of links
   * @param costs the cost of each of {@link Augmentation#added}, in that order
   * @param costBound no candidates that give the trees cost less. No checker has confirmed it
   */
  record Priced(Augmentation links, List<BigDecimal> costs, BigDecimal costBound)
      implements LinkPlan {
    /** Refuses a bound that the links disprove. */
    public Priced {
      costs = List.copyOf(costs);
      if (costBound.compareTo(sum(costs)) > 0) {
        throw new SolverException(
            "links cost " + sum(costs) + ", though the lower bound is " + costBound);
      }
    }

    private static BigDecimal sum(List<BigDecimal> costs) {
      return costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What the links cost together. */
    public BigDecimal cost() {
      return sum(costs);
    }

    /** Whether the cost meets its bound. */
    public boolean optimal() {
      return cost().compareTo(costBound) == 0;
    }
  }

  /**
   * No trees were found even with all candidates.
   *
   * @param problem the question for the graph with all candidates
   * @param result impossible, with a checked refutation of that problem, or else unknown
   */
  record Unmet(Problem problem, Result result) implements LinkPlan {}
}
