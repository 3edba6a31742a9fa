package org.cist.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cist.bench.internal.Rows.ended;
import static org.cist.bench.internal.Rows.found;
import static org.cist.bench.internal.Rows.instance;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cist.bench.internal.report.Fault;
import org.cist.bench.internal.report.Report;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.solver.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  @TempDir Path folder;

  private List<CSVRecord> csv(String name) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(Files.readString(folder.resolve(name))))
        .getRecords();
  }

  @Test
  void scoresCountFailuresAndOnlyTheTrialsThatAllHaveRun() throws IOException {
    SuiteInstance least =
        new SuiteInstance("i", "i", 9, 20, 2, List.of(), null, Objective.DIAMETER);
    Report report =
        new Report(
            List.of(
                found("a", instance("g"), 1, 5, 3),
                ended("a", instance("h"), RunStatus.IMPOSSIBLE, 2),
                found("a", least, 6, 4, 4),
                found("a", instance("j"), 10.5, 4, 4),
                found("a", instance("only a"), 0.1, 4, 4),
                found("b", instance("g"), 4, 5, 3),
                ended("b", instance("h"), RunStatus.CRASHED, 0.1),
                found("b", least, 9, 5, 4),
                ended("b", instance("j"), RunStatus.UNKNOWN, 10),
                ended("c", instance("g"), RunStatus.UNAVAILABLE, 0)));
    report.write(folder);
    assertThat(csv("summary.csv"))
        .map(
            line ->
                Stream.of(
                        "solver",
                        "runs",
                        "solved",
                        "failed",
                        "par2",
                        "lowerQuartile",
                        "median",
                        "upperQuartile")
                    .map(line::get)
                    .collect(Collectors.joining("|")))
        .containsExactly("a|4|3|0|7.2500|1.7500|4.0000|", "b|4|1|1|16.0000|||");
    assertThat(report.lines())
        .contains("c is unavailable: why")
        .anyMatch(line -> line.startsWith("1 run is left out"))
        .anyMatch(line -> line.matches("a +3/4 +0 +0 +7.25 +4.00 +1.75 to > 10 +50"));
    assertThat(csv("runs.csv")).hasSize(10);
    assertThat(folder.resolve("report.html")).content().containsOnlyOnce("optimal but late");
  }

  @ParameterizedTest
  @CsvSource({
    "g, 3, , , true",
    "g, 2, 6, 1, true",
    "h, 3, , , false",
    "g, 4, , , false",
    "g, 3, 5, , false",
    "g, 3, , 7, false"
  })
  void treesDisproveImpossibleOnlyWhereTheyAnswerTheQuestion(
      String graph, int k, Integer bound, Integer inner, boolean wrong) {
    Row trees = found("a", instance("g", 3, null, List.of(List.of(1, 2))), 1, 6, 3);
    SuiteInstance asked =
        instance(graph, k, bound, inner == null ? List.of() : List.of(List.of(inner)));
    Row denial = ended("b", asked, RunStatus.IMPOSSIBLE, 1);
    assertThat(Fault.among(List.of(denial, trees)))
        .isEqualTo(wrong ? List.of(new Fault(denial, trees)) : List.of());
  }

  @Test
  void aFalseOptimumAndRefusedTreesAreFaultsAndScoreNothing() throws IOException {
    Row boast = found("b", instance("g"), 1, 6, 6);
    Row refused = ended("c", instance("g"), RunStatus.INVALID, 1);
    Report report = new Report(List.of(found("a", instance("g"), 2, 5, 5), boast, refused));
    assertThat(report.faults()).map(Fault::row).containsExactly(boast, refused);
    report.write(folder);
    assertThat(csv("summary.csv")).map(line -> line.get("solved")).containsExactly("1", "0", "0");
    assertThat(folder.resolve("summary.tex")).content().contains("Wrong answer");
  }

  @Test
  void namesStayText() throws IOException {
    String name = "=1+1,\"</script><img src=x> \\input{x} 50% a_b";
    new Report(
            List.of(
                found(name, instance(name), 1, 4, 4),
                ended(name + 2, instance(name), RunStatus.IMPOSSIBLE, 1)))
        .write(folder);
    String html = Files.readString(folder.resolve("report.html"));
    assertThat(html)
        .doesNotContain("<img src=x>")
        .contains("&lt;img src=x&gt;", "default-src 'none'");
    assertThat(html.split("</script", -1)).hasSize(3);
    assertThat(csv("runs.csv").get(0).get("graph")).isEqualTo("'" + name);
    assertThat(folder.resolve("summary.tex"))
        .content()
        .doesNotContain("\\input")
        .contains("\\textbackslash{}input\\{x\\} 50\\% a\\_b");
  }

  @Test
  void showsTheRadiusWhereThatIsTheObjective() throws IOException {
    SuiteInstance least = new SuiteInstance("i", "i", 9, 20, 2, List.of(), null, Objective.RADIUS);
    new Report(List.of(found("a", least, 1, 14, 13))).write(folder);
    assertThat(csv("runs.csv").get(0).toMap())
        .containsAllEntriesOf(Map.of("optimal", "true", "radius", "7", "radiusBound", "7"));
    assertThat(folder.resolve(Report.PAGE))
        .content()
        .contains(">Radius<")
        .doesNotContain(">Diameter<")
        .containsPattern(">7</td>\\s*<td[^>]*>7<");
  }
}
