package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cist.core.CandidateLink;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CandidateReaderTest {
  private static final Network SITES =
      StoredNetwork.builder("sites")
          .edge(0, 1)
          .build(List.of("Ash", "Box", "Yew, N\u00e9e", "Oak", "#4", "=5"));

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  /** A slash ends a line. */
  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("offers.csv"), text.replace('/', '\n'));
  }

  private List<CandidateLink> read(String text) throws IOException {
    return CandidateReader.read(file(text), SITES, notes::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,cost/Ash,\"Yew, N\u00e9e\",2.5/Box,Oak,0",
        "Ash,\"Yew, Ne\u0301e\",25e-1/Box,Oak,-0",
        "\ufeffOffers of May\r//From;To;Cost\r/Ash;Yew, N\u00e9e;2,5\r/;;\r/Box;Oak;0\r/",
        "km\tcost\tsource\ttarget/9\t2.5\tAsh\tYew, N\u00e9e/\t0\tBox\tOak",
        "source,target,cost/Ash,\"Yew, N\u00e9e\",2.5/# more/source,target,cost/Box,Oak,0"
      })
  void readsATableAsPeopleSaveIt(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(new CandidateLink(0, 2, 2.5), new CandidateLink(1, 3, 0));
    assertThat(notes).isEmpty();
  }

  @Test
  void withoutCostsEachIsOne() throws IOException {
    List<CandidateLink> one = List.of(new CandidateLink(4, 5, 1));
    assertThat(read("source,target/\"#4\",'=5")).isEqualTo(one);
    assertThat(read("source,target,capacity/\"#4\",=5,40")).isEqualTo(one);
    assertThat(CandidateReader.readEnds(file("from,to,cost/\"#4\",=5,ask"), SITES, notes::add))
        .isEqualTo(one);
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).endsWith("no column is called 'cost', so each link costs 1"),
            note -> assertThat(note).endsWith("the column 'cost' is not used"));
  }

  @Test
  void saysWhatItDropsAndAssumes() throws IOException {
    assertThat(read("from,to,Price (EUR)/Ash,Oak,7/Box,Ash,1/Oak,Oak,0/Oak,Ash,3/Ash,Oak,4"))
        .containsExactly(new CandidateLink(3, 0, 3));
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("'Price (EUR)'", "1 link that the graph has", "1 loop", "2 repeated links");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source,target/Ash,Oak//Box,Elm     | line 4: sites has no vertex 'Elm'
          Elm,Fir/Ash,Oak                    | line 1: sites has no vertex 'Elm'
          Ash,Oak,1/Box,Oak,-2               | line 2: the cost '-2' is negative
          Ash,Box,-2                         | line 1: the cost '-2' is negative
          Ash,Oak,NaN                        | line 1: the cost 'NaN' is no plain number
          Ash,Oak,1e99                       | line 1: the cost '1e99' is past the limit
          from,to,cost/Ash,Oak,1/Box,Oak,    | line 3: 'Box,Oak,' has no cost
          Ash,Oak,1/Box,Oak                  | line 1: 'Ash,Oak,1' has 3 cells
          from,to,cost/Ash,Oak,1,5           | line 2: 'Ash,Oak,1,5' has 4 cells
          Ash,Oak/Box                        | line 2: 'Box' does not name two vertices
          Ash,Oak,"1,200"/Box,Oak,900        | line 1: the cost '1,200' may have thousands
          Ash;Oak;900/Box;Oak;1.200          | line 2: the cost '1.200' may have thousands
          Ash;Oak;1,5/Box;Oak;1.200          | line 1: the cost '1,5' has a comma
          from,to,km,weight/Ash,Oak,1,2      | line 1: 'km' and 'weight' may both be
          Ash,Oak/#4,Box                     | line 2: this link reads as a comment
          Ash,Oak/source,target/Box,=5       | line 1: this link stands above the header
          source,target                      | lists no links
          ``                                 | lists no links
          """)
  void refusesWithTheLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("offers.csv", message);
  }
}
