package org.cist.solver.search.internal.costs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cist.core.CandidateLink;
import org.cist.solver.search.internal.links.LinkMatroid;
import org.cist.solver.search.internal.partition.Work;

/** Offers from a list. */
public final class ListedOffers implements Offers {
  /** The work of offering one link. */
  static final int ARCS_PER_LINK = 4;

  private final List<CandidateLink> links;

  /** The order of the links does not matter. */
  public ListedOffers(Collection<CandidateLink> links) {
    this.links =
        links.stream()
            .sorted(
                Comparator.comparingDouble(CandidateLink::cost)
                    .thenComparingInt(CandidateLink::source)
                    .thenComparingInt(CandidateLink::target))
            .toList();
  }

  /** By rising cost. */
  public List<CandidateLink> links() {
    return links;
  }

  @Override
  public List<CandidateLink> cheapest(LinkMatroid matroid, Work work, BooleanSupplier stop) {
    List<CandidateLink> taken = new ArrayList<>();
    for (CandidateLink link : links) {
      if (matroid.faults() == 0 || stop.getAsBoolean()) {
        break;
      }
      work.add(ARCS_PER_LINK);
      if (matroid.add(link.source(), link.target())) {
        taken.add(link);
      }
    }
    return taken;
  }
}
