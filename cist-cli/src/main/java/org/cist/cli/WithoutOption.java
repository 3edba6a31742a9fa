package org.cist.cli;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.experiments.Asker;
import org.cist.experiments.Census;
import org.cist.experiments.Removals;
import org.cist.io.graphs.GraphNotes;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --without} of {@code solve}. */
final class WithoutOption {
  @Option(
      names = "--without",
      paramLabel = "link|vertex",
      description = "Answer for the graph less each link, or less each vertex, in turn.")
  private @Nullable Part part;

  private enum Part {
    LINK,
    VERTEX
  }

  /** The smaller graphs, and the census that asks them. */
  record Plan(Removals graphs, Census census) {}

  boolean asked() {
    return part != null;
  }

  /** Reads the one graph of a source. With {@code most}, the problem's k is the fewest. */
  Plan plan(GraphSource source, Function<Network, Problem> problem, Asker asker, boolean most) {
    Network network = source.next().orElseThrow();
    Optional<GraphNotes> notes = source.notes();
    if (source.next().isPresent()) {
      throw new InputException("--without takes one graph, and the input holds several");
    }
    Problem whole = problem.apply(network);
    Removals graphs = part == Part.LINK ? Removals.ofLinks(whole) : Removals.ofVertices(whole);
    BiFunction<Network, Budget, Answer> question =
        (graph, budget) ->
            most ? graphs.most(asker, graph, budget) : graphs.answer(asker, graph, budget);
    return new Plan(
        graphs, Census.of(question.andThen(answer -> notes.map(answer::withNotes).orElse(answer))));
  }
}
