package org.cist.solver.search.internal.costs;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.cist.core.CandidateLink;
import org.cist.solver.search.internal.links.LinkMatroid;
import org.cist.solver.search.internal.partition.Work;

/** The links that may be built. Each comes once, with its lower end first, and none exists yet. */
public sealed interface Offers permits ListedOffers, PairOffers {
  /**
   * Adds links by rising cost, until the matroid has no fault, none is left, or it is told to stop.
   *
   * @return those that mended a fault, in that order
   */
  List<CandidateLink> cheapest(LinkMatroid matroid, Work work, BooleanSupplier stop);
}
