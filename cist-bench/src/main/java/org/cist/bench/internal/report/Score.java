package org.cist.bench.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cist.bench.internal.rows.Contender;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;

/**
 * How one contender did on some runs, of which there is at least one.
 *
 * @param contender who
 * @param rows its runs
 * @param wrong the rows whose answers are disproved, and so count as not solved
 */
record Score(Contender contender, List<Row> rows, Set<Row> wrong) {
  private boolean solved(Row row) {
    return row.solved() && !wrong.contains(row);
  }

  long solved() {
    return rows.stream().filter(this::solved).count();
  }

  long count(RunStatus... statuses) {
    return rows.stream().filter(row -> List.of(statuses).contains(row.status())).count();
  }

  /** The runs that broke off or gave wrong trees. */
  long failed() {
    return count(RunStatus.CRASHED, RunStatus.HUNG, RunStatus.OUT_OF_MEMORY, RunStatus.INVALID);
  }

  /** The mean time, where a run that was not solved counts as twice the limit. */
  double par2() {
    return rows.stream()
        .mapToDouble(
            row -> solved(row) ? row.measured().seconds() : 2 * row.run().allowance().seconds())
        .average()
        .orElseThrow();
  }

  /** The times to the full answer. */
  Spread times() {
    return Spread.of(
        rows, row -> solved(row) ? row.measured().seconds() : Double.POSITIVE_INFINITY);
  }

  /** The times to the first trees. */
  Spread firstTimes() {
    return Spread.of(
        rows,
        row -> {
          Measurement.Trees trees = row.measured().trees();
          return trees != null && trees.firstSeconds() <= row.run().allowance().seconds()
              ? trees.firstSeconds()
              : Double.POSITIVE_INFINITY;
        });
  }

  Optional<Integer> peakMiB() {
    return rows.stream()
        .map(row -> row.measured().peakMiB())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder());
  }
}
