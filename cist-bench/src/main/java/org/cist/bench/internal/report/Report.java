package org.cist.bench.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.core.internal.Escape;
import org.cist.io.files.AtomicFile;
import org.cist.io.tabular.TableFormat;

/** What a list of rows says. It depends on nothing else, so the same rows give the same files. */
public final class Report {
  /** The page's name in the folder. */
  public static final String PAGE = "report.html";

  private static final String RUNS = "runs.csv";
  private static final String SUMMARY = "summary.csv";
  private static final String LATEX = "summary.tex";
  private static final String EXPECTED = "expected.md";

  /** The files that {@link #write} replaces. */
  public static final List<String> FILES = List.of(PAGE, RUNS, SUMMARY, LATEX, EXPECTED);

  private final List<Row> rows;
  private final List<Fault> faults;
  private final Set<Row> wrong;
  private final List<Comparison> comparisons;
  private final Expectations expectations;

  /** Takes rows in any number for each run. */
  public Report(List<Row> all) {
    faults = Fault.among(all);
    wrong = faults.stream().map(Fault::row).collect(Collectors.toSet());
    rows = onePerRun(all, wrong);
    comparisons = Comparison.of(rows, wrong);
    expectations = new Expectations(rows.stream().filter(row -> !wrong.contains(row)).toList());
  }

  /** A wrong answer stands for its run, or else the first row that is no mishap, or the first. */
  private static List<Row> onePerRun(List<Row> all, Set<Row> wrong) {
    Comparator<Row> preference =
        Comparator.comparing((Row row) -> !wrong.contains(row))
            .thenComparing(row -> row.status().isMishap())
            .thenComparing(row -> row.status() == RunStatus.UNAVAILABLE);
    return Comparison.groups(all, row -> row.run().id()).stream()
        .map(group -> Collections.min(group, preference))
        .toList();
  }

  /** One row for each run, and any other that takes part in a fault. */
  public List<Row> essentialRows() {
    Set<Row> kept = new LinkedHashSet<>(rows);
    faults.forEach(fault -> kept.addAll(List.of(fault.row(), fault.witness())));
    return List.copyOf(kept);
  }

  /** One row for each run. */
  public List<Row> rows() {
    return rows;
  }

  /** The wrong answers. */
  public List<Fault> faults() {
    return faults;
  }

  /** A sentence for each run whose answer is not the one that its suite expects. */
  public List<String> differences() {
    return expectations.differences();
  }

  Expectations expectations() {
    return expectations;
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  /** Such as "12 runs: 9 found, 3 unknown". */
  String tally() {
    Map<RunStatus, Long> counts =
        rows.stream()
            .collect(Collectors.groupingBy(Row::status, TreeMap::new, Collectors.counting()));
    return rows.size()
        + (rows.size() == 1 ? " run" : " runs")
        + (rows.isEmpty() ? "" : ": ")
        + counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().id())
            .collect(Collectors.joining(", "));
  }

  /** What a reader must know before trusting the ranking. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    for (List<Row> group : Comparison.groups(rows, row -> row.run().contender().solver())) {
      List<Row> refused =
          group.stream().filter(row -> row.status() == RunStatus.UNAVAILABLE).toList();
      if (!refused.isEmpty()) {
        Row row = refused.get(0);
        String extent =
            refused.size() == group.size()
                ? " is unavailable: "
                : " was unavailable in " + refused.size() + " of its " + group.size() + " runs: ";
        caveats.add(row.run().contender().solver() + extent + row.measured().reason());
      }
    }
    comparisons.forEach(comparison -> comparison.caveat().ifPresent(caveats::add));
    if (rows.stream().map(row -> row.machine().cpu()).distinct().count() > 1) {
      caveats.add("The runs took place on different processors, so their times may not compare.");
    }
    return caveats;
  }

  /** The report in a few lines, for a terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    faults.forEach(fault -> lines.add("WRONG: " + fault.describe()));
    differences().forEach(difference -> lines.add("UNEXPECTED: " + difference));
    for (Comparison comparison : comparisons) {
      if (!comparison.ranking().isEmpty()) {
        lines.add("Ranking at " + comparison.allowance().describe());
        lines.addAll(Tables.ranking(comparison).render(TableFormat.TXT).lines().toList());
      }
    }
    lines.addAll(caveats());
    expectations.tally().ifPresent(lines::add);
    lines.add(tally());
    return lines;
  }

  /** Writes the page, both CSV files, the LaTeX table and any expected answers into a folder. */
  public void write(Path folder) {
    AtomicFile.write(folder.resolve(PAGE), out -> Page.write(this, out));
    AtomicFile.write(folder.resolve(RUNS), out -> Csv.runs(rows, wrong, out));
    AtomicFile.write(folder.resolve(SUMMARY), out -> Csv.summary(comparisons, out));
    AtomicFile.write(folder.resolve(LATEX), this::writeLatex);
    if (expectations.tally().isPresent()) {
      AtomicFile.write(
          folder.resolve(EXPECTED), out -> out.write(expectations.table().render(TableFormat.MD)));
    }
  }

  private void writeLatex(Writer out) throws IOException {
    out.write("% Needs \\usepackage{booktabs}.\n");
    for (Fault fault : faults) {
      out.write("\\par\\textbf{Wrong answer:} " + Escape.latex(fault.describe()) + "\\par\n");
    }
    for (String caveat : caveats()) {
      out.write("% " + Escape.latex(caveat) + "\n");
    }
    for (Comparison comparison : comparisons) {
      out.write("% " + comparison.allowance().describe() + "\n");
      out.write(Tables.ranking(comparison).latex());
    }
  }
}
