package org.cist.solver;

import org.cist.core.Cist;

/** Passes all that it hears to another listener. A subclass steps in where it must. */
abstract class Relay implements SolveListener {
  private final SolveListener outer;

  Relay(SolveListener outer) {
    this.outer = outer;
  }

  @Override
  public void improved(Cist cist) {
    outer.improved(cist);
  }

  @Override
  public void approached(int faults) {
    outer.approached(faults);
  }

  @Override
  public void covered(Headway headway) {
    outer.covered(headway);
  }

  @Override
  public void modelBuilt(int variables, int constraints, long nonZeros) {
    outer.modelBuilt(variables, constraints, nonZeros);
  }

  @Override
  public void advance(String task, long done, long total) {
    outer.advance(task, done, total);
  }

  @Override
  public void note(String message) {
    outer.note(message);
  }
}
