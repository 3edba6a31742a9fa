package org.cist.routing;

import java.util.OptionalDouble;

/**
 * How the packets fared with one number of failures.
 *
 * @param graph the name of the {@link Protection} or the {@link Forwarding}
 * @param k the number of trees, or 0 for a {@link Scheme} without any
 * @param of what failed
 * @param faults how many failed
 * @param trials the packets sent, at least one
 * @param lost those that were dropped or looped
 * @param looped those that looped
 * @param meanHops over the packets that arrived, if any did
 * @param meanStretch the mean of their hops over their distance in the whole graph, if that has at
 *     most {@link FailureTrials#MAX_STRETCH_EDGES} edges
 */
public record FailureRate(
    String graph,
    int k,
    Failing of,
    long faults,
    long trials,
    long lost,
    long looped,
    OptionalDouble meanHops,
    OptionalDouble meanStretch) {
  /** The normal distribution's quantile at 97.5%. */
  private static final double Z = 1.959963984540054;

  /** The share of packets that were lost. */
  public double rate() {
    return lost / (double) trials;
  }

  /** The share of all packets that looped, which is a part of the {@link #rate}. */
  public double loops() {
    return looped / (double) trials;
  }

  /** The lower end of Wilson's 95% interval for the rate. */
  public double low() {
    return lost == 0 ? 0 : wilson(-Z);
  }

  /** Its upper end. */
  public double high() {
    return lost == trials ? 1 : wilson(Z);
  }

  private double wilson(double z) {
    return (lost + z * z / 2 + z * Math.sqrt(lost * (1 - rate()) + z * z / 4)) / (trials + z * z);
  }
}
