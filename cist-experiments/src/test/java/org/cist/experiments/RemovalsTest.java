package org.cist.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Verifier;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemovalsTest {
  private static final Asker ASKER = Asker.of(Solvers.discover());

  private static StoredNetwork graph(List<String> names, List<List<String>> edges) {
    StoredNetwork.Builder builder = StoredNetwork.builder("g");
    edges.forEach(ends -> builder.edge(names.indexOf(ends.get(0)), names.indexOf(ends.get(1))));
    return builder.build(names);
  }

  private static Map<String, Object> fields(Answer answer) {
    Map<String, Object> fields = new HashMap<>();
    answer.fields(fields::put);
    return fields;
  }

  private static Problem problem(Network graph, List<String> names, boolean conditions) {
    Problem plain = Problem.of(graph, 2);
    Problem bounded = conditions ? plain.withMaxDiameter(4) : plain;
    return conditions && names.contains("v3") ? bounded.withInner(1, graph.vertex("v3")) : bounded;
  }

  @ParameterizedTest
  @CsvSource({"true,false", "true,true", "false,false", "false,true"})
  void eachAnswerIsThatOfTheSmallerGraphAlone(boolean links, boolean conditions) {
    List<String> names = IntStream.range(0, 8).mapToObj(v -> "v" + v).toList();
    List<String> seen = new ArrayList<>();
    Random random = new Random(1);
    for (int round = 0; round < 8; round++) {
      List<List<String>> edges = new ArrayList<>();
      for (int pair = 0; pair < 64; pair++) {
        if (pair / 8 < pair % 8 && random.nextDouble() < 0.5 + 0.05 * round) {
          edges.add(List.of(names.get(pair / 8), names.get(pair % 8)));
        }
      }
      Problem whole = problem(graph(names, edges), names, conditions);
      Removals removals = links ? Removals.ofLinks(whole) : Removals.ofVertices(whole);
      List<Object> missing = new ArrayList<>();
      for (Network smaller : removals) {
        Answer answer = removals.answer(ASKER, smaller, Budget.unlimited());
        Object gone = fields(answer).get("without");
        missing.add(gone);
        List<String> rest = names.stream().filter(name -> !name.equals(gone)).toList();
        Network alone =
            graph(
                rest, edges.stream().filter(e -> !e.equals(gone) && rest.containsAll(e)).toList());
        assertAnswers(answer, problem(alone, rest, conditions));
        seen.add(answer.status() + " " + fields(answer).get("reused"));
      }
      assertThat(missing).isEqualTo(links ? edges : names);
    }
    assertThat(seen).contains("FOUND true", "FOUND false", "IMPOSSIBLE false");
  }

  private static void assertAnswers(Answer answer, Problem alone) {
    assertThat(answer.status()).isEqualTo(ASKER.answer(alone, Budget.unlimited()).status());
    if (answer.result() instanceof Result.Found found) {
      assertThat(alone.fault(Verifier.verify(alone.network(), found.cist().trees()))).isEmpty();
    } else {
      answer
          .result()
          .refutation()
          .ifPresent(proof -> assertThat(proof.claim().implies(alone.denial())).isTrue());
    }
  }

  @Test
  void aSmallerGraphKeepsItsHintsAndLosesItsFamily() {
    Hints.Place place = new Hints.Place(10, 50);
    Hints hints =
        Hints.NONE.withGeographicPlaces(Map.of(3, place)).withAdded(List.of(List.of(2, 3)));
    Network whole = StoredNetwork.of(Families.graph("complete:4")).withHints(hints);
    Hints moved = Removals.ofVertices(Problem.of(whole, 2)).iterator().next().hints();
    assertThat(moved.places()).isEqualTo(Map.of(2, place));
    assertThat(List.of(moved.isGeographic(), moved.isAdded(1, 2), moved.isAdded(2, 3)))
        .containsExactly(true, true, false);
    Removals cube = Removals.ofLinks(Problem.of(Families.graph("torus:4x4"), 2));
    assertThat(cube)
        .hasSize(32)
        .allMatch(graph -> graph.family().isEmpty() && graph.automorphisms().isEmpty());
    assertThatThrownBy(() -> cube.answer(ASKER, whole, Budget.unlimited()))
        .hasMessageContaining("not one of these");
  }
}
