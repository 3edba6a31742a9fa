package org.cist.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.bench.internal.report.Report;
import org.cist.bench.internal.rows.Digest;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RowFormat;
import org.cist.bench.internal.run.Job;
import org.cist.bench.internal.suite.Suite;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to real files gives a right answer or one clear message. */
@Timeout(300)
class FuzzTest {
  private static final List<String> PIECES =
      List.of(
          "\"",
          "{",
          "}",
          "[",
          "]",
          ",",
          ":",
          "-",
          ".",
          "..",
          "0",
          "1",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "1e999999999",
          "-1",
          "99999999999999999999",
          "\\",
          "\\u0000",
          "\\ud800",
          "\0",
          "\u00ff",
          "%s",
          "*",
          "/*",
          "\n",
          "[".repeat(2000));
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[0-9.]+");

  @TempDir Path folder;

  private static byte[] mutate(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      Matcher token = TOKEN.matcher(text);
      switch (random.nextInt(5)) {
        case 0 -> text.insert(at, piece);
        case 1 -> text.delete(at, at + 1 + random.nextInt(12));
        case 2 -> text.replace(at, at + 1, String.valueOf((char) random.nextInt(256)));
        default -> {
          if (token.find(at)) {
            text.replace(token.start(), token.end(), piece);
          }
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void assertClear(InputException e, Path file) {
    assertThat(e.getMessage())
        .startsWith(file + ", line ")
        .doesNotContain("Exception", "com.fasterxml", "Source:", "Feature");
  }

  @Test
  @Tag("slow")
  void suites() throws IOException {
    for (String graph : List.of("small.g6", "ring of five.txt")) {
      Files.copy(Rows.fixture("suite-1/" + graph), folder.resolve(graph));
    }
    byte[] original = Files.readAllBytes(Rows.fixture("suite-1/suite.json"));
    Solvers solvers = Solvers.discover();
    Random random = new Random(8);
    Path file = folder.resolve("suite.json");
    int accepted = 0;
    for (int i = 0; i < 1500; i++) {
      Files.write(file, mutate(original, random));
      try {
        List<Job> jobs = Suite.jobs(file.toString(), solvers, Progress.SILENT);
        assertThat(jobs.stream().map(job -> job.run().id()).distinct().count())
            .isEqualTo(jobs.size())
            .isPositive();
        Job last = jobs.get(jobs.size() - 1);
        assertThat(Digest.of(last.run().instance().problem(last.graph().network()).network()))
            .isEqualTo(last.run().instance().graphHash());
        accepted++;
      } catch (InputException e) {
        assertClear(e, file);
      }
    }
    assertThat(accepted).isBetween(100, 1000);
  }

  @Test
  void rows() throws IOException {
    List<String> lines = Files.readAllLines(Rows.fixture("suite-1/runs.jsonl"));
    ObjectMapper plain = new ObjectMapper();
    Random random = new Random(8);
    Path file = folder.resolve("runs.jsonl");
    List<Row> accepted = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      byte[] line = mutate(lines.get(i % lines.size()).getBytes(UTF_8), random);
      Row row;
      try {
        row = RowFormat.read(line, file + ", line 1");
      } catch (InputException e) {
        assertClear(e, file);
        continue;
      }
      JsonNode json = plain.readTree(line);
      assertThat(row.status().id()).isEqualTo(json.get("status").asText());
      assertThat(row.run().instance().k()).isEqualTo(json.get("k").asInt());
      assertThat(row.measured().seconds()).isEqualTo(json.get("seconds").asDouble());
      accepted.add(row);
    }
    assertThat(accepted).hasSizeBetween(300, 3000);
    Report report = new Report(accepted);
    report.write(folder);
    assertThat(report.lines()).last().asString().startsWith(report.rows().size() + " runs");
  }
}
