package org.cist.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.StoredNetwork;
import org.cist.io.tabular.TableFormat;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabulationTest {
  private static final Solvers SOLVERS = Solvers.discover();
  private static final Problem K4 = Problem.of(Families.graph("complete:4"), 2);

  @TempDir Path folder;

  private static Asker asking(Function<Budget, Result> reply) {
    return Asker.of(
        SOLVERS,
        "mock",
        new CistSolver() {
          @Override
          public Availability availability() {
            return SOLVERS.solver(Solvers.AUTO).availability();
          }

          @Override
          public Result solve(Problem problem, Budget budget) {
            return reply.apply(budget);
          }
        });
  }

  private static boolean fill(Tabulation table, Asker asker) {
    return table.fill(asker, Budget::unlimited, answer -> {});
  }

  @Test
  void anUnknownCellIsNoNone() {
    Tabulation table = Tabulation.of(List.of(K4), List.of(1, 2));
    assertThat(fill(table, asking(budget -> new Result.Unknown("no idea")))).isTrue();
    assertThat(table.render(TableFormat.CSV)).endsWith("complete:4,4,unknown,unknown\n");
    assertThat(table.statuses()).containsExactly(Status.UNKNOWN, Status.UNKNOWN);
  }

  @Test
  void aSolversWordIsMarked() {
    Answer word = Answer.of(Budget.unlimited(), K4.network(), 2, new Result.Impossible("I say so"));
    assertThat(Cell.of(word, false).entries()).hasToString("[none (unchecked)]");
    assertThat(Cell.of(word, false).unchecked()).isTrue();
  }

  @Test
  void aCancelledCellEndsTheTableAndKeepsOlderEvidence() throws IOException {
    Path older = Files.writeString(folder.resolve("complete-4-k2.json"), "older");
    Tabulation table = Tabulation.of(List.of(K4, K4), List.of(2)).keepingEvidence(folder);
    Asker cancelling =
        asking(
            budget -> {
              budget.cancel();
              return new Result.Unknown("cancelled");
            });
    assertThat(fill(table, cancelling)).isFalse();
    assertThat(table.statuses()).hasSize(1);
    assertThat(table.render(TableFormat.CSV).lines()).hasSize(3);
    assertThat(older).hasContent("older");
  }

  @Test
  void evidenceReplacesNeitherAnInputNorAFileThatItCannotRead() throws IOException {
    Path input = Files.writeString(folder.resolve("complete-4-k2.json"), "mine");
    Tabulation table = Tabulation.of(List.of(K4), List.of(2)).keepingEvidence(folder, input);
    assertThatThrownBy(() -> fill(table, Asker.of(SOLVERS))).isInstanceOf(InputException.class);
    fill(table.keepingEvidence(folder), Asker.of(SOLVERS));
    assertThat(input).hasContent("mine");
    assertThat(folder.resolve("complete-4-k2_2.json")).exists();
  }

  @Test
  void aUsersGraphWithAFamilysNameStaysText() {
    Problem mine = Problem.of(StoredNetwork.builder("complete:2").edge(0, 1).build(2), 1);
    assertThat(Tabulation.ofMost(List.of(mine, K4)).render(TableFormat.TEX))
        .contains("\ncomplete:2 & 2 & unknown & unknown", "\n$K_{4}$ & 4 & ");
  }

  @Test
  void theLegendNamesNoBoundThatSomeRowLacks() {
    assertThat(Tabulation.ofMost(List.of(K4.withMaxDiameter(3), K4)).legend(TableFormat.TXT))
        .contains("their row's bound")
        .doesNotContain("at most 3");
  }
}
