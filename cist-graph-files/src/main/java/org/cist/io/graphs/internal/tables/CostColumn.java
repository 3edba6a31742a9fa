package org.cist.io.graphs.internal.tables;

import java.util.regex.Pattern;
import org.cist.core.CandidateLink;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads the costs of a table, with a decimal point or comma, and refuses to guess at thousands. */
final class CostColumn {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++([.,]\\d*+)?+|[.,]\\d++)([eE][-+]?\\d++)?+");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Wording wording;
  private final int column;

  /** The first row with each mark. */
  private @Nullable EdgeRow comma;

  private @Nullable EdgeRow point;

  /** Whether some number shows that the mark is a decimal one. */
  private boolean decimal;

  CostColumn(Wording wording, int column) {
    this.wording = wording;
    this.column = column;
  }

  double cost(EdgeRow row) {
    String cell = row.cell(column).replace('\u2212', '-');
    if (cell.isEmpty()) {
      throw wording.at(
          row.line(), "%s has no cost; give each link one, or remove the column", row.quoted());
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw wording.at(
          row.line(),
          "the cost %s is no plain number; write it as 1234.5, with no unit or mark for thousands",
          Wording.quote(cell));
    }
    double cost = Double.parseDouble(cell.replace(',', '.'));
    if (cost < 0 || cost > CandidateLink.MAX_COST) {
      throw wording.at(
          row.line(),
          cost < 0
              ? "the cost %s is negative; a link costs 0 or more"
              : "the cost %s is past the limit of 1e15; take a larger unit, or leave the link out",
          Wording.quote(cell));
    }
    comma = comma == null && cell.contains(",") ? row : comma;
    point = point == null && cell.contains(".") ? row : point;
    decimal |=
        (cell.contains(",") || cell.contains(".")) && !MAYBE_THOUSANDS.matcher(cell).matches();
    return cost;
  }

  /**
   * Refuses marks that may part thousands, once all rows are read.
   *
   * @param european whether the table has semicolons, as where a point parts thousands
   */
  void requireDecimalMarks(boolean european) {
    if (comma != null && point != null) {
      throw wording.at(
          comma.line(),
          "the cost %s has a comma, and %s in line %d a point; write each as 1234.5",
          Wording.quote(comma.cell(column)),
          Wording.quote(point.cell(column)),
          point.line());
    }
    EdgeRow doubtful = comma == null && european ? point : comma;
    if (doubtful != null && !decimal) {
      String cell = doubtful.cell(column);
      throw wording.at(
          doubtful.line(),
          "the cost %s may have thousands or decimals; write %s or %s0",
          Wording.quote(cell),
          cell.replaceAll("[.,]", ""),
          cell);
    }
  }
}
