package org.cist.experiments;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.io.files.FileErrors;
import org.cist.io.internal.text.Peeked;
import org.cist.io.trees.TreeReader;
import org.cist.solver.LinearFormulation;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;

/** What glpsol, CBC or Gurobi wrote for an exported model. Its trees are still to be verified. */
public final class ModelSolution {
  private static final Pattern MODEL = Pattern.compile("[\\\\*] The model .*|Minimize|NAME cist.*");
  private static final String OTHER_MODEL =
      "give the graph, k, the model and the conditions as they were exported";

  private final Solution solution;

  private ModelSolution(Solution solution) {
    this.solution = solution;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is no solution, or reports that the solver found none
   */
  public static ModelSolution read(Path file) {
    return read(Peeked.open(file), other -> {})
        .orElseThrow(() -> new InputException("%s is no solution of glpsol, CBC or Gurobi", file));
  }

  /** Reads a file that may be a solution. Any other goes to the reader of trees. */
  public static Optional<ModelSolution> read(Path file, TreeReader others) {
    return read(Peeked.open(file), other -> others.read(other.in(), other.name()));
  }

  /** As above, for a stream that messages call by the name. It closes the stream. */
  public static Optional<ModelSolution> read(InputStream in, String name, TreeReader others) {
    return read(Peeked.of(in, name), other -> others.read(other.in(), name));
  }

  private static Optional<ModelSolution> read(Peeked file, Consumer<Peeked> otherwise) {
    try (file) {
      if (MODEL.matcher(file.firstLine()).matches()) {
        throw new InputException("%s is a model; give the solver's solution of it", file.name());
      }
      if (SolutionFile.recognises(file.name(), file.firstLine())) {
        return Optional.of(new ModelSolution(SolutionFile.read(file.name(), file.text())));
      }
      otherwise.accept(file);
      return Optional.empty();
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.name(), e);
    }
  }

  /**
   * The trees, if the names of its variables tell which model it solves.
   *
   * @throws InvalidTreesException if its values break that model
   */
  public Optional<List<Tree>> trees(Solvers solvers, Network network) {
    for (String id : solvers.formulations()) {
      LinearFormulation formulation = solvers.formulation(id);
      Optional<Problem> problem = formulation.problemBehind(network, solution.variables());
      if (problem.isPresent()) {
        return Optional.of(trees(formulation, problem.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * The trees, as a solution of one model.
   *
   * @throws InputException if it solves another
   * @throws InvalidTreesException if its values break this one
   */
  public List<Tree> trees(LinearFormulation formulation, Problem problem) {
    return formulation.trees(problem, model -> solution.satisfying(model, OTHER_MODEL));
  }
}
