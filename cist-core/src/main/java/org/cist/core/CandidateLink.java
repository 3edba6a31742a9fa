package org.cist.core;

/**
 * A link that may be built.
 *
 * @param source the id of one end
 * @param target the id of the other
 * @param cost what it costs, in any unit: from 0 to {@link #MAX_COST}
 */
public record CandidateLink(int source, int target, double cost) {
  /** The greatest cost, up to which a {@code double} holds each whole number. */
  public static final double MAX_COST = 1e15;

  /** Refuses a loop, a negative id, and a cost out of range. */
  public CandidateLink {
    if (source < 0 || target < 0 || source == target) {
      throw new InputException("a link needs two vertex ids, not %d and %d", source, target);
    }
    if (!(cost >= 0 && cost <= MAX_COST)) {
      throw new InputException("a link's cost must be from 0 to 1e15, not %s", cost);
    }
    cost = Math.abs(cost); // Negative zero would sort apart.
  }
}
