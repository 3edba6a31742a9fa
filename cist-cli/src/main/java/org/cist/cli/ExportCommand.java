package org.cist.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.InputException;
import org.cist.core.refutation.Refutation;
import org.cist.solver.LinearFormulation;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.cist.solver.linear.LinearModel;
import org.cist.solver.linear.ModelFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "export",
    description =
        "Write the linear model of a problem, for any solver that reads LP or MPS; or the clauses"
            + " of a problem or a refutation, as DIMACS and DRAT.",
    footer = {
      "  cist export hypercube:4 --model paper --minimize radius -o q4.lp",
      "  cist export dualcube:4 --model layered --max-diameter 16 -o f4.mps",
      "  cist export no.json -o no.cnf"
    })
final class ExportCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private GraphArgument graph;

  @Option(
      names = "-k",
      paramLabel = "K",
      converter = TreeCount.class,
      description = "The number of trees. Default: 2.")
  private @Nullable Integer k;

  @Mixin private ProblemOptions conditions;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.lp|.mps|.cnf",
      description = "The file; its ending gives the format. - is standard output.")
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "lp|mps|cnf",
      description = "The format, whatever the ending. Default for standard output: lp.")
  private @Nullable String to;

  @Override
  public Integer call() {
    Destination output = Destination.of(main.terminal, file, graph.inputs());
    String name = output.formatName(to, "lp");
    if (name.toLowerCase(Locale.ROOT).endsWith(".cnf")) {
      exportClauses(new CnfExport(main.terminal, output, graph.inputs()));
      return Exit.ANSWERED;
    }
    ModelFormat format =
        Arrays.stream(ModelFormat.values())
            .filter(each -> name.toUpperCase(Locale.ROOT).endsWith("." + each.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "cannot tell the format of %s; end its name in .lp or .mps, or .cnf for"
                            + " clauses",
                        name));
    Problem problem = problem();
    Solvers solvers = main.choice.solvers();
    String id = solvers.formulationId(conditions.modelFor(problem));
    LinearFormulation formulation = solvers.formulation(id);
    LinearModel model = formulation.model(problem);
    output.write(out -> format.write(model, ModelHead.of(problem, id, formulation), out));
    main.terminal.result(
        String.format(
            Locale.ROOT,
            "%s: the %s model, with %,d variables, %,d constraints and %,d non-zeros",
            output,
            id,
            model.variableCount(),
            model.constraintCount(),
            model.nonZeros()));
    if (formulation.refines()) {
      main.terminal.note(
          "this is the model before any refinement: without a solution there are no trees, but a"
              + " solution need not be trees");
    }
    return Exit.ANSWERED;
  }

  private Problem problem() {
    return conditions.problem(graph.one(main.terminal), k == null ? 2 : k);
  }

  private void exportClauses(CnfExport export) {
    Optional<Refutation> refutation =
        graph.isRegularFile()
            ? export.refutationIn(Path.of(graph.inputs().get(0)))
            : Optional.empty();
    if (refutation.isPresent()) {
      if (k != null || !conditions.none()) {
        throw new InputException("a refutation has its own k and conditions, so give none");
      }
      export.write(refutation.get());
      return;
    }
    if (conditions.model() != null) {
      throw new InputException(
          "clauses take no --model: they have layers with --max-diameter, and else colours alone");
    }
    export.write(problem());
  }
}
