package org.cist.core.refutation;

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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker against sound refutations, moved to other claims and changed at random. */
class RefutationCheckerTest {
  private static final Lemmas NO_LEMMAS = Lemmas.builder().build();

  private static boolean accepted(Claim claim, Argument argument) {
    try {
      return RefutationChecker.check(new Refutation(claim, argument), Progress.SILENT) != null;
    } catch (InvalidRefutationException e) {
      return false;
    }
  }

  private static Claim randomClaim(Network graph, Random random) {
    int k = 1 + random.nextInt(5) / 2;
    List<List<Long>> inner = Stream.<List<Long>>generate(ArrayList::new).limit(k).toList();
    for (int i = random.nextInt(8) - 3; i > 0; i--) {
      inner.get(random.nextInt(k)).add(random.nextLong(graph.order()));
    }
    return new Claim(
        graph,
        k,
        inner,
        random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(1 + random.nextInt(5)));
  }

  private static boolean hasTrees(BruteForce oracle, Claim claim) {
    int[] masks = new int[claim.k()];
    Arrays.setAll(masks, i -> claim.inner().get(i).stream().distinct().mapToInt(v -> 1 << v).sum());
    return oracle.leastDiameter(claim.k(), masks).orElse(99) <= claim.maxDiameter().orElse(98);
  }

  /** A refutation by the claim's clauses, if it is short. */
  private static Optional<Argument> byClauses(Claim claim, List<int[]> cuts) {
    if (claim.maxDiameter().isPresent()) {
      Formula formula = new LayerFormula(claim);
      return PlainProver.refute(formula.variables(), formula::forEachClause)
          .map(
              lemmas ->
                  new Argument.Layers(List.of(), List.of(new Argument.Case(List.of(), lemmas))));
    }
    int[] order = claim.requiresInner() ? new int[0] : new int[] {0, 1};
    Formula formula =
        new PartitionFormula(claim, new Argument.Clauses(order, cuts, List.of(), NO_LEMMAS));
    return PlainProver.refute(formula.variables(), formula::forEachClause)
        .map(lemmas -> new Argument.Clauses(order, cuts, List.of(), lemmas));
  }

  /** A guess of each kind that needs no clauses. */
  private static List<Argument> guesses(Random random) {
    int vertex = random.nextInt(8) - 1;
    Steps.Builder steps = Steps.builder();
    for (int i = random.nextInt(4); i > 0; i--) {
      steps.assume(random.nextInt(6), random.nextInt(3));
      steps.close(List.of());
    }
    return List.of(
        new Argument.Cases(random.nextBoolean(), steps.build()),
        new Argument.Edges(),
        new Argument.Stars(),
        new Argument.Radius(),
        new Argument.Partition(random.ints(6, 0, 6).toArray(), random.nextInt(4) - 1),
        new Argument.Degree(vertex),
        new Argument.RequiredTwice(vertex),
        new Argument.Cut(vertices(random)),
        new Argument.Count(vertex < 0 ? OptionalLong.empty() : OptionalLong.of(vertex)),
        new Argument.Distance(vertices(random)),
        new Argument.Distance(IntStream.range(0, 6).toArray()));
  }

  @Test
  void noRefutationSoundOrMutatedIsAcceptedWhereThereAreTrees() {
    Random random = new Random(7);
    List<Claim> untrue = new ArrayList<>();
    Map<Class<?>, List<Argument>> sound = new LinkedHashMap<>();
    for (Network graph : SmallGraphs.connected(6)) {
      BruteForce oracle = new BruteForce(graph);
      for (int trial = 0; trial < 12; trial++) {
        Claim claim = randomClaim(graph, random);
        if (hasTrees(oracle, claim)) {
          untrue.add(claim);
          continue;
        }
        List<Argument> arguments = new ArrayList<>(guesses(random));
        arguments.removeIf(guess -> !accepted(claim, guess));
        if (trial < 3) {
          byClauses(claim, List.of()).map(whole -> trimmed(claim, whole)).ifPresent(arguments::add);
        }
        arguments.forEach(
            each -> sound.computeIfAbsent(each.getClass(), kind -> new ArrayList<>()).add(each));
      }
    }
    assertThat(sound.keySet()).containsExactlyInAnyOrder(Argument.class.getPermittedSubclasses());
    assertThat(sound.get(Argument.Clauses.class)).hasSizeGreaterThan(30);
    assertThat(sound.get(Argument.Layers.class)).hasSizeGreaterThan(30);
    assertThat(untrue).hasSizeGreaterThan(200);
    for (Claim claim : untrue) {
      for (List<Argument> ofKind : sound.values()) {
        for (int trial = 0; trial < 6; trial++) {
          Argument argument = ofKind.get(random.nextInt(ofKind.size()));
          assertThat(accepted(claim, trial == 0 ? argument : mutated(argument, random)))
              .as("%s for %s in %s", argument, claim, claim.network().name())
              .isFalse();
        }
      }
    }
  }

  /** Checks an argument, both whole and trimmed. */
  private static Argument trimmed(Claim claim, Argument whole) {
    assertThat(accepted(claim, whole)).isTrue();
    return RefutationChecker.trimAndCheck(new Refutation(claim, whole), Progress.SILENT)
        .refutation()
        .argument();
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
    List<Argument> guesses = guesses(random);
    return guesses.get(random.nextInt(guesses.size()));
  }

  private static void assertRefused(Claim claim, Argument argument, String fault) {
    assertThatThrownBy(
            () -> RefutationChecker.check(new Refutation(claim, argument), Progress.SILENT))
        .isInstanceOf(InvalidRefutationException.class)
        .hasMessageContaining(fault);
  }

  /** In a cycle of 8 no root is within 2 of all vertices, so no case needs a lemma. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void theCasesMustCoverEveryChoiceOfRoots(int bound) {
    Network cycle = SmallGraphs.of(8, "0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-0");
    Claim claim = new Claim(cycle, 2, List.of(), OptionalInt.of(bound));
    List<int[]> turn = List.of(IntStream.range(0, 8).map(v -> (v + 1) % 8).toArray());
    IntFunction<int[]> root = v -> IntStream.rangeClosed(v, v + bound % 2).toArray();
    List<Argument.Case> cases =
        IntStream.rangeClosed(0, 4)
            .mapToObj(v -> new Argument.Case(List.of(root.apply(0), root.apply(v)), NO_LEMMAS))
            .toList();
    assertThat(accepted(claim, new Argument.Layers(turn, cases))).isTrue();
    for (Argument.Case dropped : cases) {
      List<Argument.Case> rest = cases.stream().filter(each -> each != dropped).toList();
      assertRefused(claim, new Argument.Layers(turn, rest), "no case covers");
    }
    assertRefused(claim, new Argument.Layers(List.of(), cases), "no case covers");
    int[] swap = IntStream.range(0, 8).map(v -> v < 2 ? 1 - v : v).toArray();
    assertRefused(claim, new Argument.Layers(List.of(swap), cases), "symmetry 1");
    Claim required = new Claim(cycle, 2, List.of(List.of(0L)), OptionalInt.of(bound));
    assertRefused(required, new Argument.Layers(turn, cases), "case 1 pins");
  }

  @Test
  void aTrimmedRefutationNeedsEachCutAndNamesTheStepAtFault() {
    StoredNetwork.Builder cliques = StoredNetwork.builder("two cliques that share two vertices");
    for (int v = 0; v < 16; v++) {
      for (int u = 0; u < v; u++) {
        cliques.edge(v, u < 9 == v < 9 || u == 2 || u == 3 ? u : v);
      }
    }
    Claim claim = Claim.of(cliques.build(16), 3);
    List<int[]> cuts = List.of(new int[] {2, 3}, new int[] {2, 3, 12, 13, 14});
    Argument.Clauses whole = (Argument.Clauses) byClauses(claim, cuts).orElseThrow();
    Argument.Clauses one = (Argument.Clauses) trimmed(claim, whole);
    assertThat(one.cuts()).containsExactly(new int[] {2, 3});
    assertThat(one.lemmas().count()).isBetween(1, whole.lemmas().count() - 1);
    assertThat(
            accepted(claim, new Argument.Clauses(one.order(), List.of(), List.of(), one.lemmas())))
        .isFalse();
    assertRefused(
        claim,
        new Argument.Clauses(
            one.order(), List.of(new int[] {2, 3}, new int[] {2, 9}), List.of(), one.lemmas()),
        "cut 2");
    Lemmas wrong = Lemmas.builder().add(1, 2, 3).add(-40).build();
    assertRefused(
        claim,
        new Argument.Clauses(new int[0], List.of(), List.of(), wrong),
        "lemma 2 does not follow");
  }
}
