package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cist.cli.Slips.Slip;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.experiments.Asker;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Construction;
import org.cist.solver.Constructions;
import org.cist.solver.MostTrees;
import org.cist.solver.Problem;
import org.cist.solver.SolveListener;
import org.cist.solver.SolverException;
import org.cist.solver.SolverPlugin;
import org.cist.solver.Solvers;
import org.cist.solver.Subproblems;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No entrance reports what {@link Slips} answer. The question has trees. */
class GateTest {
  private static final String QUESTION = "regular:40,6 --max-diameter 8 --inner 1:0";

  @TempDir static Path plugins;
  @TempDir Path folder;

  @BeforeAll
  static void register() throws IOException {
    Path services = Files.createDirectories(plugins.resolve("META-INF/services"));
    Files.writeString(services.resolve(SolverPlugin.class.getName()), Slips.class.getName());
    Files.writeString(
        services.resolve(Construction.class.getName()), Slips.OneTree.class.getName());
  }

  private static <T> T withPlugins(Supplier<T> work) throws IOException {
    // Constructions are loaded once for each JVM, so that must come before the faulty one is seen.
    Constructions.all();
    return Silence.withPlugins(plugins, work);
  }

  private static Run inItsOwnJvm(String words, Object... more) throws Exception {
    String classPath = Run.classPath() + File.pathSeparator + plugins;
    return Run.of(Run.start(List.of("-XX:TieredStopAtLevel=1"), classPath, words, more));
  }

  @ParameterizedTest
  @EnumSource(Slip.class)
  void aNamedSolverFails(Slip slip) throws IOException {
    for (String command : List.of("solve", "solve -k 2 --json", "table")) {
      withPlugins(
              () -> Run.cist(command + " " + QUESTION + " --solver slip --seed", slip.ordinal()))
          .assertError(4, "the solver slip");
    }
  }

  @ParameterizedTest
  @EnumSource(Slip.class)
  void autoGoesOnWithoutIt(Slip slip) throws IOException {
    Run run = withPlugins(() -> Run.cist("solve --json " + QUESTION + " --seed", slip.ordinal()));
    assertThat(run.err()).contains("the solver slip", "going on without it");
    JsonNode line = run.json();
    assertThat(line.get("status").asText()).isEqualTo("found");
    assertThat(line.get("diameters")).hasSize(2).allMatch(diameter -> diameter.asInt() <= 8);
  }

  @ParameterizedTest
  @EnumSource(Slip.class)
  void theLibraryThrowsAndAnnouncesNothing(Slip slip) throws IOException {
    Problem problem =
        Problem.of(Families.graph("regular:40,6"), 2).withMaxDiameter(8).withInner(0, 0);
    List<Cist> heard = new ArrayList<>();
    Budget budget =
        Budget.unlimited()
            .withSeed(slip.ordinal())
            .withListener(
                new SolveListener() {
                  @Override
                  public void improved(Cist cist) {
                    heard.add(cist);
                  }
                });
    CistSolver bound = withPlugins(Solvers::discover).solver("slip");
    CistSolver own = new Slips.Slipping();
    assertThatThrownBy(() -> bound.solve(problem, budget)).isInstanceOf(SolverException.class);
    assertThatThrownBy(() -> MostTrees.solve(own, problem, budget))
        .isInstanceOf(SolverException.class);
    assertThatThrownBy(() -> new Subproblems(() -> own, budget).solve(problem))
        .isInstanceOf(SolverException.class);
    assertThatThrownBy(() -> Asker.of(Solvers.discover(), "own", own).answer(problem, budget))
        .isInstanceOf(SolverException.class);
    assertThat(heard).isEmpty();
  }

  @Test
  void aConstructionWithTooFewTreesFails() throws Exception {
    inItsOwnJvm("build subsets:7,4").assertError(4, "one-tree", "1 trees, not 2");
  }

  @Test
  @Tag("slow")
  void norDoRoutesOrAutoTakeIt() throws Exception {
    inItsOwnJvm("route subsets:7,4 0 1").assertError(4, "one-tree", "1 trees, not 2");
    Run auto = inItsOwnJvm("solve subsets:7,4 --json --seed", Slip.RETURNS_NOTHING.ordinal());
    assertThat(auto.err()).contains("one-tree", "going on without it");
    assertThat(auto.json().get("status").asText()).isEqualTo("impossible");
  }

  @Test
  @Tag("slow")
  void aBenchmarkCountsNoneAsAnAnswer() throws Exception {
    Path suite =
        Files.writeString(
            folder.resolve("suite.json"),
            """
            {"format":"cist-suite/1","timeLimit":"60s","solvers":["slip"],"seeds":%s,
             "instances":[{"graphs":"regular:40,6","maxDiameter":8,"inner":[[0]]}]}
            """
                .formatted(IntStream.range(0, Slip.values().length).boxed().toList()));
    Run run = inItsOwnJvm("bench --suite", suite, "-o", folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(Files.readAllLines(folder.resolve("out/runs.jsonl")))
        .hasSize(Slip.values().length)
        .allMatch(row -> row.matches(".*\"status\":\"(invalid|crashed)\".*"));
  }
}
