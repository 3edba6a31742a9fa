package org.cist.experiments;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.TreeShape;
import org.cist.core.Verifier;
import org.cist.solver.Budget;
import org.cist.solver.Incumbent;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;

/**
 * A problem's graph less each link, or less each vertex, in turn. Each smaller graph is asked the
 * problem's question; a missing vertex is no longer required to be inner. Any thread may ask, so it
 * can feed a {@link Census}.
 *
 * <pre>{@code
 * Removals links = Removals.ofLinks(Problem.of(network, 2));
 * for (Network smaller : links) {
 *   System.out.println(links.answer(asker, smaller, Budget.unlimited()));
 * }
 * }</pre>
 */
public final class Removals implements Iterable<Network> {
  /** So many of the latest answers are tried before a search. */
  private static final int REMEMBERED = 16;

  private final Problem whole;

  /** For each removal the ends of a link, or twice a vertex. */
  private final int[] ends;

  /** Trees of the whole graph. */
  private final Deque<List<TreeShape>> known = new ArrayDeque<>();

  private Removals(Problem whole, IntStream ends) {
    this.whole = whole;
    this.ends = ends.toArray();
  }

  /**
   * Less each link, in the order of the ids of their ends.
   *
   * @throws InputException if the graph has no link, or is too large to store
   */
  public static Removals ofLinks(Problem whole) {
    StoredNetwork graph = StoredNetwork.of(whole.network());
    if (graph.edgeCount().signum() == 0) {
      throw new InputException("%s has no link to leave out", graph.name());
    }
    return new Removals(
        whole,
        IntStream.range(0, graph.order())
            .flatMap(
                v ->
                    IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
                        .map(graph::head)
                        .filter(u -> v < u)
                        .flatMap(u -> IntStream.of(v, u))));
  }

  /**
   * Less each vertex, in the order of their ids.
   *
   * @throws InputException if the graph has one vertex, or is too large to store
   */
  public static Removals ofVertices(Problem whole) {
    StoredNetwork graph = StoredNetwork.of(whole.network());
    if (graph.order() == 1) {
      throw new InputException("%s has one vertex, and nothing is left without it", graph.name());
    }
    return new Removals(whole, IntStream.range(0, 2 * graph.order()).map(i -> i / 2));
  }

  /** The number of smaller graphs. */
  public int size() {
    return ends.length / 2;
  }

  /** Each graph is made as it is asked for, and named as in "ring.txt without a -- b". */
  @Override
  public Iterator<Network> iterator() {
    return IntStream.range(0, size())
        .<Network>mapToObj(i -> new SmallerGraph(whole.network(), ends[2 * i], ends[2 * i + 1]))
        .iterator();
  }

  /**
   * The answer for one of these graphs, with the fields {@code without} and {@code reused}. Unless
   * something is minimised, earlier trees that survive are verified on it, and save the search.
   */
  public Answer answer(Asker asker, Network smaller, Budget budget) {
    SmallerGraph graph = own(smaller);
    Problem problem = problem(graph);
    Optional<Answer> reused = reuse(graph, problem, budget);
    Answer answer = reused.orElseGet(() -> asker.answer(problem, budget));
    if (reused.isEmpty() && whole.objective() == Objective.NONE) {
      answer.trees().flatMap(graph::lifted).ifPresent(this::remember);
    }
    return answer.with("without", graph.missing()).with("reused", reused.isPresent());
  }

  /** As {@link #answer}, for as many trees as can be found. Each graph gets a search. */
  public Answer most(Asker asker, Network smaller, Budget budget) {
    SmallerGraph graph = own(smaller);
    return asker
        .most(problem(graph), budget)
        .with("without", graph.missing())
        .with("reused", false);
  }

  private SmallerGraph own(Network smaller) {
    if (smaller instanceof SmallerGraph graph && graph.isPartOf(whole.network())) {
      return graph;
    }
    throw new IllegalArgumentException(smaller.name() + " is not one of these graphs");
  }

  private Problem problem(SmallerGraph graph) {
    Problem problem = Problem.of(graph, whole.k()).minimizing(whole.objective());
    for (int i = 0; i < whole.k() && whole.requiresInner(); i++) {
      problem =
          problem.withInner(
              i, whole.inner(i).stream().filter(graph::keeps).mapToLong(graph::id).toArray());
    }
    return whole.maxDiameter().isEmpty()
        ? problem
        : problem.withMaxDiameter(whole.maxDiameter().getAsInt());
  }

  private Optional<Answer> reuse(SmallerGraph graph, Problem problem, Budget budget) {
    Incumbent incumbent = new Incumbent(problem, budget);
    for (List<TreeShape> trees : remembered()) {
      graph
          .surviving(trees)
          .map(rest -> Verifier.verify(graph, rest))
          .ifPresent(incumbent::consider);
      if (incumbent.finished()) {
        return Optional.of(Answer.of(budget, problem, incumbent.result(new Result.Unknown(""))));
      }
    }
    return Optional.empty();
  }

  private synchronized List<List<TreeShape>> remembered() {
    return List.copyOf(known);
  }

  private synchronized void remember(List<TreeShape> trees) {
    known.addFirst(trees);
    if (known.size() > REMEMBERED) {
      known.removeLast();
    }
  }
}
