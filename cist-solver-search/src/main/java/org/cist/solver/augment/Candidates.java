package org.cist.solver.augment;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.CandidateLink;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.solver.search.internal.costs.Globe;
import org.cist.solver.search.internal.costs.ListedOffers;
import org.cist.solver.search.internal.costs.Offers;
import org.cist.solver.search.internal.costs.PairOffers;

/**
 * A graph, and the links that may be added to it with their costs. A length is in km on a great
 * circle of radius 6,371 km, to the metre, between the places in the graph's {@link Hints}.
 */
public final class Candidates {
  private static final int NAMED_SITES = 30;

  private final Network network;
  private final Offers offers;

  private Candidates(Network network, Offers offers) {
    this.network = network;
    this.offers = offers;
  }

  /**
   * Each pair of vertices, at its length.
   *
   * @throws InputException if a vertex has no longitude and latitude; the message names it
   */
  public static Candidates byLength(Network network) {
    Globe globe = globe(network, IntStream.range(0, network.order()));
    return new Candidates(network, new PairOffers(network, globe));
  }

  /**
   * As {@link #of}, but at their lengths. Only the ends of these links need a place.
   *
   * @throws InputException if such an end has no longitude and latitude; the message names it
   */
  public static Candidates byLength(Network network, Collection<CandidateLink> links) {
    List<CandidateLink> fresh = fresh(network, links, CandidateLink::cost);
    Globe globe =
        globe(
            network,
            fresh.stream()
                .flatMapToInt(link -> IntStream.of(link.source(), link.target()))
                .sorted()
                .distinct());
    return new Candidates(
        network,
        new ListedOffers(fresh(network, fresh, link -> globe.km(link.source(), link.target()))));
  }

  /**
   * Only these links, at their costs. One that exists is left out, and one that is listed twice has
   * its lower cost.
   *
   * @throws InputException if an end is no vertex of the graph
   */
  public static Candidates of(Network network, Collection<CandidateLink> links) {
    return new Candidates(network, new ListedOffers(fresh(network, links, CandidateLink::cost)));
  }

  private static List<CandidateLink> fresh(
      Network network, Collection<CandidateLink> links, ToDoubleFunction<CandidateLink> cost) {
    Map<Long, CandidateLink> byEnds = new HashMap<>();
    for (CandidateLink link : links) {
      int low = Math.min(link.source(), link.target());
      int high = Math.max(link.source(), link.target());
      if (!network.contains(high)) {
        throw new InputException(
            "a candidate ends at vertex %d, but the last of %s is %d",
            high, network.name(), network.lastVertex());
      }
      if (!network.adjacent(low, high)) {
        byEnds.merge(
            (long) low * network.order() + high,
            new CandidateLink(low, high, cost.applyAsDouble(link)),
            (one, other) -> one.cost() <= other.cost() ? one : other);
      }
    }
    return List.copyOf(byEnds.values());
  }

  private static Globe globe(Network network, IntStream sites) {
    Hints hints = network.hints();
    if (!hints.isGeographic()) {
      throw new InputException(
          "%s has no longitudes and latitudes%s, so its links have no lengths",
          network.name(), hints.places().isEmpty() ? "" : ", only the x and y of a drawing");
    }
    int[] lacking = sites.filter(v -> !hints.places().containsKey(v)).toArray();
    if (lacking.length > 0) {
      throw new InputException(
          "%s has no longitude and latitude for %s%s",
          network.name(),
          IntStream.of(lacking)
              .limit(NAMED_SITES)
              .mapToObj(v -> "'" + network.label(v) + "'")
              .collect(Collectors.joining(", ")),
          lacking.length > NAMED_SITES ? " and " + (lacking.length - NAMED_SITES) + " more" : "");
    }
    return new Globe(network.order(), hints.places());
  }

  /** The graph as it is. */
  public Network network() {
    return network;
  }

  Offers offers() {
    return offers;
  }
}
