package org.cist.bench.internal.run;

import java.io.Serializable;
import org.cist.bench.internal.rows.Run;
import org.cist.solver.Problem;

/**
 * All that it takes to do one run on any machine.
 *
 * @param run the run
 * @param graph its graph
 */
public record Job(Run run, PortableGraph graph) implements Serializable {
  Problem problem() {
    return run.instance().problem(graph.network());
  }
}
