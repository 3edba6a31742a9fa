package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists have no signature and no count, so each must be read rightly or refused. */
class EdgeListTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
          a b # one¶% two¶// three¶b c¶c a ⇒ a~b a~c b~c
          a -- b¶b -- c¶c - a ⇒ a~b a~c b~c
          a b {}¶b c {'weight': 2, 'x': 1}¶c a {} ⇒ a~b a~c b~c
          a b {'w': 2, 'x': 1}¶b c {'w': 2, 'x': 1}¶c a {'w': 3, 'x': 1} ⇒ a~b a~c b~c
          "a, x" "b, y"¶"b, y" "c, z"¶"c, z" "a, x" ⇒ a, x~b, y a, x~c, z b, y~c, z
          a b 0,5¶b c 1,5¶c a 2 ⇒ a~b a~c b~c
          sep=;¶Von;Nach;km¶a;b;1,5¶;;¶b;c;2¶c;a; ⇒ a~b a~c b~c
          id,Target,kind,Source¶1,a,x,b¶2,b,x,c¶3,c,y,a ⇒ a~b a~c b~c
          Circuit,A End,Z End,Gbps¶C1,a,b,10¶C2,b,c,10¶C3,c,a,10 ⇒ a~b a~c b~c
          Device A,Port A,Device B,Port B¶a,e0,b,e1¶b,e0,c,e1¶c,e0,a,e1 ⇒ a~b a~c b~c
          SiteA,SiteB¶SiteB,SiteC¶SiteC,SiteA ⇒ SiteA~SiteB SiteA~SiteC SiteB~SiteC
          % sym unweighted¶% 3 4 4¶1 2¶2 3¶3 1 ⇒ 1~2 1~3 2~3 4
          a,+X b,+Y 2¶a,+X c,+Z 1 ⇒ a,+X~b,+Y a,+X~c,+Z
          a,NO b,CH¶b,CH c,IT¶c,IT a,NO ⇒ a,NO~b,CH a,NO~c,IT b,CH~c,IT
          from,to¶a,b¶from,to¶b,c¶c,a ⇒ a~b a~c b~c
          from to¶---- ----¶a b¶b c¶c a ⇒ a~b a~c b~c
          | from | to |¶|---|---|¶| a | b |¶| b | c |¶| c | a | ⇒ a~b a~c b~c
          »source»target¶0»1»2¶2»1»3¶5»2»3 ⇒ 1~2 1~3 2~3
          Graphs¶1 2¶2 3¶3 1 ⇒ 1~2 1~3 2~3
          u v¶1 2¶2 3¶3 1 ⇒ 1~2 1~3 2~3
          u,v¶A,B¶B,C¶C,A ⇒ A~B A~C B~C
          u v¶v w¶w u ⇒ u~v u~w v~w
          4 3¶1 2¶2 3¶3 1 ⇒ 1~2 1~3 2~3 4
          3¶0 1¶1 2¶2 0 ⇒ 0~1 0~2 1~2
          4 1¶1 2¶2 3¶3 4¶4 2 ⇒ 1~2 1~4 2~3 2~4 3~4
          a b¶b c¶c a¶Oslo Oslo ⇒ Oslo a~b a~c b~c
          node1 node2¶node2 node3¶node3 node1 ⇒ node1~node2 node1~node3 node2~node3
          Kassel|Essen¶Essen|Ulm¶Ulm|Kassel ⇒ Essen~Kassel Essen~Ulm Kassel~Ulm
          "a, b",c¶c,"d ""e""\"¶"d ""e""\","a, b" ⇒ a, b~c a, b~d "e" c~d "e"
          (0, 0) (0, 1)¶(0, 1) (1, 1)¶(1, 1) (0, 0) ⇒ (0, 0)~(0, 1) (0, 0)~(1, 1) (0, 1)~(1, 1)
          é a¶a b¶b e\u0301 ⇒ a~b a~é b~é
          1.1 1.10¶1.10 2¶2 1.1 ⇒ 1.10~2 1.1~1.10 1.1~2
          a b fibre up¶b c fibre up¶c a fibre up ⇒ a~b a~c b~c
          # source,target,kind,state¶x,hub,wire,up¶y,hub,wire,up¶z,x,wire,up ⇒ hub~x hub~y x~z
          1 2 3¶2 3 9¶3 4 1¶4 1 8 ⇒ 1~2 1~4 2~3 3~4
          Campus 2031¶0 1 {}¶0 2 {}¶1 2 {} ⇒ 0~1 0~2 1~2
          4¶3¶1 2¶2 3¶3 1 ⇒ 1~2 1~3 2~3 4
          % sym unweighted¶% 2 3 3¶1 2¶2 3¶2 1¶3 2 ⇒ 1~2 2~3
          % sym dynamic¶% 2 3 3¶1 2 +1 70¶2 3 +1 71 ⇒ 1~2 2~3
          seq,node1,node2¶1,1,3¶2,1,4¶3,2,3 ⇒ 1~3 1~4 2~3
          from to speed¶a b 10 Gbps¶b c 40 Gbps¶c a 10 Gbps ⇒ a~b a~c b~c
          3 3¶7;8¶8;9¶9;7 ⇒ 7~8 7~9 8~9
          id,node1,node2¶1,1,2¶2,2,3¶3,3,1 ⇒ 1~2 1~3 2~3
          u,v,source,target¶1,2,a,b¶2,3,b,c¶3,1,c,a ⇒ a~b a~c b~c
          start,end,from,to¶1,2,a,b¶2,3,b,c¶3,1,c,a ⇒ a~b a~c b~c
          src,dst,from,to¶a,b,1,2¶b,c,2,3¶c,a,3,4 ⇒ a~b a~c b~c
          source,target¶source,a¶a,b¶b,source ⇒ a~b a~source b~source
          """)
  void reads(String text, String sketch) {
    assertThat(Reading.of(Reading.lines(text)).sketch()).isEqualTo(sketch);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
          Links of the campus¶a b¶b c¶c a ⇒ passed over line 1, 'Links of the campus', as a heading
          a b¶b c¶c a¶#tag a ⇒ passed over line 4, '#tag a', as a comment
          from,to¶a,b¶b,NA¶NA,a ⇒ read 'NA' as a vertex
          Oslo Bern¶Bern Rome¶Rome oslo¶oslo Oslo ⇒ 'oslo' and 'Oslo' are different vertices
          Link,A End,Z End¶x,a,b¶y,b,c ⇒ took the ends from 'A End' and 'Z End'
          4 3¶1 2¶2 3¶3 1 ⇒ read line 1, '4 3', as the size
          Oslo backbone¶Oslo Bern¶Bern Rome¶Rome Oslo ⇒ read line 1, 'Oslo backbone', as an edge
          a -> b¶b -> a ⇒ dropped 1 repeated edge, the directions of edges
          """)
  void notesWhatItAssumed(String text, String remark) {
    assertThat(Reading.of(Reading.lines(text)).notes()).singleElement().asString().contains(remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
          1 2¶1 3¶3 ⇒ 3 ⇒ needs two ends
          from,to,km¶a,b,1¶a,-,5 ⇒ 3 ⇒ needs two ends
          source,target ⇒ 1 ⇒ no edges below the header
          a,b¶"b,c¶c,a ⇒ 2 ⇒ never closed
          a b¶b New York¶b c¶c a ⇒ 2 ⇒ has 3 cells where other rows have 2
          1 1 0 0¶0 1 1 0¶1 0 1 0¶0 0 1 1¶1 0 0 1 ⇒ 1 ⇒ incidence matrix
          1 1 0¶1 1 1¶0 1 1 ⇒ 1 ⇒ matrix
          1 2 3 4¶2 1 3 4¶3 1 2 4¶4 1 2 3 ⇒ 1 ⇒ format adjlist
          1 1 2¶2 1 3¶3 2 3¶4 3 1 ⇒ 1 ⇒ after its first two cells
          1 1 0¶2 2 0¶3 2 1¶4 3 2 ⇒ 1 ⇒ after its first two cells
          edge 1 2¶edge 2 3¶edge 3 1 ⇒ 1 ⇒ after its first two cells
          1 pp 2¶2 pp 3¶3 pp 1¶1 pp 4 ⇒ 1 ⇒ after its first two cells
          1 2¶2: 3¶3 1 ⇒ 2 ⇒ holds a separator
          3 2¶0»70»90¶1»71»91¶2»72»92¶0»1»5¶1»2»5 ⇒ 1 ⇒ the size of the graph
          % sym unweighted¶% 3 3 3¶1 2¶2 3 ⇒ 2 ⇒ declares 3 edges, but has 2
          % sym unweighted¶% 2 2 2¶1 2¶2 3 ⇒ 2 ⇒ declares 2 nodes, but has 3
          1 -- 2 -- 3¶3 -- 4 -- 1¶1 -- 3 -- 5 ⇒ 1 ⇒ several edges
          1-2,2-3,3-1 ⇒ 1 ⇒ several edges
          1 2 2 3 3 1 ⇒ 1 ⇒ several edges
          weight,left,right¶5,1,2¶5,1,3¶7,2,3 ⇒ 1 ⇒ first two columns are not the ends
          % km from to¶5 1 2¶5 1 3¶7 2 3 ⇒ 1 ⇒ first two columns are not the ends
          u,v,start,end¶1,2,70,80¶2,3,71,81¶3,1,72,82 ⇒ 1 ⇒ give columns 1,2 or columns 3,4
          u,v,start,end¶1,3,70,71¶1,4,71,72¶2,3,72,73 ⇒ 1 ⇒ give columns 1,2 or columns 3,4
          src,peer,km,end¶a,b,1,80¶b,c,1,81¶c,a,1,82 ⇒ 1 ⇒ give columns 1,2 or columns 1,4
          box,peer,local_id,remote_id¶a,b,1,2¶b,c,2,1¶c,a,1,2 ⇒ 1 ⇒ give columns 1,2 or columns 3,4
          c1 a b¶c2 a c¶c3 b c ⇒ 1 ⇒ give columns 1,2 or columns 2,3
          source target¶target a¶a source ⇒ 1 ⇒ may be a heading or an edge
          3 3¶1 2¶2 3¶3 1¶3 2¶1 2¶1 3 ⇒ 1 ⇒ one graph a file
          3¶4¶1 2¶2 3¶3 1 ⇒ 1 ⇒ the size of the graph
          % sym dynamic¶1 2 +1 70¶2 3 +1 71¶1 2 -1 72 ⇒ 4 ⇒ removes an edge
          from to¶1 11 12¶3 11 13¶11 12 13 ⇒ 1 ⇒ row number
          leaf a fibre¶a b¶b c¶c a ⇒ 1 ⇒ may be a heading or an edge
          left,right¶Oslo,Bern¶Bern,Rome¶Rome,Oslo ⇒ 1 ⇒ may be a heading or an edge
          Network A¶A B¶B C¶C A ⇒ 1 ⇒ may be a heading or an edge
          1 2¶2 3¶3 1¶Total 3 ⇒ 4 ⇒ may be a footer
          1 2¶2 3¶3 1¶0 0 ⇒ 4 ⇒ may mark the end
          1»2¶#N/A»3¶3»1 ⇒ 2 ⇒ spreadsheet's error value
          a #b¶#b c¶c a ⇒ 2 ⇒ may be a comment or an edge
          1 A¶2 B¶#¶1 2 ⇒ 1 ⇒ TGF
          % bip unweighted¶1 1 ⇒ 1 ⇒ KONECT
          %¶# Nodes: 3 Edges: 3¶1 2¶2 3 ⇒ 2 ⇒ declares 3 edges, but has 2
          3 3¶1 2¶2 3¶3 1 ⇒ 1 ⇒ the size of the graph
          4 6¶1 2¶2 3¶3 4 ⇒ 1 ⇒ the size of the graph
          4 5¶1 2¶1 3¶1 4¶2 3¶2 4¶3 4 ⇒ 1 ⇒ the size of the graph
          6 4¶1 2¶1 3¶1 4¶2 3¶2 4¶3 4 ⇒ 1 ⇒ the size of the graph
          4 6¶10 20¶10 30¶10 40¶20 30¶20 40¶30 40 ⇒ 1 ⇒ the size of the graph
          3 3¶0 1¶1 0¶1 2¶2 1¶2 0¶0 2 ⇒ 1 ⇒ the size of the graph
          3 3 3¶0 1 1¶1 0 1¶1 2 1¶2 1 1¶2 0 1¶0 2 1 ⇒ 1 ⇒ the size of the graph
          """)
  void refuses(String text, int line, String cause) {
    assertThatThrownBy(() -> Reading.of(Reading.lines(text)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12.0", "12,00", "1.2E+01"})
  void refusesANumberInTwoNotations(String twelve) {
    assertThatThrownBy(() -> Reading.of("from;to\n1;12\n2;" + twelve + "\n1;2"))
        .hasMessageContaining("'12' and '" + twelve + "' may be one vertex or two");
  }

  /** Only a graph with a vertex of degree one may leave the reader in doubt. */
  @Test
  @Tag("slow")
  void everyMixtureOfHabitsGivesTheGraphThatWasWritten() {
    List<IntFunction<String>> namings =
        List.of(
            Integer::toString,
            v -> Integer.toString(v + 1),
            v -> "node" + v,
            v -> "Router " + v,
            v -> "10.0.0." + v,
            v -> Character.toString('A' + v),
            v -> Character.toString('a' + v),
            v -> "São " + Character.toString('A' + v) + "ão",
            v -> Character.toString('K' + v) + "öln");
    Random random = new Random(6);
    for (int trial = 0; trial < 4_000; trial++) {
      Network graph = SmallGraphs.random(5 + random.nextInt(6), 0.7, random);
      if (IntStream.range(0, graph.order()).anyMatch(v -> graph.degree(v) < 2)) {
        continue;
      }
      IntFunction<String> naming = pick(namings, random);
      String separator = pick(List.of(" ", "  ", "\t", ",", ", ", ";", "|"), random);
      boolean quoted =
          random.nextInt(5) == 0 || (separator.startsWith(" ") && naming.apply(0).contains(" "));
      String weight = pick(List.of("", "", "#", "#.5", "#0 km"), random);
      List<String> rows = new ArrayList<>();
      StoredNetwork.Builder expected = StoredNetwork.builder("expected");
      for (int u = 0; u < graph.order(); u++) {
        for (int v = 0; v < u; v++) {
          if (graph.adjacent(u, v)) {
            expected.edge(u, v);
            List<String> cells = new ArrayList<>(List.of(naming.apply(v), naming.apply(u)));
            Collections.shuffle(cells, random);
            cells.replaceAll(cell -> quoted ? '"' + cell + '"' : cell);
            if (!weight.isEmpty()) {
              cells.add(weight.replace("#", Integer.toString(1 + random.nextInt(9))));
            }
            rows.add(String.join(separator, cells));
          }
        }
      }
      if (random.nextBoolean()) {
        Collections.shuffle(rows, random);
      }
      String header = pick(List.of("", "", "source target", "From To", "Node_A Node_B"), random);
      if (!header.isEmpty()) {
        rows.add(0, (header + (weight.isEmpty() ? "" : " weight")).replace(" ", separator));
      }
      rows.add(
          0,
          pick(
              List.of("", "", "# exported", "Backbone", "Links of the main campus network"),
              random));
      String text = String.join("\n", rows);
      String sketch =
          Reading.sketch(
              expected.build(IntStream.range(0, graph.order()).mapToObj(naming).toList()));
      try {
        assertThat(Reading.of(text).sketch()).as(text).isEqualTo(sketch);
      } catch (InputException e) {
        // Where each source has one row, weights cannot be told from an adjacency list.
        assertThat(rows.size()).as("%s%n%s", text, e).isLessThanOrEqualTo(graph.order() + 2);
      }
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void rowsPastTheSampleAreReadAndChecked() {
    String ring =
        IntStream.range(0, 3000)
            .mapToObj(v -> v + "," + (v + 1) % 3000 + "\n")
            .collect(Collectors.joining());
    assertThat(Reading.of(ring).graphs().get(0).edgeCount()).isEqualTo(3000);
    assertThatThrownBy(() -> Reading.of(ring + "7;9\n")).hasMessageStartingWith("f, line 3001: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 5\n1 4\n4 9\n1 5\n5 9\n1 9\n", "3 2\n1 5\n5 9\n"})
  void aSizeAboveVerticesWithGapsIsNotTakenForAnEdge(String text) {
    assertThatThrownBy(
            () ->
                GraphReader.open(
                        new ByteArrayInputStream(text.getBytes(UTF_8)), "g", null, note -> {})
                    .next())
        .hasMessageContaining("an edge or the size");
  }
}
