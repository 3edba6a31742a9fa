package org.cist.routing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cist.core.StoredNetwork;
import org.jspecify.annotations.Nullable;

/** Runs blocks of trials on one graph. A block depends on the seed and its number alone. */
final class Sampler {
  private static final long PAIRS = -1;

  private final Forwarding forwarding;
  private final List<Long> faults;
  private final long seed;
  private final Packet packet;
  private final @Nullable ShortestPaths distances;

  /** Takes the graph in arrays if the stretch is wanted. */
  Sampler(
      Forwarding forwarding,
      @Nullable StoredNetwork stored,
      Failing failing,
      List<Long> faults,
      long seed) {
    this.forwarding = forwarding;
    this.faults = faults;
    this.seed = seed;
    packet = new Packet(forwarding, failing);
    distances = stored == null ? null : new ShortestPaths(stored);
  }

  /** A tally for each number of failures. They share their pairs, and nothing else. */
  List<TrialCounts> block(long number, int trials, BooleanSupplier stop) {
    SplittableRandom pairs = random(number, PAIRS);
    List<SplittableRandom> fates = faults.stream().map(f -> random(number, f)).toList();
    List<TrialCounts> tallies = Stream.generate(TrialCounts::new).limit(faults.size()).toList();
    long last = forwarding.network().lastVertex();
    for (int trial = 0; trial < trials && !stop.getAsBoolean(); trial++) {
      long from = last == Long.MAX_VALUE ? pairs.nextLong() >>> 1 : pairs.nextLong(last + 1);
      long to = pairs.nextLong(last);
      to += to >= from ? 1 : 0;
      packet.address(from, to);
      if (trial == 0) {
        packet.spotCheck();
      }
      int distance = distances == null ? 0 : distances.between((int) from, (int) to);
      for (int i = 0; i < tallies.size(); i++) {
        tallies.get(i).count(packet.send(faults.get(i), fates.get(i)), distance);
      }
    }
    return tallies;
  }

  private SplittableRandom random(long block, long purpose) {
    return new SplittableRandom(mix(mix(mix(seed) + block) + purpose));
  }

  private static long mix(long number) {
    return new SplittableRandom(number).nextLong();
  }
}
