package org.cist.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cist.core.Network;
import org.cist.experiments.Answer;
import org.cist.io.graphs.GraphNotes;
import org.cist.solver.Budget;
import org.cist.solver.augment.Augmentation;
import org.cist.solver.augment.LinkPlan;
import org.jspecify.annotations.Nullable;

/**
 * What {@code augment} prints of the links that it has found.
 *
 * @param links the links and their trees
 * @param priced their costs, if those were minimised and not their number
 * @param unit what follows a cost in text
 * @param notes the reader's, for a graph from a file
 * @param budget that of the search, which has just ended
 */
record LinkReport(
    Augmentation links,
    LinkPlan.@Nullable Priced priced,
    String unit,
    Optional<GraphNotes> notes,
    Budget budget) {
  String json() {
    Network network = links.network();
    List<List<String>> added =
        links.added().stream()
            .map(ends -> List.of(network.label(ends.get(0)), network.label(ends.get(1))))
            .toList();
    JsonLine line =
        JsonLine.about(network)
            .with("k", links.cist().k())
            .with("status", "found")
            .with("added", added);
    if (priced != null) {
      line.with("addedCosts", priced.costs().stream().map(LinkReport::plain).toList())
          .with("cost", plain(priced.cost()))
          .with("costBound", plain(priced.costBound()))
          .with("costBoundChecked", false);
    }
    line.with("linksNeeded", links.linksNeeded())
        .with("optimal", optimal())
        .with("diameters", links.cist().diameters());
    if (!optimal()) {
      budget
          .limitReached()
          .ifPresent(end -> line.with("limit", end.name().toLowerCase(Locale.ROOT)));
    }
    notes.ifPresent(
        read -> line.with("droppedEdges", read.droppedEdges()).with("notes", read.notes()));
    return line.with("seconds", BigDecimal.valueOf(Math.round(budget.elapsedSeconds() * 1e4), 4))
        .toString();
  }

  String text() {
    Network network = links.network();
    List<List<Long>> added = links.added();
    String head =
        String.format(
            Locale.ROOT,
            "%s: %s %s [%,d vertices, %,d edges, %.2f s]",
            network.name(),
            added.isEmpty()
                ? "needs no new link for"
                : added.size()
                    + (added.size() == 1 ? " new link" : " new links")
                    + bound()
                    + " for",
            Answer.describe(links.cist())
                + notes.flatMap(GraphNotes::assumption).map(how -> "; " + how).orElse(""),
            network.vertexCount(),
            network.edgeCount(),
            budget.elapsedSeconds());
    StringBuilder text = new StringBuilder(Terminal.oneLine(head));
    for (int i = 0; i < added.size(); i++) {
      List<Long> ends = added.get(i);
      text.append("\n  ")
          .append(
              Terminal.oneLine(network.label(ends.get(0)) + " -- " + network.label(ends.get(1))))
          .append(priced == null ? "" : ": " + shown(priced.costs().get(i)));
    }
    return text.toString();
  }

  private boolean optimal() {
    return priced == null ? links.optimal() : priced.optimal();
  }

  private String bound() {
    String stop = !optimal() && budget.exhausted() ? "; " + budget.stopReason() : "";
    if (priced == null) {
      return optimal() ? " (proved fewest)" : " (lower bound " + links.linksNeeded() + stop + ")";
    }
    return " at a cost of %s (%slower bound %s, not checked%s)"
        .formatted(
            shown(priced.cost()), optimal() ? "cheapest: " : "", shown(priced.costBound()), stop);
  }

  private String shown(BigDecimal cost) {
    return plain(cost).toPlainString() + unit;
  }

  /** Without zeros after the point, and without an exponent if it is whole. */
  private static BigDecimal plain(BigDecimal cost) {
    BigDecimal bare = cost.stripTrailingZeros();
    return bare.setScale(Math.max(0, bare.scale()));
  }
}
