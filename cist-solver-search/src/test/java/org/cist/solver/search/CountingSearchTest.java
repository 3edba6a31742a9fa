package org.cist.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.core.refutation.Steps;
import org.cist.core.testing.PartitionOracle;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Headway;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolveListener;
import org.cist.solver.Solvers;
import org.cist.solver.search.internal.backtracking.ProvingSearch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountingSearchTest {
  /** No three trees, by some thousands of cases. */
  private static final Problem TORUS_LINES = Problem.of(Families.graph("line:torus:4x4"), 3);

  private final CistSolver solver = Solvers.discover().solver("backtrack");

  private static int[] noneRequired(Network graph) {
    return IntStream.range(0, graph.order()).map(v -> -1).toArray();
  }

  private static StoredNetwork.Builder copy(Network graph) {
    StoredNetwork.Builder copy = StoredNetwork.builder("copy");
    for (int v = 0; v < graph.order(); v++) {
      for (int port = 0; port < graph.degree(v); port++) {
        copy.edge(v, (int) graph.neighbour(v, port));
      }
    }
    return copy;
  }

  /** The search alone, with no quick reason before it. Each "no" is checked. */
  private static boolean hasTrees(Network graph, int k) {
    if (IntStream.range(0, graph.order()).anyMatch(v -> graph.degree(v) < k)) {
      return false;
    }
    return proof(graph, k).isEmpty();
  }

  /** The steps as they were kept, which are checked again here. */
  private static Optional<Steps> proof(Network graph, int k) {
    return new ProvingSearch(Problem.of(graph, k))
        .run(Budget.unlimited(), colours -> true)
        .map(result -> result.refutation().orElseThrow().refutation())
        .map(kept -> RefutationChecker.check(kept, Progress.SILENT).refutation().argument())
        .map(argument -> ((Argument.Cases) argument).steps());
  }

  /** Each connected graph is one of a vertex less with a new vertex, so none is missed. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  @Tag("slow")
  void agreesWithBruteForceOnAllConnectedGraphsOfEightVertices(int k) {
    for (Network smaller : SmallGraphs.connected(7)) {
      for (int around = 1; around < 1 << 7; around++) {
        StoredNetwork.Builder builder = copy(smaller);
        for (int rest = around; rest != 0; rest &= rest - 1) {
          builder.edge(7, Integer.numberOfTrailingZeros(rest));
        }
        Network graph = builder.build(8);
        assertThat(hasTrees(graph, k))
            .isEqualTo(
                graph.edgeCount().intValue() >= 7 * k
                    && PartitionOracle.hasTrees(graph, k, noneRequired(graph)));
      }
    }
  }

  @Test
  void requiredVerticesNeverGiveAWrongAnswer() {
    Random random = new Random(5);
    List<Result> results = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      int k = trial % 4 == 0 ? 3 : 2;
      Network graph = SmallGraphs.random(8, k == 2 ? 0.6 : 0.88, random);
      int[] requiredIn = noneRequired(graph);
      Arrays.setAll(requiredIn, v -> random.nextInt(5) < 2 ? random.nextInt(k) : -1);
      Problem problem = Problem.of(graph, k);
      for (int v = 0; v < 8; v++) {
        problem = requiredIn[v] < 0 ? problem : problem.withInner(requiredIn[v], v);
      }
      Result result = solver.solve(problem);
      results.add(result);
      assertThat(result)
          .isNotInstanceOf(
              PartitionOracle.hasTrees(graph, k, requiredIn)
                  ? Result.Impossible.class
                  : Result.Found.class);
    }
    assertThat(results).filteredOn(Result.Unknown.class::isInstance).hasSizeLessThan(10);
    assertThat(results).filteredOn(Result.Found.class::isInstance).hasSizeBetween(40, 160);
  }

  /** The proofs are sound for the graph without one of its edges, so they come as near as any. */
  @Test
  void noProofSoundOrMutatedIsAcceptedForAGraphWithTrees() {
    Random random = new Random(7);
    for (int pairs = 0; pairs < 60; ) {
      int k = 2 + pairs % 2;
      Network graph = SmallGraphs.random(k == 2 ? 10 : 8, k == 2 ? 0.42 : 0.78, random);
      Network more =
          copy(graph).edge(random.nextInt(4), 4 + random.nextInt(4)).build(graph.order());
      if (IntStream.range(0, graph.order()).anyMatch(v -> graph.degree(v) < k)
          || hasTrees(graph, k)
          || !hasTrees(more, k)) {
        continue;
      }
      pairs++;
      assertThat(PartitionOracle.hasTrees(more, k, noneRequired(more))).isTrue();
      Steps sound = proof(graph, k).orElseThrow();
      for (int mutation = 0; mutation < 30; mutation++) {
        Steps steps = mutated(sound, graph.order(), k, mutation / 60.0, random);
        Refutation claim =
            new Refutation(Claim.of(more, k), new Argument.Cases(mutation % 2 == 0, steps));
        assertThatThrownBy(() -> RefutationChecker.check(claim, Progress.SILENT))
            .isInstanceOf(InvalidRefutationException.class);
      }
    }
  }

  /** Changes some assumptions, and gives some steps a transposition as a symmetry. */
  private static Steps mutated(Steps steps, int order, int k, double rate, Random random) {
    Steps.Builder out = Steps.builder();
    steps.visit(
        new Steps.Visitor<RuntimeException>() {
          @Override
          public void assume(int vertex, int colour) {
            boolean change = random.nextDouble() < rate;
            out.assume(
                change ? random.nextInt(order) : vertex, change ? random.nextInt(k) : colour);
          }

          @Override
          public void close(List<int[]> symmetries) {
            int[] images =
                IntStream.range(0, order + k).map(i -> i < order ? i : i - order).toArray();
            int first = random.nextBoolean() ? order : 0;
            int other = first + random.nextInt(first == 0 ? order : k);
            images[first] = images[other];
            images[other] = 0;
            out.close(random.nextDouble() < rate ? List.of(images) : symmetries);
          }
        });
    return out.build();
  }

  @ParameterizedTest
  @CsvSource({
    "line:complete:7, 5",
    "line:complete:12, 7",
    "line:bipartite:4x4, 3",
    "line:bipartite:7x7, 6"
  })
  void refutesDenseSymmetricGraphsWithAProof(String graph, int k) {
    Result result = solver.solve(Problem.of(Families.graph(graph), k));
    assertThat(result).isInstanceOf(Result.Impossible.class);
    assertThat(result.refutation().orElseThrow().refutation().argument())
        .isInstanceOf(Argument.Cases.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void shortTurnsAndThreadsAddUpToOneProof(int threads) {
    CistSolver resumed = solver.resumable();
    List<Long> progress = new ArrayList<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void covered(Headway headway) {
            progress.add(headway.done());
          }
        };
    Budget turn = Budget.unlimited().withEffort(1e-4).withThreads(threads).withListener(listener);
    int turns = 1;
    Result result = resumed.solve(TORUS_LINES, turn);
    for (; result instanceof Result.Unknown; turns++) {
      result = resumed.solve(TORUS_LINES, turn);
    }
    assertThat(turns).isBetween(3, 1000);
    Refutation kept = result.refutation().orElseThrow().refutation();
    RefutationChecker.check(kept, Progress.SILENT);
    assertThat(progress)
        .hasSizeGreaterThanOrEqualTo(turns)
        .isSorted()
        .endsWith(((Argument.Cases) kept.argument()).steps().total());
  }

  @Test
  void anUnknownSaysHowMuchIsDoneAndGuessesNoPercentage() {
    Result result = solver.solve(TORUS_LINES, Budget.unlimited().withEffort(1e-4));
    assertThat(((Result.Unknown) result).reason())
        .matches(
            ".*; the counting search has done [1-9][0-9,]+ steps, with no estimate of the rest");
  }

  @ParameterizedTest
  @CsvSource({"complete:128, 64", "complete:1000, 2"})
  @Tag("slow")
  void takesItsLargestProblems(String graph, int k) {
    assertThat(solver.solve(Problem.of(Families.graph(graph), k))).isInstanceOf(Result.Found.class);
  }
}
