package org.cist.experiments;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.SymmetricColouring;
import org.cist.core.Tree;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.io.graphs.GraphNotes;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * A problem with the evidence either way, and all that is reported about it. An {@link Asker} gives
 * it, and it does not change.
 */
public final class Answer {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final Problem problem;
  private final Network network;
  private final int k;
  private final Result result;
  private final double seconds;
  private List<Map.Entry<String, Object>> details = List.of();
  private String remark = "";
  private Result denied;
  private @Nullable CheckedRefutation refutation;
  private @Nullable GraphNotes read;

  private Answer(Problem problem, Result result, double seconds) {
    this.problem = problem;
    this.network = problem.network();
    this.k = problem.k();
    this.result = result;
    this.seconds = seconds;
    this.denied = result;
    this.refutation = proofOf(result);
  }

  private static @Nullable CheckedRefutation proofOf(Result denied) {
    return denied instanceof Result.Impossible ? denied.refutation().orElse(null) : null;
  }

  /** As {@link #of(Budget, Problem, Result)}, for the problem {@link Problem#behind} the result. */
  public static Answer of(Budget budget, Network network, int k, Result result) {
    return of(budget, Problem.behind(network, k, result), result);
  }

  /**
   * For work that ends at this moment, on a budget that began with it.
   *
   * @throws SolverException if the result is about another problem
   */
  public static Answer of(Budget budget, Problem problem, Result result) {
    Answer answer = new Answer(problem, problem.accept(result), budget.elapsedSeconds());
    return result instanceof Result.Unknown
        ? budget
            .limitReached()
            .map(limit -> answer.with("limit", limit.name().toLowerCase(Locale.ROOT)))
            .orElse(answer)
        : answer;
  }

  /** What it answers. For the most trees, its k is the number found. */
  public Problem problem() {
    return problem;
  }

  /** The verified trees, if any were found. */
  public Optional<Cist> trees() {
    return result instanceof Result.Found found ? Optional.of(found.cist()) : Optional.empty();
  }

  /**
   * The checked "no": of the problem, or for the most trees, of one tree more. It is empty where
   * the {@link #denial} is a solver's word, or there is none.
   */
  public Optional<CheckedRefutation> refutation() {
    return Optional.ofNullable(refutation);
  }

  /** The checked refutation of any better trees, if it has trees and they are so proved optimal. */
  public Optional<CheckedRefutation> optimality() {
    return result instanceof Result.Found found && found.optimalChecked()
        ? found.refutation()
        : Optional.empty();
  }

  /** The graph. */
  public Network network() {
    return network;
  }

  /** The number of trees. */
  public int k() {
    return k;
  }

  /** What the solver has returned, with its reason or its bound. */
  public Result result() {
    return result;
  }

  /** The kind of its result. */
  public Status status() {
    return Status.of(result);
  }

  /** The "impossible" that it reports: its result, or that of one tree more. */
  public Optional<Result.Impossible> denial() {
    return denied instanceof Result.Impossible no ? Optional.of(no) : Optional.empty();
  }

  private Answer copy() {
    Answer copy = new Answer(problem, result, seconds);
    copy.details = details;
    copy.remark = remark;
    copy.denied = denied;
    copy.refutation = refutation;
    copy.read = read;
    return copy;
  }

  /** With one more field for {@link #fields}. */
  public Answer with(String field, Object value) {
    Answer more = copy();
    more.details = new ArrayList<>(details);
    more.details.add(Map.entry(field, value));
    return more;
  }

  /** With more words for {@link #text}. */
  public Answer remarking(String words) {
    Answer more = copy();
    more.remark = remark + "; " + words;
    return more;
  }

  /**
   * For a graph from a file: with the fields {@code droppedEdges} and {@code notes}. Where a table
   * was read by an assumption, the text of an "impossible" says so.
   */
  public Answer withNotes(GraphNotes notes) {
    Answer more = copy();
    more.read = notes;
    return more;
  }

  /**
   * If it has trees, with what is known of one tree more: that is impossible, or unknown.
   *
   * @throws SolverException if it is impossible for another graph, more trees or other conditions
   */
  public Answer withOneMore(Result next) {
    if (!(result instanceof Result.Found)) {
      return this;
    }
    boolean largest = next instanceof Result.Impossible;
    String why = (k + 1) + " trees: " + reason(next);
    Answer most =
        with("provedLargest", largest)
            .with("next", why)
            .remarking((largest ? "proved largest; " : "not proved largest; ") + why);
    most.denied = largest ? problem.withTrees(k + 1).accept(next) : next;
    most.refutation = proofOf(most.denied);
    return most;
  }

  /**
   * If it has trees, with the field {@code trees}: for each tree its edges, as the names of a
   * parent and its child.
   */
  public Answer withTrees() {
    return trees()
        .map(cist -> with("trees", cist.trees().stream().map(this::edges).toList()))
        .orElse(this);
  }

  private List<List<String>> edges(Tree tree) {
    return IntStream.range(0, network.order())
        .filter(v -> tree.parent(v) != v)
        .mapToObj(v -> List.of(network.label(tree.parent(v)), network.label(v)))
        .toList();
  }

  /** Gives each field of its JSON line in order: a string, a number, a boolean, a list or a map. */
  public void fields(BiConsumer<String, Object> field) {
    field.accept("graph", network.name());
    field.accept("vertices", network.vertexCount());
    field.accept("edges", network.edgeCount());
    field.accept("k", k);
    field.accept("status", status().id());
    if (result instanceof Result.Found found) {
      measures(found.cist(), field);
      field.accept("optimal", found.optimal());
      field.accept("optimalChecked", found.optimalChecked());
      if (found.objective() == Objective.RADIUS) {
        boolean whole = found.cist().periodic().isEmpty();
        field.accept(whole ? "radius" : "radiusAtMost", radius(found));
      }
      field.accept("lowerBound", found.lowerBound());
      found.cist().symmetry().ifPresent(pattern -> field.accept("symmetry", sizes(pattern)));
    } else {
      field.accept("reason", reason(result));
      field.accept("optimal", false);
      field.accept("optimalChecked", false);
    }
    details.forEach(detail -> field.accept(detail.getKey(), detail.getValue()));
    notes()
        .ifPresent(
            notes -> {
              field.accept("droppedEdges", notes.droppedEdges());
              field.accept("notes", notes.notes());
            });
    denial().ifPresent(no -> field.accept("checked", refutation != null));
    field.accept("seconds", BigDecimal.valueOf(Math.round(seconds * 1e4), 4));
  }

  private static Map<String, Integer> sizes(SymmetricColouring pattern) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("order", pattern.order());
    sizes.put("orbits", pattern.orbits());
    return sizes;
  }

  /** Those of its file, or else what its family has dropped. */
  private Optional<GraphNotes> notes() {
    long dropped = network.droppedEdges();
    if (read != null || dropped == 0) {
      return Optional.ofNullable(read);
    }
    String note = "dropped " + dropped + " repeated edges or loops of the family's definition";
    return Optional.of(new GraphNotes(dropped, List.of(note), Optional.of(note)));
  }

  /** One line for people. */
  public String text() {
    String outcome = status().id() + " for k = " + k + ": " + reason(result);
    if (result instanceof Result.Found found) {
      boolean radius = found.objective() == Objective.RADIUS;
      outcome =
          "found "
              + describe(found.cist())
              + (radius && found.cist().periodic().isEmpty() ? ", radius " + radius(found) : "")
              + (found.optimal()
                  ? found.optimalChecked() ? " (proved optimal)" : " (optimal, not checked)"
                  : " (lower bound " + found.lowerBound() + ")")
              + found.cist().symmetry().map(pattern -> ", under " + pattern).orElse("");
    }
    String assumed =
        denial()
            .flatMap(no -> notes())
            .flatMap(GraphNotes::assumption)
            .map(how -> "; " + how)
            .orElse("");
    String line =
        String.format(
            Locale.ROOT,
            "%s: %s%s%s [%,d vertices, %,d edges, %.2f s]",
            network.name(),
            outcome,
            remark + assumed,
            refutation != null ? "; checked" : denial().isPresent() ? "; not checked" : "",
            network.vertexCount(),
            network.edgeCount(),
            seconds);
    // Users' names may hold line breaks or escape codes.
    return CONTROL.matcher(line).replaceAll(" ");
  }

  @Override
  public String toString() {
    return text();
  }

  private static int radius(Result.Found found) {
    return Objective.RADIUS.valueAt(found.cist().diameterAtMost());
  }

  /**
   * Gives the field {@code diameters}; for periodic trees, {@code checkedOn} and {@code
   * diameterAtMost}.
   */
  public static void measures(Cist cist, BiConsumer<String, Object> field) {
    cist.periodic().ifPresent(colouring -> field.accept("checkedOn", "quotient"));
    field.accept(
        cist.periodic().isEmpty() ? "diameters" : "diameterAtMost", cist.diametersAtMost());
  }

  /** Such as "2 CIST, diameters 19, 19". */
  public static String describe(Cist cist) {
    return cist.k()
        + (cist.periodic().isEmpty()
            ? " CIST, diameters "
            : " CIST, checked on the quotient, diameters at most ")
        + cist.diametersAtMost().stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  private static String reason(Result result) {
    return result instanceof Result.Impossible impossible
        ? impossible.reason()
        : result instanceof Result.Unknown unknown ? unknown.reason() : "";
  }
}
