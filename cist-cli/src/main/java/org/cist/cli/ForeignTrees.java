package org.cist.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.io.CertificateWriter;
import org.cist.io.internal.FileErrors;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code verify --graph}: trees that other programs found, checked against a graph. */
final class ForeignTrees {
  private static final Pattern MODEL = Pattern.compile("[\\\\*] The model .*|Minimize|NAME cist.*");
  private static final String OTHER_MODEL =
      "give the graph and the options -k, --model, --max-diameter, --minimize and --inner as they"
          + " were exported";

  @Option(
      names = "--graph",
      paramLabel = "GRAPH",
      completionCandidates = Offered.Graphs.class,
      description =
          "Check trees from elsewhere against this graph. The files are CSV under the header"
              + " source,target,tree or vertex,colour; or a graph for each tree; or the solution of"
              + " an exported model. The options below need this one.")
  private @Nullable String graph;

  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = GraphArgument.Formats.class,
      description = "The format of GRAPH. Default: recognised by content.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "The columns that hold the ends, where GRAPH is an edge list.")
  private @Nullable String columns;

  @Option(
      names = "-k",
      paramLabel = "K",
      converter = TreeCount.class,
      description = "The number of trees that there must be. Default: as many as are given.")
  private @Nullable Integer k;

  @Mixin private ProblemOptions conditions;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a certificate of valid trees; - is standard output.")
  private @Nullable String output;

  /** Whether the user asks for this kind of check. */
  boolean asked() {
    if (graph == null
        && (format != null
            || columns != null
            || k != null
            || output != null
            || !conditions.none())) {
      throw new InputException("without --graph, the only option is --json");
    }
    return graph != null;
  }

  /** Prints one result for the trees of all files together, and gives the exit status. */
  int verify(Main main, List<String> files, boolean json) {
    GraphArgument argument = GraphArgument.of(Objects.requireNonNull(graph), format, columns);
    List<String> inputs = new ArrayList<>(files);
    inputs.addAll(argument.inputs());
    if (inputs.indexOf(Destination.STANDARD) != inputs.lastIndexOf(Destination.STANDARD)) {
      throw new InputException("only one input can be standard input; name a file for the other");
    }
    Optional<Destination> certificate =
        Optional.ofNullable(output).map(name -> Destination.of(main.terminal, name, inputs));
    Network network = argument.one(main.terminal);
    JsonLine line = JsonLine.about(network);
    try {
      Cist cist = Verifier.verify(network, read(main, network, files, line), main.terminal);
      Optional<String> fault = conditions.problem(network, k == null ? cist.k() : k).fault(cist);
      if (fault.isPresent()) {
        throw new InvalidTreesException(fault.get());
      }
      certificate.ifPresent(destination -> save(cist, destination, main));
      line.with("k", cist.k()).with("status", "valid").with("valid", true);
      print(
          main,
          json,
          line.with("diameters", cist.diameters()),
          String.join(", ", files)
              + ": valid: "
              + Answer.describe(cist)
              + ", in "
              + network.name());
      return Exit.ANSWERED;
    } catch (InvalidTreesException e) {
      String reason = String.valueOf(e.getMessage());
      line.with("status", "invalid").with("valid", false).with("reason", reason);
      print(main, json, line, "invalid: " + reason);
      return Exit.INVALID;
    }
  }

  private static void print(Main main, boolean json, JsonLine line, String text) {
    main.terminal.result(json ? line.toString() : Terminal.oneLine(text));
  }

  private static void save(Cist cist, Destination destination, Main main) {
    try (RecordFile file = new RecordFile(destination, "certificates", main.interrupts)) {
      file.add((out, progress) -> CertificateWriter.write(cist, out, progress));
      file.commit();
    }
  }

  private List<Tree> read(Main main, Network network, List<String> files, JsonLine line) {
    TreeReader trees = new TreeReader(network, main.terminal::note);
    for (String name : files) {
      try (Peeked file =
          name.equals(Destination.STANDARD)
              ? Peeked.of(main.terminal.in(), "stdin")
              : Peeked.open(Path.of(name))) {
        if (MODEL.matcher(file.firstLine()).matches()) {
          throw new InputException("%s is a model; give the solver's solution of it", name);
        }
        if (SolutionFile.recognises(name, file.firstLine())) {
          if (files.size() > 1) {
            throw new InputException("the solution %s holds all trees; give no other file", name);
          }
          return decode(
              main.choice.solvers(), network, SolutionFile.read(file.name(), file.text()));
        }
        if (conditions.model() != null || conditions.objective() != Objective.NONE) {
          throw new InputException(
              "--model and --minimize name an exported model, but %s is no solution; leave them"
                  + " out",
              name);
        }
        trees.read(file);
      } catch (IOException e) {
        throw FileErrors.cannot("read", name, e);
      }
    }
    line.with("k", trees.count());
    return trees.trees();
  }

  /** The options name the model as they do for {@code export}. Without any, its variables may. */
  private List<Tree> decode(Solvers solvers, Network network, Solution solution) {
    for (String id : conditions.none() ? solvers.formulations() : List.<String>of()) {
      LinearFormulation formulation = solvers.formulation(id);
      Optional<Problem> problem = formulation.problemBehind(network, solution.variables());
      if (problem.isPresent()) {
        return decode(formulation, problem.get(), solution);
      }
    }
    Problem problem = conditions.problem(network, k == null ? 2 : k);
    String id = Objects.requireNonNullElse(conditions.model(), Formulation.suitedTo(problem).id());
    return decode(solvers.formulation(id), problem, solution);
  }

  private static List<Tree> decode(
      LinearFormulation formulation, Problem problem, Solution solution) {
    return formulation.trees(problem, model -> solution.satisfying(model, OTHER_MODEL));
  }
}
