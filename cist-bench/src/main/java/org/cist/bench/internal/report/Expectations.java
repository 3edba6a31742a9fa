package org.cist.bench.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.bench.internal.rows.Expectation;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.io.tabular.Table;

/** Holds the answers that a suite expects against those of its runs. */
final class Expectations {
  /** From best to worst. */
  private enum Standing {
    CONFIRMED,
    OPEN,
    CONTRADICTED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Expected(SuiteInstance instance, Expectation answer, Standing standing) {}

  private final List<Expected> all = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
  private final Map<String, List<Row>> byGraph;

  /** Takes the rows that no other row disproves. */
  Expectations(List<Row> rows) {
    byGraph = rows.stream().collect(Collectors.groupingBy(row -> row.run().instance().graphHash()));
    List<Row> expecting = rows.stream().filter(row -> row.run().expected() != null).toList();
    for (List<Row> runs :
        Comparison.groups(expecting, row -> List.of(row.run().instance(), answer(row)))) {
      Expectation answer = answer(runs.get(0));
      List<Row> answered =
          runs.stream()
              .filter(row -> hasTrees(row) || row.status() == RunStatus.IMPOSSIBLE)
              .toList();
      List<Row> other = answered.stream().filter(row -> hasTrees(row) != answer.found()).toList();
      other.forEach(row -> differences.add(difference(row)));
      Standing standing =
          !other.isEmpty()
              ? Standing.CONTRADICTED
              : answered.isEmpty() ? Standing.OPEN : Standing.CONFIRMED;
      all.add(new Expected(runs.get(0).run().instance(), answer, standing));
    }
  }

  private static Expectation answer(Row row) {
    return Objects.requireNonNull(row.run().expected());
  }

  private static boolean hasTrees(Row row) {
    return row.measured().trees() != null;
  }

  private static String difference(Row row) {
    Expectation answer = answer(row);
    return row.run().describe()
        + row.certificate()
            .map(file -> " has verified trees, in " + file)
            .orElse(" says impossible")
        + ", but the expected answer is "
        + answer.status().id()
        + (answer.source().isEmpty() ? "" : " (" + answer.source() + ")");
  }

  /** A sentence for each run whose answer is not the expected one. */
  List<String> differences() {
    return differences;
  }

  /** Such as "Expected answers: 2 confirmed, 1 open, 0 contradicted", if there are any. */
  Optional<String> tally() {
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Expected answers: "
                + Stream.of(Standing.values())
                    .map(
                        each ->
                            all.stream().filter(one -> one.standing() == each).count()
                                + " "
                                + each.word())
                    .collect(joining(", ")));
  }

  /** A line for each graph and source. The runs count whether or not they expect an answer. */
  Table table() {
    Table table =
        new Table(List.of("Network", "Expected trees", "cist", "Standing", "Source")).words(5);
    for (List<Expected> line :
        Comparison.groups(
            all,
            each ->
                List.of(
                    each.instance().graph(),
                    each.instance().graphHash(),
                    each.answer().source()))) {
      SuiteInstance first = line.get(0).instance();
      table.row(
          List.of(
              first.graph(),
              line.stream().map(Expectations::words).collect(joining("; ")),
              reached(byGraph.getOrDefault(first.graphHash(), List.of())),
              line.stream()
                  .map(Expected::standing)
                  .max(Comparator.naturalOrder())
                  .orElseThrow()
                  .word(),
              line.get(0).answer().source()));
    }
    return table;
  }

  private static String words(Expected each) {
    SuiteInstance instance = each.instance();
    return (each.answer().found() ? "" : "not ")
        + instance.k()
        + (instance.maxDiameter() == null ? "" : " of diameter " + instance.maxDiameter())
        + (instance.inner().isEmpty() ? "" : " with given inner vertices");
  }

  /** The most trees that were found, and the fewest that are impossible under no condition. */
  private static String reached(List<Row> rows) {
    Stream<String> most =
        rows.stream()
            .filter(Expectations::hasTrees)
            .mapToInt(row -> row.run().instance().k())
            .max()
            .stream()
            .mapToObj(String::valueOf);
    Stream<String> fewest =
        rows.stream()
            .filter(row -> row.status() == RunStatus.IMPOSSIBLE)
            .map(row -> row.run().instance())
            .filter(instance -> instance.maxDiameter() == null && instance.inner().isEmpty())
            .mapToInt(SuiteInstance::k)
            .min()
            .stream()
            .mapToObj(k -> "not " + k);
    String words = Stream.concat(most, fewest).collect(joining("; "));
    return words.isEmpty() ? "-" : words;
  }
}
