package org.cist.bench.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Measurement.ModelSize;
import org.cist.bench.internal.rows.Measurement.Trees;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.io.tabular.Table;
import org.cist.io.tabular.TableFormat;
import org.cist.solver.Objective;
import org.jspecify.annotations.Nullable;

/** The tables that programs read. A figure that is missing or past the limit is an empty cell. */
final class Csv<T> {
  private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

  private Csv<T> column(String name, Function<T, @Nullable Object> cell) {
    columns.put(name, cell);
    return this;
  }

  static void runs(List<Row> rows, Set<Row> wrong, Writer out) throws IOException {
    new Csv<Row>()
        .column("id", row -> row.run().id())
        .column("instance", row -> row.run().title())
        .column("graph", row -> row.run().instance().graph())
        .column("vertices", row -> row.run().instance().vertices())
        .column("edges", row -> row.run().instance().edges())
        .column("k", row -> row.run().instance().k())
        .column("maxDiameter", row -> row.run().instance().maxDiameter())
        .column("minimize", row -> row.run().instance().minimize())
        .column("solver", row -> row.run().contender().solver())
        .column("model", row -> row.run().contender().model())
        .column("seed", row -> row.run().seed())
        .column("timeLimit", row -> row.run().allowance().limit())
        .column("threads", row -> row.run().allowance().threads())
        .column("memoryLimitMiB", row -> row.run().allowance().memoryMiB())
        .column("status", row -> row.status().id())
        .column("solved", row -> row.solved() && !wrong.contains(row))
        .column("wrong", wrong::contains)
        .column("optimal", Row::optimal)
        .column("seconds", row -> row.measured().seconds())
        .column("firstSeconds", row -> part(row.measured().trees(), Trees::firstSeconds))
        .column("proofSeconds", row -> row.proved() ? row.measured().seconds() : "")
        .column("diameter", row -> part(row.measured().trees(), Trees::diameter))
        .column("diameterBound", row -> part(row.measured().trees(), Trees::diameterBound))
        .column("variables", row -> part(row.measured().model(), ModelSize::variables))
        .column("constraints", row -> part(row.measured().model(), ModelSize::constraints))
        .column("nonZeros", row -> part(row.measured().model(), ModelSize::nonZeros))
        .column("peakMiB", row -> row.measured().peakMiB())
        .column("solverVersion", row -> row.measured().solverVersion())
        .column("cpu", row -> row.machine().cpu())
        .column("certificate", row -> row.certificate().orElse(""))
        .column("reason", row -> row.measured().reason())
        .column("radius", row -> radius(row, Trees::diameter))
        .column("radiusBound", row -> radius(row, Trees::diameterBound))
        .column(
            "checked", row -> row.status() == RunStatus.IMPOSSIBLE ? row.measured().checked() : "")
        .column("refutation", row -> row.refutation().orElse(""))
        .write(rows, out);
  }

  static void summary(List<Comparison> comparisons, Writer out) throws IOException {
    Function<Score, Allowance> allowance = score -> score.rows().get(0).run().allowance();
    new Csv<Score>()
        .column("solver", score -> score.contender().solver())
        .column("model", score -> score.contender().model())
        .column("timeLimit", score -> allowance.apply(score).limit())
        .column("threads", score -> allowance.apply(score).threads())
        .column("memoryLimitMiB", score -> allowance.apply(score).memoryMiB())
        .column("runs", score -> score.rows().size())
        .column("solved", Score::solved)
        .column("failed", Score::failed)
        .column("unsupported", score -> score.count(RunStatus.UNSUPPORTED))
        .column("par2", Score::par2)
        .column("lowerQuartile", score -> score.times().quantile(0.25))
        .column("median", score -> score.times().median())
        .column("upperQuartile", score -> score.times().quantile(0.75))
        .column("peakMiB", score -> score.peakMiB().orElse(null))
        .write(comparisons.stream().flatMap(each -> each.ranking().stream()).toList(), out);
  }

  /** Empty unless the radius is the objective. */
  private static Object radius(Row row, Function<Trees, Integer> diameter) {
    return row.run().instance().objective() == Objective.RADIUS
        ? part(row.measured().trees(), trees -> Objective.RADIUS.valueAt(diameter.apply(trees)))
        : "";
  }

  private static <P> Object part(@Nullable P whole, Function<P, Object> part) {
    return whole == null ? "" : part.apply(whole);
  }

  private void write(List<T> items, Writer out) throws IOException {
    Table table = new Table(List.copyOf(columns.keySet()));
    for (T item : items) {
      table.row(columns.values().stream().map(cell -> text(cell.apply(item))).toList());
    }
    out.write(table.render(TableFormat.CSV));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isInfinite()
          ? ""
          : BigDecimal.valueOf(number).setScale(4, RoundingMode.HALF_UP).toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
