package com.example.research;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cist.bench.SuiteRunner;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.experiments.Answer;
import org.cist.experiments.Asker;
import org.cist.experiments.ModelSolution;
import org.cist.experiments.Tabulation;
import org.cist.io.export.Dimacs;
import org.cist.io.files.AtomicFile;
import org.cist.io.tabular.TableFormat;
import org.cist.io.trees.TreeReader;
import org.cist.solver.Budget;
import org.cist.solver.LinearFormulation;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.cist.solver.linear.ModelFormat;

/**
 * What the commands do, from Java. It writes to the current folder, and needs glpsol and cadical.
 */
public final class Tour {
  private static final Solvers SOLVERS = Solvers.discover();

  private Tour() {}

  /** It takes no arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    writeClauses(prove());
    tabulate();
    readTrees();
    readSolution();
    runSuite();
  }

  private static Budget budget() {
    return Budget.of(Duration.ofMinutes(5));
  }

  private static CheckedRefutation prove() {
    Asker asker = Asker.of(SOLVERS, "sat", SOLVERS.solver("sat")).proving();
    Answer answer = asker.answer(Problem.of(Families.graph("subsets:7,4"), 2), budget());
    CheckedRefutation proof = answer.refutation().orElseThrow();
    System.out.println(answer.status() + ": " + proof.claim());
    return proof;
  }

  private static void writeClauses(CheckedRefutation proof)
      throws IOException, InterruptedException {
    Dimacs clauses = Dimacs.of(proof).orElseThrow();
    AtomicFile.write(Path.of("no.cnf"), clauses::writeCnf);
    AtomicFile.write(Path.of("no.drat"), clauses::writeDrat);
    List<String> lemmas = Files.readAllLines(Path.of("no.drat"));
    System.out.println("the last lemma: " + lemmas.get(lemmas.size() - 1));
    System.out.println("cadical finds it unsatisfiable: " + (run("cadical", "no.cnf") == 20));
  }

  private static void tabulate() {
    List<Problem> rows =
        Families.expand("line:complete:3..4").stream()
            .map(name -> Problem.of(Families.graph(name), 1))
            .toList();
    Tabulation table = Tabulation.of(rows, List.of(1, 3));
    table.fill(Asker.of(SOLVERS), Tour::budget, cell -> {});
    table.render(TableFormat.CSV).lines().forEach(System.out::println);
  }

  private static void readTrees() throws IOException {
    Path file = Files.writeString(Path.of("colours.csv"), "vertex,colour\n0,a\n1,a\n2,b\n3,b\n");
    TreeReader reader = new TreeReader(Families.graph("complete:4"), System.err::println);
    System.out.println(reader.read(file).verify(Progress.SILENT));
  }

  private static void readSolution() throws IOException, InterruptedException {
    Network network = Families.graph("complete:5");
    Problem problem = Problem.of(network, 2).withMaxDiameter(3);
    LinearFormulation layered = SOLVERS.formulation("layered");
    AtomicFile.write(Path.of("k5.lp"), out -> ModelFormat.LP.write(layered.model(problem), out));
    run("glpsol", "--lp", "k5.lp", "-o", "k5.out");
    Cist cist = problem.verify(ModelSolution.read(Path.of("k5.out")).trees(layered, problem));
    System.out.println(cist);
  }

  private static void runSuite() throws IOException {
    Files.writeString(
        Path.of("suite.json"),
        """
        {"format": "cist-suite/1", "solvers": ["search"], "timeLimit": "1m",
         "instances": [{"graphs": "torus:4..5x4"}]}
        """);
    SuiteRunner runner = new SuiteRunner(Path.of("results"), Progress.SILENT).jobs(2);
    SuiteRunner.Summary summary = runner.run("suite.json", Budget.unlimited());
    long found =
        Files.readAllLines(Path.of("results", "runs.jsonl")).stream()
            .filter(row -> row.contains("\"status\":\"found\""))
            .count();
    System.out.println(found + " found, status " + summary.exitStatus() + ", in " + summary.page());
  }

  private static int run(String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
