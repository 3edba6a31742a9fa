package org.cist.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.solver.Construction;
import org.cist.solver.Constructions;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Result;
import org.cist.solver.Subproblems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "build",
    description = "Construct trees for a graph of a family, and verify them.",
    footer = {
      "  cist build dualcube:8 -o f8.json",
      "  cist build dualcube:5 --method enhanced --solver choco",
      "  cist build dualcube:9 -k max --json"
    })
final class BuildCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "GRAPH",
      completionCandidates = Offered.Constructed.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String graph = "";

  @Mixin private MethodOptions method;
  @Mixin private BudgetOptions limits;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    if (!Families.looksLikeName(graph)) {
      throw new InputException(
          "build takes a family (%s), not '%s'; `cist solve` takes files",
          Families.usages(), graph);
    }
    Network network = Families.graph(graph);
    return output.run(main, List.of(), answers -> answers.add(build(network)));
  }

  private Answer build(Network network) {
    int k = method.k(network);
    Optional<String> name =
        Optional.ofNullable(method.method())
            .or(() -> Constructions.preferred(network, k).map(Construction::method));
    Subproblems solver = method.subproblems(limits, main);
    Result result = Constructions.build(network, k, method.method(), solver);
    Answer answer = Answer.of(solver.budget(), network, k, result);
    Answer named = name.map(known -> answer.with("method", known)).orElse(answer);
    return method.most() ? named.withOneMore(oneMore(network, k)) : named;
  }

  private Result oneMore(Network network, int k) {
    String unknown =
        method.method() == null ? "no construction gives them" : "that method does not give them";
    return Optional.of(k + 1)
        .filter(more -> more <= Problem.MAX_TREES)
        .flatMap(more -> QuickReasons.find(Problem.of(network, more)))
        .map(Result.class::cast)
        .orElse(new Result.Unknown(unknown));
  }
}
