package org.cist.bench.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import org.apache.spark.api.java.function.Function;
import org.cist.core.InputException;
import org.cist.experiments.Asker;
import org.cist.experiments.Census;
import org.cist.experiments.Status;
import org.cist.experiments.Totals;
import org.cist.io.graphs.GraphFormat;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * A local census of one portion, in the executor's own JVM. It gives a packed {@link Counted}.
 *
 * @param limit for each graph
 * @param selected the status of the graphs whose lines are wanted
 */
record CensusTask(
    int k,
    @Nullable Integer maxDiameter,
    String solver,
    Duration limit,
    long seed,
    @Nullable Status selected)
    implements Function<Portion, List<String>> {
  private static final Solvers SOLVERS =
      Solvers.onDemand(fault -> System.err.println("cist: " + fault));

  @Override
  public List<String> call(Portion portion) {
    Budget stopwatch = Budget.unlimited();
    StringBuilder selection = new StringBuilder();
    Census census = null;
    String refusal = "";
    ByteArrayInputStream lines = new ByteArrayInputStream(portion.lines().getBytes(US_ASCII));
    try (GraphReader reader =
        GraphReader.open(lines, portion.name(), GraphFormat.GRAPH6, toldByTheDriver -> {})) {
      census = census().budgets(() -> Budget.of(limit).withSeed(seed));
      if (selected != null) {
        census.select(selected, line -> selection.append(line).append('\n'));
      }
      census.run(reader);
    } catch (InputException e) {
      refusal = String.valueOf(e.getMessage());
    }
    Totals totals = census == null ? new Totals(0, 0, 0) : census.totals();
    return new Counted(totals, stopwatch.elapsedSeconds(), selection.toString(), refusal).packed();
  }

  private Census census() {
    Asker asker = Asker.of(SOLVERS, solver, SOLVERS.solver(solver));
    Integer bound = maxDiameter;
    return bound == null
        ? Census.of(asker, k)
        : Census.of(
            (graph, budget) -> asker.answer(Problem.of(graph, k).withMaxDiameter(bound), budget));
  }
}
