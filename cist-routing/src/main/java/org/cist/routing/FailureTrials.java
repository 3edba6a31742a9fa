package org.cist.routing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Threads;

/**
 * Measures {@link Protection} and other {@link Scheme}s under random failures. A trial has a
 * uniform set of f failed vertices or links, and a uniform ordered pair of distinct surviving
 * vertices; it sends one packet from the first to the second. One seed gives one result, on any
 * number of threads.
 *
 * <pre>{@code
 * FailureTrials.of(Failing.VERTICES, List.of(1L, 2L, 3L)).run(Protection.of(cist))
 * }</pre>
 */
public final class FailureTrials {
  /** The most edges of a graph whose distances are measured, for the stretch. */
  public static final int MAX_STRETCH_EDGES = 1 << 17;

  private static final int MAX_COUNTS = 10_000;
  private static final long MAX_TRIALS = 1_000_000_000_000L;
  private static final int MAX_THREADS = 1024;

  /** The trials that share their generators. To change it changes what a seed gives. */
  private static final int BLOCK = 256;

  private final Failing failing;
  private final List<Long> faults;
  private final long trials;
  private final long seed;
  private final int threads;

  private FailureTrials(Failing failing, List<Long> faults, long trials, long seed, int threads) {
    this.failing = failing;
    this.faults = faults;
    this.trials = trials;
    this.seed = seed;
    this.threads = threads;
  }

  /** 10,000 trials for each of these numbers of failures, with seed 0 and one thread. */
  public static FailureTrials of(Failing failing, Collection<Long> faults) {
    List<Long> counts = faults.stream().distinct().sorted().toList();
    if (counts.isEmpty() || counts.size() > MAX_COUNTS) {
      throw new InputException(
          "give 1 to %,d numbers of failures, not %,d", MAX_COUNTS, counts.size());
    }
    if (counts.get(0) < 0) {
      throw new InputException("a number of failures cannot be negative");
    }
    return new FailureTrials(failing, counts, 10_000, 0, 1);
  }

  /** So many trials for each graph and number of failures. */
  public FailureTrials withTrials(long count) {
    if (count < 1 || count > MAX_TRIALS) {
      throw new InputException("the number of trials must be 1 to %,d, not %d", MAX_TRIALS, count);
    }
    return new FailureTrials(failing, faults, count, seed, threads);
  }

  /** A rate depends on the seed, but not on the other graphs or numbers of failures in its run. */
  public FailureTrials withSeed(long value) {
    return new FailureTrials(failing, faults, trials, value, threads);
  }

  /** Shares the trials among so many threads. */
  public FailureTrials withThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InputException("the number of threads must be 1 to %d, not %d", MAX_THREADS, count);
    }
    return new FailureTrials(failing, faults, trials, seed, count);
  }

  /** The rates of one graph, by rising number of failures. */
  public List<FailureRate> run(Protection protection) {
    return run(List.of(protection), Progress.SILENT, () -> false);
  }

  /**
   * The rates by graph, and then by rising number of failures. The graphs take turns.
   *
   * @param stop ends the run with the trials so far; a graph that has had none is left out
   * @throws InputException if a graph is too small for the failures
   * @throws InvalidTreesException if trees that were not verified show a fault
   */
  public List<FailureRate> run(List<Protection> graphs, Progress progress, BooleanSupplier stop) {
    return compare(graphs.stream().map(Forwarding::along).toList(), progress, stop).stream()
        .map(SchemeRate::rate)
        .toList();
  }

  /**
   * As {@link #run(List, Progress, BooleanSupplier)}, for any schemes. Graphs of one order get the
   * same pairs of vertex ids.
   */
  public List<SchemeRate> compare(
      List<Forwarding> graphs, Progress progress, BooleanSupplier stop) {
    graphs.forEach(this::requireRoom);
    List<Subject> subjects = graphs.stream().map(Subject::new).toList();
    AtomicLong turns = new AtomicLong();
    AtomicBoolean broken = new AtomicBoolean();
    Runnable worker =
        () -> {
          try {
            work(subjects, turns, progress, () -> broken.get() || stop.getAsBoolean());
          } catch (RuntimeException | Error e) {
            broken.set(true);
            throw e;
          }
        };
    Threads.runAll(Collections.nCopies(threads, worker));
    return subjects.stream().flatMap(subject -> subject.rates().stream()).toList();
  }

  private void requireRoom(Forwarding forwarding) {
    Network network = forwarding.network();
    long most = faults.get(faults.size() - 1);
    if (network.lastVertex() == 0) {
      throw new InputException("%s has one vertex, and a packet needs two", forwarding.name());
    }
    if (failing == Failing.VERTICES && most >= network.lastVertex()) {
      throw new InputException(
          "%s has %,d vertices and a packet needs two, so at most %,d can fail, not %,d",
          forwarding.name(), network.vertexCount(), network.lastVertex() - 1, most);
    }
    if (failing == Failing.LINKS && BigInteger.valueOf(most).compareTo(network.edgeCount()) > 0) {
      throw new InputException(
          "%s has %,d links, so %,d cannot fail", forwarding.name(), network.edgeCount(), most);
    }
  }

  private void work(
      List<Subject> subjects, AtomicLong turns, Progress progress, BooleanSupplier stop) {
    List<Sampler> samplers = subjects.stream().map(Subject::sampler).toList();
    int count = subjects.size();
    long all = (trials + BLOCK - 1) / BLOCK * count;
    for (long turn = turns.getAndIncrement();
        turn < all && !stop.getAsBoolean();
        turn = turns.getAndIncrement()) {
      long block = turn / count;
      int index = (int) (turn % count);
      int size = (int) Math.min(BLOCK, trials - block * BLOCK);
      subjects.get(index).add(samplers.get(index).block(block, size, stop));
      progress.advance("trials", Math.min(trials, (block + 1) * BLOCK), trials);
    }
  }

  /** One graph and its tallies, which all threads share. */
  private final class Subject {
    private final Forwarding forwarding;
    private final Optional<StoredNetwork> stored;
    private final List<TrialCounts> tallies =
        Stream.generate(TrialCounts::new).limit(faults.size()).toList();

    Subject(Forwarding forwarding) {
      this.forwarding = forwarding;
      stored =
          Optional.of(forwarding.network())
              .filter(graph -> graph.edgeCount().doubleValue() <= MAX_STRETCH_EDGES)
              .map(StoredNetwork::of);
    }

    Sampler sampler() {
      return new Sampler(forwarding, stored.orElse(null), failing, faults, seed);
    }

    void add(List<TrialCounts> block) {
      for (int i = 0; i < tallies.size(); i++) {
        tallies.get(i).add(block.get(i));
      }
    }

    List<SchemeRate> rates() {
      List<SchemeRate> rates = new ArrayList<>();
      for (int i = 0; i < tallies.size() && !tallies.get(i).isEmpty(); i++) {
        FailureRate rate = tallies.get(i).rate(forwarding, failing, faults.get(i));
        rates.add(new SchemeRate(forwarding.scheme(), rate));
      }
      return rates;
    }
  }
}
