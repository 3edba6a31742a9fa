package org.cist.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Lemmas;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;

/**
 * The checker against refutations that a solver made, moved to other claims and changed at random.
 */
class RefutationTest {
  private static final Solvers SOLVERS = Solvers.discover();

  private static Optional<Refutation> refutation(CistSolver solver, Problem problem) {
    return solver.solve(problem) instanceof Result.Impossible no
        ? no.refutation().map(CheckedRefutation::refutation)
        : Optional.empty();
  }

  private static Refutation refutation(Problem problem) {
    return refutation(SOLVERS.solver("sat"), problem).orElseThrow();
  }

  private static boolean accepted(Claim claim, Argument argument) {
    try {
      return RefutationChecker.check(new Refutation(claim, argument), Progress.SILENT) != null;
    } catch (InvalidRefutationException e) {
      return false;
    }
  }

  private static Problem randomProblem(Network graph, Random random) {
    int k = 1 + random.nextInt(5) / 2;
    Problem problem = Problem.of(graph, k);
    for (int i = random.nextInt(8) - 3; i > 0; i--) {
      problem = problem.withInner(random.nextInt(k), random.nextInt(graph.order()));
    }
    return random.nextBoolean() ? problem : problem.withMaxDiameter(1 + random.nextInt(5));
  }

  private static boolean hasTrees(BruteForce oracle, Problem problem) {
    int[] masks = new int[problem.k()];
    Arrays.setAll(masks, i -> problem.inner(i).stream().mapToInt(v -> 1 << v).sum());
    return oracle.leastDiameter(problem.k(), masks).orElse(99) <= problem.maxDiameter().orElse(98);
  }

  @Test
  void noRefutationSoundOrMutatedIsAcceptedWhereThereAreTrees() {
    Random random = new Random(7);
    List<Problem> solvable = new ArrayList<>();
    Map<Class<?>, List<Argument>> arguments = new LinkedHashMap<>();
    List<Network> graphs = new ArrayList<>(SmallGraphs.connected(6));
    graphs.add(StoredNetwork.of(Families.graph("bipartite:3x3")));
    for (Network graph : graphs) {
      BruteForce oracle = new BruteForce(graph);
      for (int trial = 0; trial < 12; trial++) {
        Problem problem = randomProblem(graph, random);
        String model = problem.maxDiameter().isPresent() ? "layered" : "cuts";
        Optional<Refutation> no =
            refutation(
                trial % 2 == 0 ? SOLVERS.solver("sat") : SOLVERS.solverWithModel("sat", model),
                problem);
        assertThat(no.isEmpty()).isEqualTo(hasTrees(oracle, problem));
        no.map(Refutation::argument)
            .ifPresentOrElse(
                argument ->
                    arguments
                        .computeIfAbsent(argument.getClass(), type -> new ArrayList<>())
                        .add(argument),
                () -> solvable.add(problem));
      }
    }
    // On six vertices another reason always comes before these two.
    Stream.of(
            Problem.of(Families.graph("regular:6,1"), 1),
            Problem.of(Families.graph("subsets:5,3"), 2))
        .map(problem -> refutation(problem).argument())
        .forEach(argument -> arguments.put(argument.getClass(), List.of(argument)));
    assertThat(arguments.keySet())
        .containsExactlyInAnyOrder(Argument.class.getPermittedSubclasses());
    assertThat(solvable).hasSizeGreaterThan(200);
    for (Problem problem : solvable) {
      for (List<Argument> ofKind : arguments.values()) {
        for (int trial = 0; trial < 6; trial++) {
          Argument argument = ofKind.get(random.nextInt(ofKind.size()));
          assertThat(accepted(problem.denial(), trial == 0 ? argument : mutated(argument, random)))
              .as("%s for %s in %s", argument, problem, problem.network().name())
              .isFalse();
        }
      }
    }
  }

  private static int[] vertices(Random random) {
    return random.ints(random.nextInt(5), -1, 7).toArray();
  }

  private static List<int[]> lists(List<int[]> kept, Random random) {
    return Stream.concat(
            kept.stream(), Stream.generate(() -> vertices(random)).limit(random.nextInt(2)))
        .toList();
  }

  private static Lemmas mutated(Lemmas lemmas, Random random) {
    Lemmas.Builder changed = Lemmas.builder();
    for (int i = 0; i < lemmas.count(); i++) {
      int[] lemma = lemmas.get(i);
      changed.add(
          random.nextInt(4) > 0 ? lemma : Arrays.copyOf(lemma, random.nextInt(lemma.length + 1)));
    }
    int literal = 1 + random.nextInt(12);
    return (random.nextBoolean() ? changed.add(literal).add(-literal) : changed).build();
  }

  private static Argument mutated(Argument argument, Random random) {
    if (argument instanceof Argument.Clauses old) {
      return new Argument.Clauses(
          random.nextBoolean() ? old.order() : vertices(random),
          lists(old.cuts(), random),
          lists(old.cycles(), random),
          mutated(old.lemmas(), random));
    }
    if (argument instanceof Argument.Layers old) {
      Argument.Case first = old.cases().get(0);
      return new Argument.Layers(
          List.of(),
          random.nextInt(5) == 0
              ? List.of()
              : List.of(
                  new Argument.Case(
                      lists(first.roots(), random), mutated(first.lemmas(), random))));
    }
    int vertex = random.nextInt(8) - 1;
    return List.of(
            new Argument.Degree(vertex),
            new Argument.RequiredTwice(vertex),
            new Argument.Cut(vertices(random)),
            new Argument.Count(vertex < 0 ? OptionalLong.empty() : OptionalLong.of(vertex)),
            new Argument.Distance(vertices(random)),
            new Argument.Distance(IntStream.range(0, 6).toArray()))
        .get(random.nextInt(6));
  }

  private static void assertRefused(Claim claim, Argument argument, String fault) {
    assertThatThrownBy(
            () -> RefutationChecker.check(new Refutation(claim, argument), Progress.SILENT))
        .isInstanceOf(InvalidRefutationException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void theCasesMustCoverEveryChoiceOfRoots() {
    Refutation whole =
        refutation(
                SOLVERS.solverWithModel("sat", "layered"),
                Problem.of(Families.graph("torus:3x4"), 2).withMaxDiameter(4))
            .orElseThrow();
    Argument.Layers layers = (Argument.Layers) whole.argument();
    assertThat(layers.cases()).hasSizeGreaterThan(3);
    for (Argument.Case dropped : layers.cases()) {
      List<Argument.Case> rest = layers.cases().stream().filter(each -> each != dropped).toList();
      assertRefused(
          whole.claim(), new Argument.Layers(layers.symmetries(), rest), "no case covers");
    }
    assertRefused(whole.claim(), new Argument.Layers(List.of(), layers.cases()), "no case covers");
    int[] swap = IntStream.range(0, 12).map(v -> v < 2 ? 1 - v : v).toArray();
    assertRefused(whole.claim(), new Argument.Layers(List.of(swap), layers.cases()), "symmetry 1");
    Claim required = new Claim(whole.claim().network(), 2, List.of(List.of(0L)), OptionalInt.of(4));
    assertRefused(required, layers, "case 1 pins");
  }

  @Test
  void aTrimmedRefutationNeedsEachCutAndNamesTheStepAtFault() {
    StoredNetwork.Builder cliques = StoredNetwork.builder("two cliques that share two vertices");
    for (int v = 0; v < 16; v++) {
      for (int u = v < 9 ? 0 : 7; u < v; u++) {
        cliques.edge(u, v);
      }
    }
    Refutation cut = refutation(Problem.of(cliques.build(16), 3));
    Argument.Clauses one = (Argument.Clauses) cut.argument();
    assertThat(one.cuts()).containsExactly(new int[] {7, 8});
    assertThat(
            accepted(
                cut.claim(), new Argument.Clauses(one.order(), List.of(), List.of(), one.lemmas())))
        .isFalse();
    assertRefused(
        cut.claim(),
        new Argument.Clauses(
            one.order(), List.of(new int[] {7, 8}, new int[] {7, 9}), List.of(), one.lemmas()),
        "cut 2");
    Lemmas wrong = Lemmas.builder().add(1, 2, 3).add(-40).build();
    assertRefused(
        cut.claim(),
        new Argument.Clauses(new int[0], List.of(), List.of(), wrong),
        "lemma 2 does not follow");
  }
}
