package org.cist.solver.internal;

import org.cist.solver.Formulation;
import org.cist.solver.SolverPlugin;
import org.cist.solver.internal.formulations.CutFormulation;
import org.cist.solver.internal.formulations.LayeredFormulation;
import org.cist.solver.internal.formulations.PaperFormulation;

/** What this module binds. {@code PluginBindings} loads it by this name. */
public final class BuiltInPlugin extends SolverPlugin {
  @Override
  protected void configure() {
    addFormulation(Formulation.PAPER.id(), PaperFormulation.class);
    addFormulation(Formulation.LAYERED.id(), LayeredFormulation.class);
    addFormulation("cuts", CutFormulation.class);
  }
}
