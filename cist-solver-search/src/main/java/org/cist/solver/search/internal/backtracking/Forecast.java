package org.cist.solver.search.internal.backtracking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cist.core.refutation.OpenPart;
import org.cist.solver.Budget;
import org.cist.solver.Headway;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of a search: its pace, and an estimate of all its steps. It takes samples in a
 * small share of the search's time, and gives their mean only while they agree. Nothing here
 * changes what the search does.
 */
final class Forecast {
  private static final double SHARE_OF_TIME = 0.04;

  /** A search shorter than this, in seconds, takes no sample. */
  private static final double QUIET = 1;

  private static final int FEWEST_SAMPLES = 5;
  private static final int MOST_SAMPLES = 40;

  /** The largest standard error that is shown, as a share of the estimate. */
  private static final double ERROR = 0.25;

  private final BitGraph graph;
  private final long doneBefore;

  /** The latest samples of the whole. */
  private final Deque<Sample> samples = new ArrayDeque<>();

  private @Nullable TreeSampler sampler;
  private boolean sampling;

  /** The seconds that samples have taken, and the least that the next one should be granted. */
  private double spent;

  private double needed = SHARE_OF_TIME * QUIET;
  private long nanos;
  private long resumed;
  private boolean running;

  private record Sample(long done, double left) {}

  Forecast(BitGraph graph, long doneBefore) {
    this.graph = graph;
    this.doneBefore = doneBefore;
  }

  synchronized void resume() {
    resumed = System.nanoTime();
    running = true;
  }

  synchronized void pause() {
    nanos += System.nanoTime() - resumed;
    running = false;
  }

  private double seconds() {
    return (nanos + (running ? System.nanoTime() - resumed : 0)) / 1e9;
  }

  /** Takes a sample on the caller's thread, if there is time for one and no other is under way. */
  void sampleIfDue(List<OpenPart> open, long done, Budget budget) {
    double granted;
    TreeSampler own;
    synchronized (this) {
      granted = SHARE_OF_TIME * seconds() - spent;
      if (sampling || granted < needed || open.isEmpty()) {
        return;
      }
      sampling = true;
      own = sampler != null ? sampler : new TreeSampler(graph);
      sampler = own;
    }
    long start = System.nanoTime();
    OptionalDouble left = own.sample(open, budget.endingIn(4 * granted));
    double taken = (System.nanoTime() - start) / 1e9;
    synchronized (this) {
      sampling = false;
      spent += taken;
      // A sample that is cut short says nothing, so the next waits until it can have more time.
      needed = left.isPresent() ? taken : Math.max(needed, taken);
      left.ifPresent(steps -> samples.add(new Sample(done, steps)));
      if (samples.size() > MOST_SAMPLES) {
        samples.remove();
      }
    }
  }

  synchronized Headway at(long done) {
    return new Headway(done, whole(done), (done - doneBefore) / Math.max(1e-9, seconds()));
  }

  private OptionalLong whole(long done) {
    // A sample from when much more was left has too large an error for what is left now.
    double mean = mean();
    while (samples.size() > FEWEST_SAMPLES
        && mean - samples.getFirst().done() > 3 * (mean - done)) {
      samples.remove();
      mean = mean();
    }
    int count = samples.size();
    double squares = 0;
    for (Sample sample : samples) {
      squares += Math.pow(sample.done() + sample.left() - mean, 2);
    }
    boolean agreed =
        count >= FEWEST_SAMPLES && Math.sqrt(squares / count / (count - 1)) <= ERROR * mean;
    return agreed && mean > done && mean < Long.MAX_VALUE
        ? OptionalLong.of((long) Math.ceil(mean))
        : OptionalLong.empty();
  }

  private double mean() {
    return samples.stream().mapToDouble(each -> each.done() + each.left()).average().orElse(0);
  }
}
