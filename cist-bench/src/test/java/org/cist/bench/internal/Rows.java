package org.cist.bench.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Contender;
import org.cist.bench.internal.rows.Folder;
import org.cist.bench.internal.rows.Machine;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.Run;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.core.Progress;
import org.cist.solver.Objective;

/** Rows made up for tests of what is done with rows. Their time limit is 10 s. */
final class Rows {
  static final Allowance ALLOWANCE = new Allowance(10_000, 1, 1024);
  static final Machine MACHINE =
      new Machine("Abacus", 2, 8192, "Linux amd64", 1, "JVM 17", "1.0.0");

  private Rows() {}

  static SuiteInstance instance(
      String graph, int k, Integer maxDiameter, List<List<Integer>> inner) {
    return new SuiteInstance(
        graph, "hash of " + graph, 9, 20, k, inner, maxDiameter, Objective.NONE);
  }

  static SuiteInstance instance(String graph) {
    return instance(graph, 2, null, List.of());
  }

  static Row found(String solver, SuiteInstance instance, double seconds, int diameter, int bound) {
    Measurement.Trees trees =
        new Measurement.Trees(seconds / 2, Collections.nCopies(instance.k(), diameter), bound);
    return row(
        solver,
        instance,
        new Measurement(RunStatus.FOUND, "", false, seconds, trees, null, 50, "v1"));
  }

  static Row ended(String solver, SuiteInstance instance, RunStatus status, double seconds) {
    return row(
        solver, instance, new Measurement(status, "why", false, seconds, null, null, null, "v1"));
  }

  static Row row(String solver, SuiteInstance instance, Measurement measured) {
    Run run = new Run(instance.graph(), instance, new Contender(solver, ""), 0, ALLOWANCE, null);
    return new Row(run, measured, MACHINE, "2026-01-01T00:00:00Z");
  }

  static List<Row> in(Path path) {
    try (Folder folder = Folder.open(path, Progress.SILENT)) {
      return folder.withRows(rows -> rows);
    }
  }

  static void add(Path path, Row... rows) {
    try (Folder folder = Folder.open(path, Progress.SILENT)) {
      Stream.of(rows).forEach(row -> folder.add(new Outcome(row, new byte[] {'x'}, "")));
    }
  }

  static Path fixture(String name) {
    return Path.of("src/test/resources/fixtures", name);
  }
}
