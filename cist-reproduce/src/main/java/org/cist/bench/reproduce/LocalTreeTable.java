package org.cist.bench.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InvalidTreesException;
import org.cist.core.Tree;
import org.cist.dualcube.clusters.LocalTrees;
import org.cist.dualcube.published.internal.Appendix;
import org.cist.dualcube.published.internal.TableRow;
import org.cist.io.tabular.Entry;
import org.cist.io.tabular.Table;

/**
 * The local trees of T_1 or T_2, in the layout of the paper's appendix.
 *
 * @param marked the rows that differ from the printed ones by a repair
 * @param origin a sentence on where the rows come from
 */
record LocalTreeTable(int tree, List<TableRow> rows, List<TableRow> marked, String origin) {
  static LocalTreeTable repaired(Appendix appendix, int tree) {
    return new LocalTreeTable(
        tree,
        appendix.repaired(tree),
        appendix.repairs(),
        "From Lalou, Mbarek, Skender and Togni. Rows marked with an asterisk are inferred repairs,"
            + " not the authors'.");
  }

  /**
   * The table of freshly solved trees, which must pass the check that the printed rows get.
   *
   * @throws InvalidTreesException if a row does not
   */
  static LocalTreeTable solved(LocalTrees local, int tree) {
    List<TableRow> rows = new ArrayList<>();
    for (int cluster = 0; cluster < local.trees().size(); cluster++) {
      Tree each = local.trees().get(cluster);
      List<Integer> parents =
          IntStream.range(0, TableRow.SIZE).mapToObj(v -> (int) each.parent(v)).toList();
      int root =
          IntStream.range(0, TableRow.SIZE)
              .filter(v -> parents.get(v) == v)
              .findFirst()
              .orElseThrow();
      TableRow row =
          new TableRow(tree, cluster, LemmaClaims.generators(tree, cluster, 0), root, parents);
      List<String> faults = RowFaults.of(row);
      if (!faults.isEmpty()) {
        throw new InvalidTreesException(
            "the solved T_" + tree + " in " + Findings.cluster(cluster) + ": " + faults.get(0));
      }
      rows.add(row);
    }
    return new LocalTreeTable(
        tree, rows, List.of(), "Solved afresh, with the generators of the paper.");
  }

  static String parents(TableRow row) {
    return "(" + commas(row.parents()) + ")";
  }

  private static String commas(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  Table forPeople() {
    String trees = "$T_" + tree + "(\\mathcal{C})$";
    String plain = "T" + "₁₂".charAt(tree - 1) + "(C)";
    String legend = "Local trees %s in the clusters of %s. A superscript is the class. %s";
    Table table =
        new Table(
                List.of(
                    Entry.typeset("C", "$\\mathcal{C}$"),
                    "Generators",
                    "Center",
                    Entry.typeset("Tree " + plain, "Tree " + trees)))
            .words(4)
            .legend(
                Entry.typeset(
                    legend.formatted(plain, "F₅", origin),
                    legend.formatted(trees, "$F_5$", origin)));
    for (TableRow row : rows) {
      String id = Integer.toString(row.cluster() % TableRow.SIZE);
      int side = row.cluster() / TableRow.SIZE;
      table.row(
          List.of(
              Entry.typeset(id + "⁰¹".charAt(side), "$\\overline{" + id + "}^" + side + "$"),
              commas(row.generators()),
              row.centre(),
              parents(row) + (marked.contains(row) ? " *" : "")));
    }
    return table;
  }

  Table forPrograms() {
    Table table =
        new Table(List.of("class", "cluster", "generators", "center", "parents", "repaired"));
    for (TableRow row : rows) {
      // The brackets keep a spreadsheet from reading 2,15 as a number.
      table.row(
          List.of(
              row.cluster() / TableRow.SIZE,
              row.cluster() % TableRow.SIZE,
              "{" + commas(row.generators()) + "}",
              row.centre(),
              parents(row),
              marked.contains(row)));
    }
    return table;
  }
}
