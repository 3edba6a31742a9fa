package org.cist.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Formula;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.Definition;
import org.cist.core.testing.PartitionOracle;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.MostTrees;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.cist.solver.UnsolvedException;
import org.cist.solver.testing.SolverContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SatTest extends SolverContract {
  private static final Solvers SOLVERS = Solvers.discover();

  @Override
  protected CistSolver solver() {
    return SOLVERS.solver("sat");
  }

  @Override
  protected int oracleOrder() {
    return 6;
  }

  private static Problem withRequired(Network graph, int k, int[] requiredIn) {
    Problem problem = Problem.of(graph, k);
    for (int v = 0; v < requiredIn.length; v++) {
      problem = requiredIn[v] < 0 ? problem : problem.withInner(requiredIn[v], v);
    }
    return problem;
  }

  private static int[] randomRequired(int order, int k, Random random) {
    double share = random.nextDouble();
    return IntStream.range(0, order)
        .map(v -> random.nextDouble() < share ? random.nextInt(k) : -1)
        .toArray();
  }

  private static void assertDecides(CistSolver solver, Problem problem, boolean exists) {
    Result result = solver.solve(problem);
    String what = problem + " in " + problem.network().name() + ", " + problem.denial().inner();
    if (exists) {
      assertThat(result).as(what).isInstanceOf(Result.Found.class);
      assertThat(Definition.holds(problem.network(), result.orElseThrow().trees())).isTrue();
    } else {
      assertThat(result)
          .as(what)
          .isInstanceOfSatisfying(
              Result.Impossible.class, no -> assertThat(no.refutation()).isPresent());
    }
  }

  /** With a model it takes no quick reason, so every "no" here is by clauses. */
  @Test
  @Tag("slow")
  void eachModelAndTheCheckersClausesAgreeWithBruteForce() {
    Random random = new Random(6);
    for (int order = 2; order <= 6; order++) {
      for (Network graph : SmallGraphs.connected(order)) {
        BruteForce oracle = new BruteForce(graph);
        for (int trial = 0; trial < 6; trial++) {
          int k = 1 + trial % 3;
          int[] requiredIn = trial < 3 ? new int[0] : randomRequired(order, k, random);
          int[] masks = new int[k];
          IntStream.range(0, requiredIn.length)
              .filter(v -> requiredIn[v] >= 0)
              .forEach(v -> masks[requiredIn[v]] |= 1 << v);
          OptionalInt least = oracle.leastDiameter(k, masks);
          Problem problem = withRequired(graph, k, requiredIn);
          assertDecides(SOLVERS.solverWithModel("sat", "cuts"), problem, least.isPresent());
          if (trial >= 3) {
            assertThat(PartitionOracle.hasTrees(graph, k, requiredIn)).isEqualTo(least.isPresent());
          }
          for (int bound :
              new int[] {least.orElse(order) - 1, least.orElse(order), least.orElse(order) + 1}) {
            Problem bounded = problem.withMaxDiameter(bound);
            boolean exists = least.orElse(99) <= bound;
            assertDecides(SOLVERS.solverWithModel("sat", "layered"), bounded, exists);
            assertDecides(solver(), bounded, exists);
            assertThat(satisfiable(Formula.of(bounded.denial()))).isEqualTo(exists);
          }
          assertThat(least.isEmpty() || satisfiable(Formula.of(problem.denial()))).isTrue();
        }
      }
    }
  }

  private static boolean satisfiable(Formula formula) {
    ClauseLearner sat = new ClauseLearner(formula.variables(), new Effort(Budget.unlimited()));
    formula.forEachClause(sat::add);
    return sat.solve();
  }

  @ParameterizedTest
  @CsvSource({"2, 5501", "3, 180"})
  @Tag("slow")
  void agreesWithTheOracleOnEveryConnectedGraphOfEightVertices(int k, int expected)
      throws IOException {
    Optional<String> geng =
        Stream.of("geng", "nauty-geng")
            .filter(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(dir -> new File(dir, name).canExecute()))
            .findFirst();
    assumeTrue(geng.isPresent(), "needs nauty");
    List<String> lines =
        new ProcessBuilder(geng.get(), "-cq", "8").start().inputReader().lines().toList();
    assertThat(lines).hasSize(11_117);
    Random random = new Random(k);
    CistSolver cuts = SOLVERS.solverWithModel("sat", "cuts");
    int found = 0;
    for (String line : lines) {
      StoredNetwork.Builder builder = StoredNetwork.builder(line);
      for (int v = 0, bit = 0; v < 8; v++) {
        for (int u = 0; u < v; u++, bit++) {
          builder.edge(v, ((line.charAt(1 + bit / 6) - 63) >> (5 - bit % 6) & 1) == 1 ? u : v);
        }
      }
      Network graph = builder.build(8);
      boolean exists =
          PartitionOracle.hasTrees(graph, k, IntStream.range(0, 8).map(v -> -1).toArray());
      assertDecides(cuts, Problem.of(graph, k), exists);
      int[] requiredIn = randomRequired(8, k, random);
      assertDecides(
          cuts,
          withRequired(graph, k, requiredIn),
          exists && PartitionOracle.hasTrees(graph, k, requiredIn));
      found += exists ? 1 : 0;
    }
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void aGraphThatDeclaresNoSymmetryIsAskedInCases() {
    CistSolver layered = SOLVERS.solverWithModel("sat", "layered");
    Problem cube = Problem.of(SmallGraphs.cube(5), 2);
    assertDecides(layered, cube.withMaxDiameter(9), true);
    Result no = layered.solve(cube.withMaxDiameter(8));
    Argument.Layers proof = (Argument.Layers) no.refutation().orElseThrow().refutation().argument();
    // One for each distance between the two roots.
    assertThat(proof.cases()).hasSize(6);
  }

  @Test
  void seedsGiveDifferentRuns() {
    Problem problem = Problem.of(Families.graph("preferential:40,4"), 2);
    assertThat(
            LongStream.range(0, 4)
                .mapToObj(
                    seed ->
                        solver().solve(problem, Budget.unlimited().withSeed(seed)).orElseThrow())
                .map(
                    cist ->
                        LongStream.range(0, 40).map(cist.trees().get(0)::parent).boxed().toList())
                .distinct())
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "regular:24,6 | 3 | cuts | 0.0007 | true",
        "torus:3x4 | 2 | layered | 0.001 | false"
      })
  void turnsThatAreEachTooShortAddUpToTheAnswer(
      String graph, int k, String model, double effort, boolean exists) {
    Problem any = Problem.of(Families.graph(graph), k);
    Problem problem = model.equals("cuts") ? any : any.withMaxDiameter(4);
    CistSolver resumed = SOLVERS.solverWithModel("sat", model).resumable();
    Budget turn = Budget.unlimited().withEffort(effort);
    Result result = resumed.solve(problem, turn);
    assertThat(result).isInstanceOf(Result.Unknown.class);
    for (int turns = 0; turns < 1000 && result instanceof Result.Unknown; turns++) {
      result = resumed.solve(problem, turn);
    }
    assertThat(result).isInstanceOf(exists ? Result.Found.class : Result.Impossible.class);
    assertThat(result.refutation().isPresent()).isEqualTo(!exists);
  }

  /** Some of these turns end just at the conflict that refutes the clauses. */
  @Test
  void noEndOfATurnLosesAConflict() {
    for (int steps = 10; steps < 200; steps++) {
      Budget turn = Budget.unlimited().withEffort(steps * 1e-7);
      Effort effort = new Effort(turn);
      ClauseLearner pigeons = new ClauseLearner(4 * 3, effort);
      for (int p = 0; p < 4; p++) {
        pigeons.add(3 * p + 1, 3 * p + 2, 3 * p + 3);
        for (int i = 0; i < 3 * p; i++) {
          pigeons.add(-(i + 1), -(3 * p + i % 3 + 1));
        }
      }
      List<Boolean> answers = new ArrayList<>();
      for (int turns = 0; turns < 100 && answers.isEmpty(); turns++) {
        effort.renew(turns < 99 ? turn : Budget.unlimited());
        catchThrowableOfType(UnsolvedException.class, () -> answers.add(pigeons.solve()));
      }
      assertThat(answers).as("turns of %d steps", steps).containsExactly(false);
    }
  }

  @Test
  void anEffortLimitGivesUnknown() {
    assertThat(
            solver()
                .solve(
                    Problem.of(Families.graph("regular:200,8"), 4),
                    Budget.unlimited().withEffort(0.05)))
        .isEqualTo(new Result.Unknown("the effort limit was reached"));
  }

  @Test
  void findsTheMostTreesAndProvesTheNextImpossible() {
    MostTrees most =
        MostTrees.solve(solver(), Problem.of(Families.graph("subsets:7,4"), 1), Budget.unlimited());
    assertThat(most.k()).isEqualTo(1);
    assertThat(((Result.Impossible) most.next()).refutation().orElseThrow().claim())
        .hasToString("no 2 CIST");
  }
}
