package org.cist.routing;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** The counts for one number of failures. They add up exactly, so in any order. */
final class TrialCounts {
  private long trials;
  private long lost;
  private long looped;
  private long hops;
  private double ownStretch;
  private BigDecimal stretch = BigDecimal.ZERO;

  /** Counts what {@link Packet#send} has returned. The distance is 0 if it is not known. */
  void count(long outcome, int distance) {
    trials++;
    if (outcome < 0) {
      lost++;
      looped += outcome == Packet.LOOPED ? 1 : 0;
    } else {
      hops += outcome;
      ownStretch += distance == 0 ? 0 : outcome / (double) distance;
    }
  }

  synchronized void add(TrialCounts block) {
    trials += block.trials;
    lost += block.lost;
    looped += block.looped;
    hops += block.hops;
    stretch = stretch.add(new BigDecimal(block.ownStretch));
  }

  boolean isEmpty() {
    return trials == 0;
  }

  /** Of the tallies that were added. */
  FailureRate rate(Forwarding forwarding, Failing failing, long faults) {
    return new FailureRate(
        forwarding.name(),
        forwarding.k(),
        failing,
        faults,
        trials,
        lost,
        looped,
        mean((double) hops),
        mean(stretch.doubleValue()));
  }

  private OptionalDouble mean(double sum) {
    return sum == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / (double) (trials - lost));
  }
}
