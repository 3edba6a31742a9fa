package org.cist.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.solver.Budget;
import org.cist.solver.MostTrees;
import org.cist.solver.Objective;
import org.cist.solver.Result;

/**
 * The result for one graph, as a line of text or of JSON.
 *
 * @param network the graph
 * @param k the number of trees
 * @param result what was found
 * @param seconds the time taken
 * @param details more fields for the JSON line
 * @param remark more words for the text line
 * @param denial the "impossible" that it reports: its result, or that of one tree more
 */
record Answer(
    Network network,
    int k,
    Result result,
    double seconds,
    Map<String, Object> details,
    String remark,
    Optional<Result.Impossible> denial) {
  /** For work that ends now, on a budget that began with it. */
  static Answer of(Budget budget, Network network, int k, Result result) {
    Answer answer =
        new Answer(network, k, result, budget.elapsedSeconds(), Map.of(), "", denial(result));
    return budget
        .limitReached()
        .filter(limit -> result instanceof Result.Unknown)
        .map(limit -> answer.with("limit", limit.name().toLowerCase(Locale.ROOT)))
        .orElse(answer);
  }

  private static Optional<Result.Impossible> denial(Result result) {
    return result instanceof Result.Impossible no ? Optional.of(no) : Optional.empty();
  }

  /** Whether it says "impossible" on a solver's word alone. */
  boolean unchecked() {
    return denial.filter(no -> no.refutation().isEmpty()).isPresent();
  }

  Answer with(String field, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.put(field, value);
    return new Answer(network, k, result, seconds, more, remark, denial);
  }

  Answer remarking(String words) {
    return new Answer(network, k, result, seconds, details, remark + "; " + words, denial);
  }

  /** For {@code -k max}: adds what is known of one tree more. */
  Answer asMost(MostTrees most) {
    String why = (most.k() + 1) + " trees: " + reason(most.next());
    return result instanceof Result.Found
        ? new Answer(network, k, result, seconds, details, remark, denial(most.next()))
            .with("provedLargest", most.provedLargest())
            .with("next", why)
            .remarking((most.provedLargest() ? "proved largest; " : "not proved largest; ") + why)
        : this;
  }

  String json() {
    JsonLine line = JsonLine.about(network).with("k", k).with("status", status());
    if (result instanceof Result.Found found) {
      line.with("diameters", found.cist().diameters())
          .with("optimal", found.optimal())
          .with("optimalChecked", found.optimalChecked());
      if (found.objective() == Objective.RADIUS) {
        line.with("radius", found.cist().radius());
      }
      line.with("lowerBound", found.lowerBound());
    } else {
      line.with("reason", reason(result)).with("optimal", false).with("optimalChecked", false);
    }
    details.forEach(line::with);
    denial.ifPresent(no -> line.with("checked", !unchecked()));
    return line.with("seconds", BigDecimal.valueOf(Math.round(seconds * 1e4), 4)).toString();
  }

  String text() {
    String outcome = status() + " for k = " + k + ": " + reason(result);
    if (result instanceof Result.Found found) {
      boolean radius = found.objective() == Objective.RADIUS;
      outcome =
          "found "
              + describe(found.cist())
              + (radius ? ", radius " + found.cist().radius() : "")
              + (found.optimal()
                  ? found.optimalChecked() ? " (proved optimal)" : " (optimal, not checked)"
                  : " (lower bound " + found.lowerBound() + ")");
    }
    return Terminal.oneLine(
        String.format(
            Locale.ROOT,
            "%s: %s%s [%,d vertices, %,d edges, %.2f s]",
            network.name(),
            outcome,
            remark + (denial.isEmpty() ? "" : unchecked() ? "; not checked" : "; checked"),
            network.vertexCount(),
            network.edgeCount(),
            seconds));
  }

  /** Such as "2 CIST, diameters 19, 19". */
  static String describe(Cist cist) {
    return cist.k()
        + " CIST, diameters "
        + cist.diameters().stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  private String status() {
    return Status.of(result).id();
  }

  static String reason(Result result) {
    return result instanceof Result.Impossible impossible
        ? impossible.reason()
        : result instanceof Result.Unknown unknown ? unknown.reason() : "";
  }
}
