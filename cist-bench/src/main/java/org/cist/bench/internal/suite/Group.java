package org.cist.bench.internal.suite;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cist.bench.internal.json.Value;
import org.cist.bench.internal.rows.Digest;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.bench.internal.run.PortableGraph;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.solver.Objective;
import org.cist.solver.Problem;

/**
 * The questions that one item of "instances" asks about each of its graphs.
 *
 * @param name the user's label, or empty
 * @param trees the values of k
 * @param inner for the first trees, the names of the vertices that must be inner
 * @param bounds the values of the largest diameter, or none
 * @param objective what to minimise
 */
record Group(
    String name,
    List<Long> trees,
    List<List<String>> inner,
    List<Long> bounds,
    Objective objective) {

  /** One question about one graph. */
  record Member(String title, SuiteInstance instance, PortableGraph source) {}

  static Group read(Value json) {
    return new Group(
        json.optional("name").map(Value::text).orElse(""),
        json.optional("k")
            .map(value -> Numbers.of(value, 1, Problem.MAX_TREES))
            .orElse(List.of(2L)),
        json.optional("inner").map(Value::list).orElse(List.of()).stream()
            .map(tree -> tree.list().stream().map(Value::text).toList())
            .toList(),
        json.optional("maxDiameter")
            .map(value -> Numbers.of(value, 0, Integer.MAX_VALUE))
            .orElse(List.of()),
        json.optional("minimize").map(SuiteInstance::objective).orElse(Objective.NONE));
  }

  void forEach(GraphList.Entry graph, Consumer<Member> action) {
    Network network = graph.network();
    String hash = Digest.of(network);
    List<List<Integer>> ids =
        inner.stream()
            .map(tree -> tree.stream().map(label -> (int) network.vertex(label)).toList())
            .toList();
    for (long k : trees) {
      if (ids.size() > k) {
        throw new InputException("\"inner\" has lists for %d trees, but k is %d", ids.size(), k);
      }
      for (int i = 0; i < Math.max(1, bounds.size()); i++) {
        SuiteInstance instance =
            new SuiteInstance(
                graph.name(),
                hash,
                network.order(),
                network.edgeCount().intValueExact(),
                (int) k,
                ids,
                bounds.isEmpty() ? null : Integer.valueOf(bounds.get(i).intValue()),
                objective);
        action.accept(new Member(title(instance), instance, graph.source()));
      }
    }
  }

  private String title(SuiteInstance instance) {
    StringJoiner words = new StringJoiner(", ", name.isEmpty() ? "" : name + ": ", "");
    words.add(instance.graph()).add("k = " + instance.k());
    if (!instance.inner().isEmpty()) {
      words.add(
          inner.stream()
              .map(tree -> "{" + String.join(",", tree) + "}")
              .collect(Collectors.joining(" ", "inner ", "")));
    }
    if (instance.maxDiameter() != null) {
      words.add("diameter at most " + instance.maxDiameter());
    }
    if (objective != Objective.NONE) {
      words.add("least " + instance.minimize());
    }
    return words.toString();
  }
}
