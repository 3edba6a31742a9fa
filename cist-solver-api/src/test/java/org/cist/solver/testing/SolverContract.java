package org.cist.solver.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.Definition;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every solver must do. A plugin's test extends this class and names its solver:
 *
 * <pre>{@code
 * class MySolverTest extends SolverContract {
 *   protected CistSolver solver() { return Solvers.discover().solver("mine"); }
 * }
 * }</pre>
 *
 * <p>For an unavailable solver the tests are skipped, with the reason.
 */
public abstract class SolverContract {
  protected abstract CistSolver solver();

  /** Whether the solver proves impossibility and optimality, given time. */
  protected boolean exact() {
    return true;
  }

  /** Whether the solver takes a bound on the diameter. */
  protected boolean takesBounds() {
    return true;
  }

  /** No solver settles this in a test's time. Without a bound, a search under symmetries might. */
  private Problem hard() {
    Problem four = Problem.of(SmallGraphs.cube(8), 4);
    return takesBounds() ? four.withMaxDiameter(18) : four;
  }

  /** The order of the largest graphs on which it is compared with brute force. */
  protected int oracleOrder() {
    return 5;
  }

  @BeforeEach
  void skipIfUnavailable() {
    Availability state = solver().availability();
    assertThat(state.version()).isNotBlank();
    assumeTrue(state.available(), () -> state.obstacle().orElseThrow());
  }

  private Result solve(Problem problem) {
    return solver()
        .solve(problem, exact() ? Budget.unlimited() : Budget.unlimited().withEffort(0.05));
  }

  @Test
  @Tag("slow")
  void findsTreesWithRequiredInnerVertices() {
    Network cube = SmallGraphs.cube(4);
    Cist cist =
        solver().solve(Problem.of(cube, 2).withInner(0, 0, 7).withInner(1, 3, 10)).orElseThrow();
    assertThat(Definition.holds(cube, cist.trees())).isTrue();
    assertThat(List.of(0, 7)).allMatch(v -> Definition.degree(cube, cist.trees().get(0), v) >= 2);
    assertThat(List.of(3, 10)).allMatch(v -> Definition.degree(cube, cist.trees().get(1), v) >= 2);
  }

  @Test
  void agreesWithBruteForceOnEverySmallConnectedGraph() {
    for (int order = 1; order <= oracleOrder(); order++) {
      for (Network graph : SmallGraphs.connected(order)) {
        BruteForce oracle = new BruteForce(graph);
        for (int k = order < 5 ? 1 : 2; k <= (order < 5 ? 3 : 2); k++) {
          assertAnswer(Problem.of(graph, k), oracle.leastDiameter(k).isPresent());
        }
      }
    }
  }

  @Test
  void agreesWithBruteForceUnderConditions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      Network graph = SmallGraphs.random(5 + trial % 2, 0.85, random);
      int first = random.nextInt(5);
      int second = random.nextInt(5);
      int third = random.nextInt(5);
      int bound = takesBounds() ? 2 + 2 * random.nextInt(2) : graph.order();
      Problem problem = Problem.of(graph, 2).withInner(0, first, third).withInner(1, second);
      assertAnswer(
          takesBounds() ? problem.withMaxDiameter(bound) : problem,
          new BruteForce(graph).leastDiameter(2, 1 << first | 1 << third, 1 << second).orElse(99)
              <= bound);
    }
  }

  @Test
  void aDisconnectedGraphHasNoTrees() {
    assertAnswer(Problem.of(SmallGraphs.of(4, "0-1 1-2 0-2"), 1), false);
    assertAnswer(Problem.of(SmallGraphs.of(2, ""), 2), false);
  }

  private void assertAnswer(Problem problem, boolean exists) {
    Result result = solve(problem);
    String what = problem + " in " + problem.network().name();
    if (exists) {
      assertThat(result).as(what).isInstanceOf(Result.Found.class);
      assertThat(Definition.holds(problem.network(), result.orElseThrow().trees())).isTrue();
    } else if (exact()) {
      assertThat(result).as(what).isInstanceOf(Result.Impossible.class);
    } else {
      assertThat(result).as(what).isNotInstanceOf(Result.Found.class);
    }
  }

  /** The objectives that the solver takes. */
  protected List<Objective> objectives() {
    return List.of(Objective.RADIUS, Objective.DIAMETER);
  }

  @Test
  void minimisesAndClaimsNoMoreThanItProved() {
    Random random = new Random(2);
    for (int trial = 0; trial < 12; trial++) {
      Network graph = SmallGraphs.random(6, 0.8, random);
      OptionalInt least = new BruteForce(graph).leastDiameter(2);
      for (Objective objective : objectives()) {
        Result result = solve(Problem.of(graph, 2).minimizing(objective));
        assertThat(result instanceof Result.Found).isEqualTo(least.isPresent());
        if (result instanceof Result.Found found) {
          int optimum =
              objective == Objective.RADIUS ? (least.getAsInt() + 1) / 2 : least.getAsInt();
          assertThat(objective.valueAt(found.cist().diameter())).isEqualTo(optimum);
          assertThat(found.lowerBound()).isLessThanOrEqualTo(optimum);
          assertThat(found.optimal() || !exact()).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  @Timeout(120)
  void aTimeLimitGivesUnknown(int millis) {
    assertThat(solver().solve(hard(), Budget.of(Duration.ofMillis(millis))))
        .isInstanceOfSatisfying(
            Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("time limit"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  @Timeout(120)
  void cancellationGivesUnknown(int millis) {
    Budget budget = Budget.unlimited();
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(budget::cancel);
    assertThat(solver().solve(hard(), budget)).isEqualTo(new Result.Unknown("cancelled"));
  }

  @Test
  void oneSeedGivesOneOutput() {
    Problem problem = Problem.of(Families.graph("complete:7"), 2);
    for (long seed : new long[] {7, -1, Long.MAX_VALUE}) {
      Budget budget = Budget.unlimited().withSeed(seed);
      assertThat(parents(solver().solve(problem, budget)))
          .isEqualTo(parents(solver().solve(problem, budget)));
    }
  }

  @Test
  void takesSeveralThreads() {
    Network graph = Families.graph("complete:6");
    Cist cist =
        solver().solve(Problem.of(graph, 3), Budget.unlimited().withThreads(2)).orElseThrow();
    assertThat(Definition.holds(graph, cist.trees())).isTrue();
  }

  private static List<Long> parents(Result result) {
    Cist cist = result.orElseThrow();
    return cist.trees().stream()
        .flatMap(tree -> LongStream.range(0, cist.network().order()).map(tree::parent).boxed())
        .toList();
  }
}
