package org.cist.bench.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Machine;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Measurement.ModelSize;
import org.cist.bench.internal.rows.Measurement.Trees;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.io.tabular.Table;
import org.cist.solver.Objective;
import org.jspecify.annotations.Nullable;

/** The tables that people read. */
final class Tables {
  private static final String NONE = "-";

  private Tables() {}

  private static Table table(List<String> heads, List<List<String>> rows, int words) {
    Table table = new Table(heads).words(words);
    rows.forEach(table::row);
    return table;
  }

  /** A time to three digits, or "&gt; limit" for one that was not reached. */
  private static String time(double seconds, Allowance allowance) {
    if (Double.isInfinite(seconds)) {
      return "> " + allowance.limit();
    }
    BigDecimal rounded = BigDecimal.valueOf(seconds).round(new MathContext(3));
    int decimals = seconds == 0 ? 0 : rounded.scale() + 3 - rounded.precision();
    return String.format(Locale.ROOT, "%." + Math.max(0, Math.min(4, decimals)) + "f", seconds);
  }

  static Table ranking(Comparison comparison) {
    Allowance allowance = comparison.allowance();
    return table(
        List.of(
            "Solver",
            "Solved",
            "Failed",
            "Unsupported",
            "PAR-2 (s)",
            "Median (s)",
            "Quartiles (s)",
            "Peak (MiB)"),
        comparison.ranking().stream()
            .map(
                score ->
                    List.of(
                        score.contender().name(),
                        score.solved() + "/" + score.rows().size(),
                        String.valueOf(score.failed()),
                        String.valueOf(score.count(RunStatus.UNSUPPORTED)),
                        time(score.par2(), allowance),
                        time(score.times().median(), allowance),
                        range(score.times(), 0.25, allowance),
                        score.peakMiB().map(String::valueOf).orElse(NONE)))
            .toList(),
        1);
  }

  static Table instance(List<Score> scores, Allowance allowance) {
    Objective objective = scores.get(0).rows().get(0).run().instance().objective();
    return table(
        List.of(
            "Solver",
            "Outcome",
            "Solved",
            "Median (s)",
            "Range (s)",
            "First trees (s)",
            objective == Objective.RADIUS ? "Radius" : "Diameter",
            "Bound",
            "Variables",
            "Constraints",
            "Peak (MiB)"),
        scores.stream().map(score -> instanceRow(score, allowance, objective)).toList(),
        2);
  }

  private static List<String> instanceRow(Score score, Allowance allowance, Objective objective) {
    List<Trees> trees = present(score, Measurement::trees);
    Optional<ModelSize> model =
        present(score, Measurement::model).stream()
            .max(Comparator.comparingLong(ModelSize::nonZeros));
    boolean tried = score.count(RunStatus.UNSUPPORTED) < score.rows().size();
    return List.of(
        score.contender().name(),
        outcomes(score),
        score.solved() + "/" + score.rows().size(),
        tried ? time(score.times().median(), allowance) : NONE,
        score.solved() > 0 && score.rows().size() > 1 ? range(score.times(), 0, allowance) : NONE,
        trees.isEmpty() ? NONE : time(score.firstTimes().median(), allowance),
        cell(
            trees.stream()
                .map(Trees::diameter)
                .map(objective::valueAt)
                .min(Comparator.naturalOrder())),
        cell(
            trees.stream()
                .map(Trees::diameterBound)
                .filter(b -> b > 0)
                .map(objective::valueAt)
                .max(Comparator.naturalOrder())),
        cell(model.map(ModelSize::variables)),
        cell(model.map(ModelSize::constraints)),
        cell(score.peakMiB()));
  }

  private static <T> List<T> present(Score score, Function<Measurement, @Nullable T> part) {
    return score.rows().stream().map(Row::measured).map(part).filter(Objects::nonNull).toList();
  }

  private static String cell(Optional<Integer> number) {
    return number.map(n -> String.format(Locale.ROOT, "%,d", n)).orElse(NONE);
  }

  private static String range(Spread spread, double tail, Allowance allowance) {
    String low = time(spread.quantile(tail), allowance);
    String high = time(spread.quantile(1 - tail), allowance);
    return low.equals(high) ? low : low + " to " + high;
  }

  /** Such as "2 optimal, 1 unknown". */
  private static String outcomes(Score score) {
    Function<Row, String> word =
        row -> (score.wrong().contains(row) ? "WRONG " : "") + row.outcome();
    Collection<List<Row>> groups = Comparison.groups(score.rows(), word);
    return groups.stream()
        .map(group -> (groups.size() > 1 ? group.size() + " " : "") + word.apply(group.get(0)))
        .collect(Collectors.joining(", "));
  }

  static Table failures(List<Row> rows) {
    return table(
        List.of("Run", "Status", "Reason"),
        rows.stream()
            .map(row -> List.of(row.run().describe(), row.status().id(), row.measured().reason()))
            .toList(),
        3);
  }

  static Table machines(List<Row> rows) {
    return counted(
        rows,
        List.of("Processor", "System", "Java", "cist", "Cores", "Memory (MiB)", "Side by side"),
        4,
        row -> {
          Machine machine = row.machine();
          return List.of(
              machine.cpu(),
              machine.os(),
              machine.java(),
              machine.cist(),
              String.valueOf(machine.cores()),
              String.valueOf(machine.memoryMiB()),
              String.valueOf(machine.sideBySide()));
        });
  }

  static Table versions(List<Row> rows) {
    return counted(
        rows.stream().filter(row -> !row.measured().solverVersion().isEmpty()).toList(),
        List.of("Solver", "Version"),
        2,
        row -> List.of(row.run().contender().solver(), row.measured().solverVersion()));
  }

  /** One line for each different list of cells, with its number of runs. */
  private static Table counted(
      List<Row> rows, List<String> heads, int words, Function<Row, List<String>> cells) {
    return table(
        with(heads, "Runs"),
        Comparison.groups(rows, cells).stream()
            .map(group -> with(cells.apply(group.get(0)), String.valueOf(group.size())))
            .toList(),
        words);
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }
}
