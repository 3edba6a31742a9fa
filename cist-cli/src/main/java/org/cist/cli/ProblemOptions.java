package org.cist.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.solver.Formulation;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The conditions on the trees, and the model, for {@code solve} and {@code export}. */
final class ProblemOptions {
  @Option(
      names = "--model",
      paramLabel = "M",
      completionCandidates = SolverChoice.Models.class,
      description =
          "${COMPLETION-CANDIDATES}. Default: layered with a bound or an objective, else paper.")
  private @Nullable String model;

  @Option(
      names = "--max-diameter",
      paramLabel = "D",
      description = "Bound the diameter of every tree.")
  private @Nullable Integer maxDiameter;

  @Option(
      names = "--minimize",
      paramLabel = "diameter|radius",
      description = "Minimise the largest diameter or radius.")
  private @Nullable String minimize;

  @Option(
      names = "--inner",
      paramLabel = "TREE:V,V",
      description = "Vertices that must have degree at least 2 in a tree. Trees count from 1.")
  private List<String> inner = new ArrayList<>();

  @Nullable String model() {
    return model;
  }

  /** The model that is exported. */
  String modelFor(Problem problem) {
    return model == null ? Formulation.suitedTo(problem).id() : model;
  }

  Objective objective() {
    if (minimize == null) {
      return Objective.NONE;
    }
    return switch (minimize.toLowerCase(Locale.ROOT)) {
      case "diameter" -> Objective.DIAMETER;
      case "radius" -> Objective.RADIUS;
      default ->
          throw new InputException("--minimize takes diameter or radius, not '%s'", minimize);
    };
  }

  /** Whether the trees may be any at all, found in any model. */
  boolean none() {
    return model == null && maxDiameter == null && minimize == null && inner.isEmpty();
  }

  /** The fewest trees that the conditions make sense for. */
  int lastTreeNamed() {
    return inner.stream().mapToInt(ProblemOptions::tree).reduce(1, Math::max);
  }

  private static int tree(String text) {
    if (!text.matches("(?s)[0-9]{1,9}:.+")) {
      throw new InputException("--inner takes TREE:V,V, such as 1:0,7, not '%s'", text);
    }
    return Integer.parseInt(text.substring(0, text.indexOf(':')));
  }

  Problem problem(Network network, int k) {
    Problem problem = Problem.of(network, k).minimizing(objective());
    for (String text : inner) {
      problem =
          problem.withInner(
              tree(text) - 1, VertexNames.list(network, text.substring(text.indexOf(':') + 1)));
    }
    return maxDiameter == null ? problem : problem.withMaxDiameter(maxDiameter);
  }
}
