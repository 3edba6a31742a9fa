package org.cist.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.linear.LinearModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulationTest {
  private static final Problem Q4 = Problem.of(SmallGraphs.cube(4), 2);

  @Test
  void eachRowOfTheAppendixIlpNamesItsEquation() {
    LinearModel model = Formulation.PAPER.model(Q4.withInner(0, 0, 7));
    Map<String, Long> rows =
        IntStream.range(0, model.constraintCount())
            .mapToObj(row -> model.constraint(row).label())
            .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
    assertThat(rows)
        .containsOnlyKeys(
            "eq1",
            "eq3",
            "eq4",
            "eq6",
            "eq8",
            "eq9",
            "eq10",
            "eq11",
            "eq12",
            "eq13",
            "eq14",
            "eq15",
            "eq16",
            "generator");
    assertThat(rows).containsEntry("eq1", 2L).containsEntry("eq3", 32L).containsEntry("eq14", 128L);
  }

  @Test
  void theAppendixIlpRefusesDiameters() {
    assertThatThrownBy(() -> Formulation.PAPER.model(Q4.withMaxDiameter(7)))
        .hasMessageContaining("the model layered");
    assertThatThrownBy(() -> Formulation.PAPER.model(Q4.minimizing(Objective.DIAMETER)))
        .hasMessageContaining("the model layered");
  }

  @Test
  void theLayeredModelHasOnlyZeroOneVariables() {
    LinearModel model = Formulation.LAYERED.model(Q4.withMaxDiameter(7));
    assertThat(IntStream.range(0, model.variableCount())).allMatch(model::isBinary);
  }

  @ParameterizedTest
  @EnumSource(Formulation.class)
  void aModelPastTheLimitIsRefusedBeforeItIsBuilt(Formulation formulation) {
    assertThatThrownBy(() -> formulation.model(Problem.of(Families.graph("complete:100000"), 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("20,000,000");
  }

  @ParameterizedTest
  @CsvSource({"500ms, 500", "30s, 30000", "1.5m, 90000", "2h, 7200000", "7, 7000"})
  void readsTimeLimits(String text, long millis) {
    assertThat(Budget.parseTimeLimit(text)).hasMillis(millis);
  }
}
