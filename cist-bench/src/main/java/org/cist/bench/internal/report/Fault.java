package org.cist.bench.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cist.bench.internal.rows.Measurement.Trees;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;

/**
 * A wrong answer: evidence that was refused, or a claim that verified trees disprove.
 *
 * @param row the row that is wrong
 * @param witness the row whose trees show it; for refused evidence, the row itself
 */
public record Fault(Row row, Row witness) {
  /**
   * The wrong answers among rows. Rows of different instances count too, if their graphs have the
   * same edges: three trees of diameter 8 disprove "no two trees of diameter at most 9".
   */
  public static List<Fault> among(List<Row> rows) {
    // The best trees of each instance are the only witness that it needs.
    Map<String, Map<SuiteInstance, Row>> witnesses = new HashMap<>();
    for (Row row : rows) {
      if (row.measured().trees() != null) {
        SuiteInstance instance = row.run().instance();
        witnesses
            .computeIfAbsent(instance.graphHash(), hash -> new LinkedHashMap<>())
            .merge(instance, row, (a, b) -> diameter(a) <= diameter(b) ? a : b);
      }
    }
    List<Fault> faults = new ArrayList<>();
    for (Row row : rows) {
      if (row.status() == RunStatus.INVALID) {
        faults.add(new Fault(row, row));
      } else {
        witnesses.getOrDefault(row.run().instance().graphHash(), Map.of()).values().stream()
            .filter(witness -> disproves(witness, row))
            .findFirst()
            .ifPresent(witness -> faults.add(new Fault(row, witness)));
      }
    }
    return faults;
  }

  private static boolean disproves(Row witness, Row row) {
    SuiteInstance asked = row.run().instance();
    SuiteInstance shown = witness.run().instance();
    Integer allowed = asked.maxDiameter();
    boolean answers =
        shown.k() >= asked.k()
            && (allowed == null || diameter(witness) <= allowed)
            && asked.inner().size() <= shown.inner().size()
            && IntStream.range(0, asked.inner().size())
                .allMatch(i -> shown.inner().get(i).containsAll(asked.inner().get(i)));
    return answers && (row.status() == RunStatus.IMPOSSIBLE || diameter(witness) < bound(row));
  }

  private static int diameter(Row row) {
    return Objects.requireNonNull(row.measured().trees()).diameter();
  }

  private static int bound(Row row) {
    Trees trees = row.measured().trees();
    return trees == null ? 0 : trees.diameterBound();
  }

  /** The fault in one sentence. */
  public String describe() {
    if (row.status() == RunStatus.INVALID) {
      return row.run().describe() + " gave wrong evidence: " + row.measured().reason();
    }
    return row.run().describe()
        + (row.status() == RunStatus.IMPOSSIBLE
            ? " says impossible"
            : " claims a diameter of at least " + bound(row))
        + ", but "
        + witness.run().describe()
        + " has verified trees of diameter "
        + diameter(witness)
        + ", in "
        + witness.certificate().orElseThrow();
  }
}
