package org.cist.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Routes;
import org.cist.core.Tree;
import org.cist.solver.Constructions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "route",
    description = "Print the k openly disjoint paths between two vertices.",
    footer = {
      "  cist route dualcube:32 0 0b1011011",
      "  cist route dualcube:5 0 511 --avoid 1",
      "  cist route trees.json Oslo Bern --avoid Oslo,Riga"
    })
final class RouteCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      index = "0",
      paramLabel = "GRAPH|CERTIFICATE",
      description = "A family that `build` covers, at any size, or a file of one certificate.")
  private String source = "";

  @Parameters(
      index = "1",
      paramLabel = "FROM",
      description = "A name. Where vertices are numbered, decimal or 0b binary.")
  private String from = "";

  @Parameters(index = "2", paramLabel = "TO")
  private String to = "";

  @Option(
      names = "--avoid",
      paramLabel = "VERTEX|U,V",
      description =
          "Print only the shortest path that survives the failure of this vertex or edge.")
  private List<String> failures = new ArrayList<>();

  @Option(names = "--json", description = "Print {\"paths\":[[FROM,...,TO],...]}.")
  private boolean json;

  @Mixin private MethodOptions method;
  @Mixin private BudgetOptions limits;

  @Override
  public Integer call() {
    Cist stored = TreeSource.isFamily(source) ? null : read();
    Network network = stored == null ? Families.graph(source) : stored.network();
    long start = network.vertex(from);
    long end = network.vertex(to);
    List<long[]> failed =
        failures.stream().map(text -> failure(network, text, start, end)).toList();
    List<Tree> trees =
        stored != null
            ? stored.trees()
            : Constructions.trees(
                network, method.k(network), method.method(), method.subproblems(limits, main));
    Routes routes = Routes.between(network, trees, start, end);
    for (long[] failure : failed) {
      routes =
          failure.length == 1
              ? routes.avoiding(failure[0])
              : routes.avoiding(failure[0], failure[1]);
    }
    if (routes.paths().isEmpty()) {
      main.terminal.note(
          "each tree's path meets a failure, though the graph may have another; "
              + trees.size()
              + " trees are sure to survive only "
              + (trees.size() - 1));
      return Exit.UNKNOWN;
    }
    print(network, failed.isEmpty() ? routes.paths() : List.of(routes.shortest().orElseThrow()));
    return Exit.ANSWERED;
  }

  private Cist read() {
    if (method.anyGiven()) {
      throw new InputException(
          "a certificate has its own trees; -k, --method, --solver and --model are for a family");
    }
    return TreeSource.certificate(source, main.terminal);
  }

  private static long[] failure(Network network, String text, long start, long end) {
    long[] failure = VertexNames.list(network, text);
    if (failure.length > 2 || (failure.length == 2 && !network.adjacent(failure[0], failure[1]))) {
      throw new InputException(
          "--avoid takes a vertex or an edge U,V, and '%s' is neither in %s", text, network.name());
    }
    if (failure.length == 1 && (failure[0] == start || failure[0] == end)) {
      throw new InputException("no path can avoid %s, which is one of its ends", text);
    }
    return failure;
  }

  private void print(Network network, List<List<Long>> paths) {
    List<List<String>> named =
        paths.stream().map(path -> path.stream().map(network::label).toList()).toList();
    if (json) {
      boolean numbered =
          network.family().isPresent()
              && paths.stream()
                  .flatMap(List::stream)
                  .allMatch(v -> network.label(v).equals(v.toString()));
      main.terminal.result(new JsonLine().with("paths", numbered ? paths : named).toString());
    } else {
      named.forEach(
          path ->
              main.terminal.result(
                  Terminal.oneLine((path.size() - 1) + " edges: " + String.join(" -> ", path))));
    }
  }
}
