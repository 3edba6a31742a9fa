package org.cist.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.experiments.Answer;
import org.cist.experiments.ModelSolution;
import org.cist.io.CertificateWriter;
import org.cist.io.StoredRefutation;
import org.cist.io.trees.TreeReader;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code verify --graph}: trees or refutations from elsewhere, checked against a graph. */
final class ForeignTrees {
  @Option(
      names = "--graph",
      paramLabel = "GRAPH",
      completionCandidates = Offered.Graphs.class,
      description =
          "Check trees from elsewhere against this graph. The files are CSV under the header"
              + " source,target,tree or vertex,colour; or graphs; or refutations; or the solution"
              + " of an exported model. The options below need this one.")
  private @Nullable String graph;

  @Mixin private ReadingOptions reading;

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
        && (reading.anyGiven() || k != null || output != null || !conditions.none())) {
      throw new InputException("without --graph, the only option is --json");
    }
    return graph != null;
  }

  /** Prints one result for the trees of all files together, and gives the exit status. */
  int verify(Main main, List<String> files, boolean json) {
    GraphArgument argument = GraphArgument.of(Objects.requireNonNull(graph), reading);
    List<String> inputs = new ArrayList<>(files);
    inputs.addAll(argument.inputs());
    if (inputs.indexOf(Destination.STANDARD) != inputs.lastIndexOf(Destination.STANDARD)) {
      throw new InputException("only one input can be standard input; name a file for the other");
    }
    Optional<Destination> certificate =
        Optional.ofNullable(output).map(name -> Destination.of(main.terminal, name, inputs));
    Network network = argument.one(main.terminal);
    JsonLine line = JsonLine.about(network);
    TreeReader reader = new TreeReader(network, main.terminal::note);
    if (files.size() == 1 && output == null && FolderReport.isFolder(files.get(0))) {
      return FolderReport.print(
          main.terminal,
          json,
          files.get(0),
          Optional.of(network),
          claim -> answering(reader.restate(claim)));
    }
    try {
      List<String> origins = new ArrayList<>();
      Optional<List<Tree>> solved = Optional.empty();
      for (String name : files) {
        solved =
            read(name, main.terminal, reader)
                .map(solution -> decode(solution, main.choice.solvers(), network));
        if (solved.isPresent() && files.size() > 1) {
          throw new InputException("the solution %s holds all trees; give no other file", name);
        }
        String origin = name.equals(Destination.STANDARD) ? "standard input" : name;
        origins.addAll(Collections.nCopies(reader.refutations().size() - origins.size(), origin));
      }
      if (!origins.isEmpty()) {
        return check(main, network, reader, origins, json);
      }
      line.with("k", solved.map(List::size).orElse(reader.count()));
      Cist cist =
          solved
              .map(trees -> Verifier.verify(network, trees, main.terminal))
              .orElseGet(() -> reader.verify(main.terminal));
      requireConditions(cist, reader.hasColours());
      certificate.ifPresent(destination -> save(cist, destination, main));
      line.with("status", "valid").with("valid", true);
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

  private Optional<ModelSolution> read(String name, Terminal terminal, TreeReader others) {
    Optional<ModelSolution> solution =
        name.equals(Destination.STANDARD)
            ? ModelSolution.read(terminal.in(), "stdin", others)
            : ModelSolution.read(Path.of(name), others);
    if (solution.isEmpty()
        && (conditions.model() != null || conditions.objective() != Objective.NONE)) {
      throw new InputException(
          "--model and --minimize name an exported model, but %s is no solution; leave them out",
          name);
    }
    return solution;
  }

  /** The options name the model as they do for {@code export}. Without any, its variables may. */
  private List<Tree> decode(ModelSolution solution, Solvers solvers, Network network) {
    Optional<List<Tree>> recognised =
        conditions.none() ? solution.trees(solvers, network) : Optional.empty();
    return recognised.orElseGet(
        () -> {
          Problem problem = conditions.problem(network, k == null ? 2 : k);
          return solution.trees(solvers.formulation(conditions.modelFor(problem)), problem);
        });
  }

  private void requireConditions(Cist cist, boolean fromColours) {
    int asked = k == null ? cist.k() : k;
    Optional<String> fault = conditions.problem(cist.network(), asked).fault(cist);
    if (fault.isPresent() && fromColours && asked == cist.k()) {
      throw new InputException(
          "the colours are valid, but do not fix the trees, and in those built from them %s; give"
              + " the edges to check this condition",
          fault.get());
    }
    if (fault.isPresent()) {
      throw new InvalidTreesException(fault.get());
    }
  }

  /** Prints a result for each refutation. The origins name their files. */
  private int check(
      Main main, Network network, TreeReader reader, List<String> origins, boolean json) {
    if (output != null) {
      throw new InputException("-o writes trees, and a refutation has none; leave it out");
    }
    boolean allValid = true;
    Iterator<String> origin = origins.iterator();
    for (StoredRefutation stored : reader.refutations()) {
      allValid &=
          RefutationReport.print(
              main.terminal,
              json,
              origin.next(),
              stored,
              Optional.of(network),
              () -> answering(reader.check(stored.refutation(), main.terminal)));
    }
    return allValid ? Exit.ANSWERED : Exit.INVALID;
  }

  /** Options ask a question, which the claim must then answer. */
  private Claim answering(Claim claim) {
    if (k != null || !conditions.none()) {
      Claim asked = conditions.problem(claim.network(), k == null ? claim.k() : k).denial();
      if (!claim.implies(asked)) {
        throw new InvalidRefutationException(
            "the refutation shows " + claim + ", which does not imply what was asked: " + asked);
      }
    }
    return claim;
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
}
