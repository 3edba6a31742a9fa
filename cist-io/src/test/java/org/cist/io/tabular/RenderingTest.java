package org.cist.io.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "TXT ¦ =a|b_\"c\", <d>   7*",
        "MD ¦ | =a\\|b\\_\"c\", \\<d\\> | **7** |",
        "CSV ¦ \"'=a|b_\"\"c\"\", <d>\",7*",
        "TEX ¦ , \\textless{}d\\textgreater{} & \\textbf{7} \\\\"
      })
  void namesStayText(TableFormat format, String row) {
    Table table = new Table(List.of("Graph", "k"));
    table.row(List.of("=a|b_\"c\",\n<d>", Entry.of(7).markedIf(true)));
    assertThat(table.render(format)).contains(row + "\n");
  }

  @Test
  void aSemicolonHidesNoFormula() {
    assertThat(new Table(List.of("a;=1", "b")).render(TableFormat.CSV)).isEqualTo("\"a;=1\",b\n");
  }

  @Test
  void sectionsAndWrappedWordsLineUp() {
    Table table = new Table(List.of("A", "B")).wrapped(List.of(7, 5)).legend("End");
    table.section("First").row(List.of("one two three", "x"));
    assertThat(table.render(TableFormat.TXT))
        .isEqualTo("A         B\n\n== First\none two   x\n three\n\nEnd\n");
    assertThat(table.render(TableFormat.MD))
        .isEqualTo("## First\n\n| A | B |\n|---|---|\n| one two three | x |\n\nEnd\n");
  }

  @Test
  void latexMayBreakAfterEachThirtyRows() {
    Table table = new Table(List.of("n"));
    IntStream.rangeClosed(1, 30).forEach(n -> table.row(List.of(n)));
    assertThat(table.latex()).containsOnlyOnce("\\begin{tabular}").doesNotContain("longtable");
    assertThat(table.row(List.of(31)).latex())
        .contains("\\begin{longtable}", "30 \\\\\n\\cistbreak\n31 \\\\\n");
  }

  @Test
  void aRowOfTheWrongLengthIsRefused() {
    assertThatThrownBy(() -> new Table(List.of("A", "B")).row(List.of(1, 2, 3)))
        .isInstanceOf(InputException.class)
        .hasMessage("3 values for a table of 2 columns");
  }
}
