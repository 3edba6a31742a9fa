package org.cist.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cist.core.InputException;
import org.cist.core.Limit;
import org.cist.core.Network;
import org.cist.io.tabular.Entry;
import org.cist.io.tabular.Table;
import org.cist.io.tabular.TableFormat;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.jspecify.annotations.Nullable;

/** A table of diameters, with a row for each problem. One thread at a time may use it. */
public final class Tabulation {
  private final List<Problem> rows;

  /** None if it asks for the most trees. */
  private final List<Integer> counts;

  /** Those that were reached, row by row. */
  private final List<Cell> cells = new ArrayList<>();

  private @Nullable EvidenceFolder evidence;

  private Tabulation(List<Problem> rows, List<Integer> counts) {
    this.rows = List.copyOf(rows);
    this.counts = List.copyOf(counts);
    // A wrong number is refused before the first cell takes its time.
    rows.forEach(this::questions);
  }

  /**
   * With a column for each number of trees, which takes the place of the problems' own.
   *
   * @throws InputException if there is no number, or a problem cannot have one of them
   */
  public static Tabulation of(List<Problem> rows, List<Integer> counts) {
    if (counts.isEmpty()) {
      throw new InputException("a table needs at least one number of trees");
    }
    return new Tabulation(rows, counts.stream().distinct().toList());
  }

  /** With as many trees as can be found, from each problem's own k, and their diameter. */
  public static Tabulation ofMost(List<Problem> rows) {
    return new Tabulation(rows, List.of());
  }

  /**
   * Makes a folder for each cell's certificate and refutations, such as {@code torus-4x5-k2.json}.
   * A file of an earlier run gives way only to evidence that is at least as strong.
   *
   * @param inputs files that it must not replace
   */
  public Tabulation keepingEvidence(Path folder, Path... inputs) {
    evidence = new EvidenceFolder(folder, List.of(inputs), rows);
    return this;
  }

  private boolean most() {
    return counts.isEmpty();
  }

  private List<Problem> questions(Problem row) {
    return most() ? List.of(row) : counts.stream().map(row::withTrees).toList();
  }

  /**
   * Answers each cell anew. A proof is sought for each "none", and with a folder for each optimum.
   * However it ends, the cells so far can be rendered.
   *
   * @param budgets gives each cell its own. Cancelling one ends the table
   * @param listener hears each answer
   * @return whether each cell had its whole time
   */
  public boolean fill(Asker asker, Supplier<Budget> budgets, Consumer<Answer> listener) {
    Asker prover =
        asker.proving(
            result ->
                evidence != null
                    || result instanceof Result.Impossible
                    || asker.needsProof(result));
    cells.clear();
    for (int row = 0; row < rows.size(); row++) {
      for (Problem problem : questions(rows.get(row))) {
        Budget budget = budgets.get();
        Answer answer = most() ? prover.most(problem, budget) : prover.answer(problem, budget);
        cells.add(Cell.of(answer, most()));
        listener.accept(answer);
        boolean cancelled = budget.limitReached().equals(Optional.of(Limit.CANCELLED));
        if (evidence != null) {
          evidence.add(row, answer, budget.listener());
        }
        if (cancelled) {
          return false;
        }
      }
    }
    return true;
  }

  /** The outcome of each cell that was reached, row by row. */
  public List<Status> statuses() {
    return cells.stream().map(Cell::status).toList();
  }

  /** The table, with "unknown" in the cells that were not reached. */
  public String render(TableFormat format) {
    List<Object> heads = new ArrayList<>(List.of("Graph", "Vertices"));
    heads.addAll(most() ? List.of("Trees", "Diameter") : List.of());
    counts.forEach(k -> heads.add(Entry.typeset("k = " + k, "$k = " + k + "$")));
    Table table = new Table(heads).legend(legend(format));
    int next = 0;
    for (Problem row : rows) {
      List<Object> entries = new ArrayList<>(List.of(Entry.graph(row.network())));
      entries.add(row.network().vertexCount());
      for (; entries.size() < heads.size(); next++) {
        entries.addAll((next < cells.size() ? cells.get(next) : Cell.unknown(most())).entries());
      }
      table.row(entries);
    }
    return table.render(format);
  }

  /** How to read the cells. It ends the table in each format but CSV. */
  public String legend(TableFormat format) {
    boolean first = rows.stream().allMatch(row -> row.objective() == Objective.NONE);
    return "Each diameter is the largest of "
        + (first ? "the first" : "the best")
        + " verified trees found. "
        + (format == TableFormat.MD || format == TableFormat.TEX ? "Bold" : "A star")
        + (most() ? " marks a number proved largest, or a" : " marks a")
        + " diameter proved least."
        + bound()
        + dropped()
        + (rows.stream().anyMatch(Problem::requiresInner)
            ? " Only trees with the required inner vertices count."
            : "")
        + (cells.stream().anyMatch(Cell::periodic)
            ? " At most: a proved bound, for periodic trees that were checked on their quotient."
            : "")
        + (cells.stream().anyMatch(Cell::unchecked)
            ? " Unchecked: a solver's word, with no refutation that was checked."
            : "");
  }

  private String dropped() {
    List<String> names =
        rows.stream()
            .map(Problem::network)
            .filter(graph -> graph.droppedEdges() > 0)
            .map(Network::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? ""
        : " Repeated edges and loops are dropped from "
            + String.join(", ", names)
            + "; with them there may be more trees.";
  }

  private String bound() {
    List<OptionalInt> bounds = rows.stream().map(Problem::maxDiameter).distinct().toList();
    if (bounds.stream().allMatch(OptionalInt::isEmpty)) {
      return "";
    }
    return bounds.size() == 1
        ? " Only trees of diameter at most " + bounds.get(0).getAsInt() + " count."
        : " Only trees within their row's bound on the diameter count.";
  }
}
