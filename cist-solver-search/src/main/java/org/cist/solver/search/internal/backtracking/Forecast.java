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
  private static final double SHARE_OF_TIME = 0.05;

  /** One sample may take so much of the time so far, which the next ones then make up for. */
  private static final double MOST_SHARE = 0.2;

  /** A search shorter than this, in seconds, takes no sample. */
  private static final double QUIET = 1;

  private static final int FEWEST_SAMPLES = 8;
  private static final int MOST_SAMPLES = 20;

  /** The largest standard error that is shown, as a share of what is left. */
  private static final double ERROR = 0.5;

  private final BitGraph graph;
  private final long doneBefore;

  /** The latest samples of the whole. */
  private final Deque<Sample> samples = new ArrayDeque<>();

  private @Nullable TreeSampler sampler;
  private boolean sampling;
  private int width = 1;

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

  private synchronized double seconds() {
    return (nanos + (running ? System.nanoTime() - resumed : 0)) / 1e9;
  }

  /** Takes a sample on the caller's thread, if there is time for one and no other is under way. */
  void sampleIfDue(List<OpenPart> open, long done, Budget budget) {
    TreeSampler own;
    int wide;
    synchronized (this) {
      if (sampling || SHARE_OF_TIME * seconds() - spent < needed || open.isEmpty()) {
        return;
      }
      sampling = true;
      own = sampler != null ? sampler : new TreeSampler(graph);
      sampler = own;
      wide = width;
    }
    long start = System.nanoTime();
    OptionalDouble left = own.sample(open, wide, budget.endingIn(MOST_SHARE * seconds()));
    double taken = (System.nanoTime() - start) / 1e9;
    synchronized (this) {
      sampling = false;
      spent += taken;
      needed = taken;
      // Most of the steps lie below few cases, which a narrow sample misses. So they grow wider.
      int wanted = taken < spent / MOST_SAMPLES ? width + 1 + width / 4 : width - width / 4;
      width = Math.min(wanted, TreeSampler.MOST_WIDTH);
      if (left.isPresent()) {
        samples.add(new Sample(done, left.getAsDouble()));
      } else if (!budget.exhausted()) {
        // The one that took too long may have met the cases that the others have missed.
        samples.clear();
      }
      if (samples.size() > MOST_SAMPLES) {
        samples.remove();
      }
    }
  }

  synchronized Headway at(long done) {
    return new Headway(done, whole(done), (done - doneBefore) / Math.max(1e-9, seconds()));
  }

  private OptionalLong whole(long done) {
    double mean = mean();
    int count = samples.size();
    double squares = 0;
    for (Sample sample : samples) {
      squares += Math.pow(sample.done() + sample.left() - mean, 2);
    }
    // Samples that all miss the large cases agree, but not for long: the search overtakes them.
    boolean agreed =
        count >= FEWEST_SAMPLES
            && Math.sqrt(squares / count / (count - 1)) <= ERROR * (mean - done);
    return agreed && mean > done && mean < Long.MAX_VALUE
        ? OptionalLong.of((long) Math.ceil(mean))
        : OptionalLong.empty();
  }

  private double mean() {
    return samples.stream().mapToDouble(each -> each.done() + each.left()).average().orElse(0);
  }
}
