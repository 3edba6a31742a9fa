package org.cist.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.io.files.FileErrors;
import org.cist.io.internal.text.Peeked;
import org.cist.io.trees.TreeReader;
import org.cist.solver.Formulation;
import org.cist.solver.LinearFormulation;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.cist.solver.internal.solutions.Solution;
import org.cist.solver.internal.solutions.SolutionFile;
import org.jspecify.annotations.Nullable;

/** The solution of an exported model, among the files of {@code verify --graph}. */
record ModelSolution(Supplier<Solvers> solvers, ProblemOptions conditions, @Nullable Integer k) {
  private static final Pattern MODEL = Pattern.compile("[\\\\*] The model .*|Minimize|NAME cist.*");
  private static final String OTHER_MODEL =
      "give the graph and the options -k, --model, --max-diameter, --minimize and --inner as they"
          + " were exported";

  /** The trees of a file that is a solution. Any other file goes to the reader. */
  Optional<List<Tree>> read(String name, Terminal terminal, Network network, TreeReader others) {
    try (Peeked file =
        name.equals(Destination.STANDARD)
            ? Peeked.of(terminal.in(), "stdin")
            : Peeked.open(Path.of(name))) {
      if (MODEL.matcher(file.firstLine()).matches()) {
        throw new InputException("%s is a model; give the solver's solution of it", name);
      }
      if (SolutionFile.recognises(name, file.firstLine())) {
        return Optional.of(decode(network, SolutionFile.read(file.name(), file.text())));
      }
      if (conditions.model() != null || conditions.objective() != Objective.NONE) {
        throw new InputException(
            "--model and --minimize name an exported model, but %s is no solution; leave them out",
            name);
      }
      others.read(file.in(), file.name());
      return Optional.empty();
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }

  /** The options name the model as they do for {@code export}. Without any, its variables may. */
  private List<Tree> decode(Network network, Solution solution) {
    for (String id : conditions.none() ? solvers.get().formulations() : List.<String>of()) {
      LinearFormulation formulation = solvers.get().formulation(id);
      Optional<Problem> problem = formulation.problemBehind(network, solution.variables());
      if (problem.isPresent()) {
        return decode(formulation, problem.get(), solution);
      }
    }
    Problem problem = conditions.problem(network, k == null ? 2 : k);
    String id = Objects.requireNonNullElse(conditions.model(), Formulation.suitedTo(problem).id());
    return decode(solvers.get().formulation(id), problem, solution);
  }

  private static List<Tree> decode(
      LinearFormulation formulation, Problem problem, Solution solution) {
    return formulation.trees(problem, model -> solution.satisfying(model, OTHER_MODEL));
  }
}
