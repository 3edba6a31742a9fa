package org.cist.io.draw;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A linear scale that ends at round numbers, with ticks a step apart. */
record Axis(double low, double step, int steps) {
  private static final int MOST_STEPS = 6;

  /** Covers two values, with a step of 1, 2 or 5 times a power of ten that is at least so large. */
  static Axis covering(double least, double most, double leastStep) {
    double wanted = Math.max(leastStep, (most - least) / MOST_STEPS);
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(m -> m * power)
            .filter(s -> s >= wanted)
            .min()
            .orElse(10 * power);
    double low = Math.floor(least / step) * step;
    return new Axis(low, step, Math.max(1, (int) Math.ceil((most - low) / step)));
  }

  /** From 0 at the low end to 1 at the high. */
  double share(double value) {
    return (value - low) / (step * steps);
  }

  List<Double> ticks() {
    return IntStream.rangeClosed(0, steps).mapToObj(i -> low + i * step).toList();
  }
}
