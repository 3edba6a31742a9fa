package org.cist.bench.internal.rows;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cist.bench.internal.json.Value;
import org.cist.core.Network;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a row describes it: the graph by name and digest, and the conditions on the trees.
 *
 * @param graph the family's name, or the file's as the suite gives it
 * @param graphHash the {@link Digest} of its edges
 * @param vertices the number of vertices
 * @param edges the number of edges
 * @param k the number of trees
 * @param inner for the first trees, the ids of the vertices that must be inner
 * @param maxDiameter the bound on each diameter
 * @param objective what to minimise
 */
public record SuiteInstance(
    String graph,
    String graphHash,
    int vertices,
    int edges,
    int k,
    List<List<Integer>> inner,
    @Nullable Integer maxDiameter,
    Objective objective)
    implements Serializable {

  /** Gives equal conditions one form: sorted ids, and no empty list at the end. */
  public SuiteInstance {
    int named = inner.size();
    while (named > 0 && inner.get(named - 1).isEmpty()) {
      named--;
    }
    inner = inner.stream().limit(named).map(ids -> List.copyOf(new TreeSet<>(ids))).toList();
  }

  /** The problem on the graph itself. */
  public Problem problem(Network network) {
    Problem problem = Problem.of(network, k).minimizing(objective);
    for (int i = 0; i < inner.size(); i++) {
      problem = problem.withInner(i, inner.get(i).stream().mapToLong(v -> v).toArray());
    }
    return maxDiameter == null ? problem : problem.withMaxDiameter(maxDiameter);
  }

  /** The objective as suites and rows spell it. */
  public String minimize() {
    return objective.name().toLowerCase(Locale.ROOT);
  }

  /** Reads the spelling of {@link #minimize}. */
  public static Objective objective(Value value) {
    String word = value.text().strip();
    return Stream.of(Objective.values())
        .filter(objective -> objective.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> value.error("must be diameter, radius or none, not '" + word + "'"));
  }
}
