package org.cist.solver.search.internal.backtracking;

import java.util.List;
import org.cist.core.refutation.Steps;

/** A tracer that only counts. */
final class StepCounter implements Steps.Visitor<RuntimeException> {
  long total;

  @Override
  public void assume(int vertex, int colour) {
    total++;
  }

  @Override
  public void close(List<int[]> symmetries) {}

  @Override
  public void putOff(String part) {}
}
