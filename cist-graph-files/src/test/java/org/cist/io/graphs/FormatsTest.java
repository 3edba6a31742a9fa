package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format may hold, and each refusal with its line. See {@link Reading#lines}. */
class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
          >>graph6<<Bw ⇒ 0~1 0~2 1~2
          >A geng -c 3¶Bw¶>Z 1 graphs generated ⇒ 0~1 0~2 1~2
          >>sparse6<<:Fa@x^ ⇒ 0~1 0~2 1~2 3 4 5~6
          @ ⇒ 0
          p edge 4 2¶n 1 7¶e 1 2 5¶c note¶e 3 2 ⇒ 1~2 2~3 4
          p edge 2 1¶e 1 2¶e 2 1 ⇒ 1~2
          p tw 3 2¶1 2¶2 3 ⇒ 1~2 2~3
          c twin-width¶p tww 3 2¶1 2¶2 3 ⇒ 1~2 2~3
          p ocr 1 3 2¶1 2¶1 3 ⇒ 1~2 1~3 4
          p q 1 2¶q r 3 4¶r p 5 6 ⇒ p~q p~r q~r
          *Vertices 3¶1 "-" 0.1¶2 "->" 0.2¶*Arcslist¶1 -2 3 ⇒ -~-> -~3
          3 2 010 0¶7 2 3¶7 1¶7 1 ⇒ 1~2 1~3
          {"adjacency": [[{"id": "b"}], [{"id": "a"}]], "nodes": [{"id": "a"}, {"id": "b"}]} ⇒ a~b
          {"multigraph": false, "nodes": [{"name": 2}, {"name": 0}, {"name": 1}], "edges": [{"source": 2, "target": 0}]} ⇒ 0~2 1
          {"nodes": [{"name": 2}, {"name": 0}, {"name": 1}], "links": [{"source": 2, "target": 0}]} ⇒ 0 1~2
          {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]} ⇒ a~b
          {"multigraph": false, "graph": [], "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]} ⇒ 0~2 1
          {"graph": {}, "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]} ⇒ 0~1 2
          {"graph": {}, "nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]} ⇒ a~b
          p sp 2 2¶a 1 2 7¶a 2 1 7 ⇒ 1~2
          %%MatrixMarket matrix coordinate pattern general¶3 3 2¶1 2¶2 1 ⇒ 1~2 3
          %%MatrixMarket matrix coordinate complex hermitian¶2 2 1¶2 1 0 0.5 ⇒ 1~2
          %%MatrixMarket matrix array real symmetric¶3 3¶0¶0.0¶0.01¶0¶2¶0 ⇒ 1~3 2~3
          %%MatrixMarket matrix array integer skew-symmetric¶3 3¶1¶0¶1 ⇒ 1~2 2~3
          %%MatrixMarket matrix array integer general¶2 2¶0¶0¶1¶0 ⇒ 1~2
          graph [ edge [ source "a" target "b" ] node [ id "a" ] node [ id "b" ] ] ⇒ a~b
          graph [ node [ id 1 label "K&#246;ln &amp; Bonn" ] ] ⇒ Köln & Bonn
          graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ] ⇒ x#1 x#2
          graph [ node [ id 1 isGroup 1 ] node [ id 2 gid 1 ] ] ⇒ 2
          graph [ comment "edge [ source 1 target 2 ]" node [ id 1 ] node [ id 2 ] ] ⇒ 1 2
          <graphml><graph><node id="g"><graph><node id="a"/></graph></node><node id="b"/><edge source="a" target="b"/></graph></graphml> ⇒ a~b
          <graphml><graph><node id="a"><data><y:S><y:NodeLabel>Oslo</y:NodeLabel></y:S></data></node></graph></graphml> ⇒ Oslo
          <g:graphml><g:graph><g:node id="a"/><!-- <g:node id="b"/> --></g:graph></g:graphml> ⇒ a
          strict graph { a -- {b c} -- d; e } ⇒ a~b a~c b~d c~d e
          graph { subgraph s { a } subgraph s { b } -- c } ⇒ a~c b~c
          graph { a:p:n -- "b" + "c" [label=<<b>x -- y</b>>]; rankdir=LR } ⇒ a~bc
          graph { 1--2--.5 /* 2 -- 3 */ } // 3 -- 4 ⇒ .5~2 1~2
          graph G // note¶{ a -- b } ⇒ a~b
          graph /* note */ G {¶graph [a=b]¶a -- b } ⇒ a~b
          // one¶/* two¶*/ graph { a -- "b–c" } ⇒ a~b–c
          NODES (¶a¶b¶)¶LINKS ( ) ⇒ a b
          p 3 1¶e 1 2 ⇒ 1~2 3
          %%MatrixMarket matrix coordinate unsigned-integer symmetric¶%¶2 2 1¶2 1 1 ⇒ 1~2
          %MatrixMarket matrix coordinate pattern symmetric¶% 3 3 1¶2 1 ⇒ 1~2 3
          %%MatrixMarket matrix coordinate pattern symmetric¶% 9 9 9¶3 3 1¶2 1 ⇒ 1~2 3
          graph [ node [ ID 7 id 1 ] node [ id 2 Id 7 ] edge [ Source "x" source 1 target 2 ] ] ⇒ 1~2
          graph { New\u00a0York -- a; "New\u00a0York" -- b; "New York" -- c } ⇒ New York~c New\u00a0York~a New\u00a0York~b
          graph\u00a0G\u00a0{\u00a0a\u00a0--\u00a0{b\u00a0c}\u00a0} ⇒ a~b a~c
          <gexf><graph><nodes><node id="g"><nodes><node id="1" label="a"/></nodes></node></nodes></graph></gexf> ⇒ a
          {"links": [{"source": 0, "target": 1}], "nodes": [{"name": "a"}, {"name": "b"}]} ⇒ a~b
          {"nodes": [{"id": [0, 1]}, {"id": 2, "w": NaN}], "edges": [{"source": [0, 1], "target": 2}]} ⇒ (0, 1)~2
          {"nodes": [{"id": 0}, {"id": 1}], "adjacency": [[{"id": 1}], [{"id": 0}]]} ⇒ 0~1
          {"nodes": [{"id": "a", "tree": [{"x": 1}]}, {"id": "b"}], "links": [{"source": "a", "target": "b", "tree": [{}]}]} ⇒ a~b
          *Network x¶*Vertices 3¶1 "New York"¶*Arcslist¶1 2 3¶*Partition p¶*Vertices 3¶1¶1¶2 ⇒ 2~New York 3~New York
          *Vertices 3¶*Matrix¶0 2 0¶2 0 0¶0 0 0 ⇒ 1~2 3
          New York: Oslo, San José¶Oslo: New York¶San José: New York ⇒ New York~Oslo New York~San José
          ,a,b,c¶a,0,1,1¶b,1,0,0¶c,1,0,0 ⇒ a~b a~c
          3 2 011 2¶% sizes¶7 8 2 5 3 6¶7 8 1 5¶7 8 1 6 ⇒ 1~2 1~3
          G = nx.Graph([((0, 0), (0, 1)), ((0, 1), 'x')]) ⇒ (0, 0)~(0, 1) (0, 1)~x
          (0, [1, 2])¶(1, [0])¶(2, [0]) ⇒ 0~1 0~2
          (0, 1), (0, 2), (1, 2) ⇒ 0~1 0~2 1~2
          (0, 0) (0, 1) (1, 0)¶(0, 1)¶(1, 0) ⇒ (0, 0)~(0, 1) (0, 0)~(1, 0)
          (0, 0) (0, 1) {}¶(0, 0) (1, 0) {} ⇒ (0, 0)~(0, 1) (0, 0)~(1, 0)
          [(0, 1, 2), (1, 2, 1), (2, 0, 1)] ⇒ 0~1 0~2 1~2
          {0: [1, 2], 1: [2]} ⇒ 0~1 0~2 1~2
          {"a": ["b"], "b": ["a"]} ⇒ a~b
          Graph[{1, 2, 3}, {UndirectedEdge[1, 2]}] ⇒ 1~2 3
          {1 \\[UndirectedEdge] 2, 2->3} ⇒ 1~2 2~3
          [0 1 1]¶[1 0 0]¶[1 0 0] ⇒ 0~1 0~2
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
          Bw¶D~ ⇒ 2 ⇒ cut short
          Bw¶Bww ⇒ 2 ⇒ goes on after a whole graph
          Bw¶Bx ⇒ 2 ⇒ bits past the graph's end
          Bw¶B1 ⇒ 2 ⇒ cannot occur in graph6
          Bw¶&BP_ ⇒ 2 ⇒ digraph6 is not supported
          :Fa@x^¶;a ⇒ 2 ⇒ incremental sparse6
          :~?@?_ ⇒ 1 ⇒ ends inside an edge
          Bw¶? ⇒ 2 ⇒ no vertices
          c x¶p edge 3 3¶e 1 2¶e 2 3 ⇒ 2 ⇒ declares 3 edges, but has 2
          p edge 3 1¶e 1 2¶e 2 3 ⇒ 1 ⇒ declares 1 edge, but has 2
          p edge 3 1¶¶e 0 1 ⇒ 3 ⇒ '0' is not a vertex
          p edge 3 1¶e 1 ⇒ 2 ⇒ expected an edge
          p edge 3 2¶e 1 2 e 2 3 ⇒ 2 ⇒ expected an edge
          p ocr 2 2 1 1¶1¶3¶2¶4¶1 3 ⇒ 1 ⇒ expected 'p edge
          p cnf 3 1¶1 2 0 ⇒ 1 ⇒ expected 'p edge
          e 1 2¶e 2 3 ⇒ 1 ⇒ expected 'p edge
          c a¶c b ⇒ 2 ⇒ every line is a DIMACS comment
          %%MatrixMarket matrix coordinate pattern general¶2 3 1¶1 3 ⇒ 2 ⇒ square
          %%MatrixMarket matrix coordinate pattern general¶2 2 2¶1 2 ⇒ 3 ⇒ cut short
          %%MatrixMarket matrix coordinate pattern general¶2 2 1¶1 2¶2 1 ⇒ 4 ⇒ more entries
          %%MatrixMarket matrix coordinate real general¶2 2 1¶1 2 0.0 ⇒ 3 ⇒ stored zero
          %%MatrixMarket matrix coordinate real general¶2 2 1¶1 2 nan ⇒ 3 ⇒ finite number
          %%MatrixMarket vector coordinate real general ⇒ 1 ⇒ expected a first line
          graph [¶node [ id 1 ]¶edge [ source 1 target 2 ]¶] ⇒ 3 ⇒ no node has that id
          graph [¶node [ id 1 ]¶node [ id 1 ]¶] ⇒ 3 ⇒ declared on line 2 already
          graph [¶node [ id 1 ]¶edge [ source 1 ]¶] ⇒ 3 ⇒ has no target
          graph [¶node [ id 1¶node [ id 2 ] ] ⇒ 3 ⇒ is a ']' missing
          graph [¶node [ id 1 ] ]¶edge [ source 1 target 1 ] ] ⇒ 3 ⇒ outside 'graph
          graph [¶node [ id 1 ]¶link [ source 1 target 1 ] ] ⇒ 3 ⇒ call it node or edge
          graph [¶node [ id 1 label "a ] ] ⇒ 2 ⇒ never closed
          graph [ node [ id 1 isGroup 1 ] node [ id 2 ] edge [ source 1 target 2 ] ] ⇒ 1 ⇒ group of nodes
          <graphml><graph>¶<node id="a"/>¶<edge source="a" target="b"/></graph></graphml> ⇒ 3 ⇒ no node has that id
          <?xml version="1.0"?>¶<graphml><graph>¶<hyperedge/></graph></graphml> ⇒ 3 ⇒ <hyperedge> is not supported
          <graphml><graph>¶<node id="a"/>¶edge source="a" target="a"/></graph></graphml> ⇒ 3 ⇒ loose text
          <graphml>¶<graph parse.edges="1"><node id="a"/></graph></graphml> ⇒ 2 ⇒ declares 1 edge, but has 0
          <graphml><graph>¶<node id="a"/> ⇒ 2 ⇒ malformed or cut short
          <?xml version="1.0"?>¶<gxl/> ⇒ 2 ⇒ the root <gxl> is not supported
          <gexf><graph><nodes count="2">¶<node id="a"/></nodes></graph></gexf> ⇒ 2 ⇒ declares 2 nodes, but has 1
          <gexf><graph>¶<node id="a"/></graph></gexf> ⇒ 2 ⇒ does not belong inside <graph>
          <gexf><graph><nodes>¶node id="a"/></nodes></graph></gexf> ⇒ 2 ⇒ loose text
          <network><networkStructure><nodes><node id="a"/></nodes></networkStructure></network> ⇒ 1 ⇒ no <links>
          <network><networkStructure><links>¶<link><source>a</source></link> ⇒ 2 ⇒ needs a <source> and a <target>
          graph [¶node [ id 1 id 2 ] ] ⇒ 2 ⇒ a second id
          graph [¶node [ ID 1 Id 2 ] ] ⇒ 2 ⇒ a second id
          graph {¶a -- b ⇒ 1 ⇒ never closed
          graph {¶a -- b }¶b -- c } ⇒ 3 ⇒ nothing after the '}'
          graph {¶a-1 -- b } ⇒ 2 ⇒ not a DOT name
          graph {¶a – b } ⇒ 2 ⇒ typographic
          graph {¶“a” -- b } ⇒ 2 ⇒ typographic
          digraph {¶a <-> b } ⇒ 2 ⇒ points left
          graph {¶node -- b } ⇒ 2 ⇒ quote it
          NODES (¶a¶)¶LINKS (¶L ( a b )¶) ⇒ 5 ⇒ no node has that id
          NODES (¶a¶)¶LINKS (¶L ( a )¶) ⇒ 5 ⇒ expected a link
          NODES (¶a¶) ⇒ 3 ⇒ without a LINKS section
          {"nodes": [], "links": []} ⇒ 1 ⇒ no vertices
          {"format": "cist/1", "trees": []} ⇒ 1 ⇒ no node-link graph
          {"nodes": [{"id": "a"}],¶"links": [{"source": 0, "target": "a"}]} ⇒ 2 ⇒ no node has that id
          {"nodes": [1], "links": [], "edges": []} ⇒ 1 ⇒ keep one
          {"nodes": [1, 2], "adjacency": [[]]} ⇒ 1 ⇒ an array for each node
          {"nodes": [1],¶"links": [ ⇒ 2 ⇒ cut short
          % x¶*Vertices 2¶1 "a" ⇒ 3 ⇒ cut short
          *Vertices 2¶*Edges¶1 3 ⇒ 3 ⇒ '3' is not a vertex
          *Vertices 4¶*Edges¶1 2 3 4 ⇒ 3 ⇒ perhaps a weight
          *Vertices 2¶*Edges¶1 2¶*Hyperedges ⇒ 4 ⇒ expected a section
          NODES 1¶label x y¶a 0 0¶EDGES 1¶label src dest ⇒ 5 ⇒ cut short
          NODES 1¶label x y¶a 0 0¶EDGES 0¶label src dest¶e 0 0 ⇒ 6 ⇒ more edges
          1: 2 3¶2: 1 3 ⇒ 2 ⇒ '3' has no row
          1: 2¶1: 3 ⇒ 2 ⇒ has a row already
          Graph 1, order 3.¶0 : 1;¶1 : 0; ⇒ 3 ⇒ declares 3 vertices
          Graph 1, order 3.¶3 2¶0 1  1 2 ⇒ 1 ⇒ listg -e
          0 2¶1 {} ⇒ 2 ⇒ lacks 1 neighbour
          4 bcd,adc,abd ⇒ 1 ⇒ cut short
          4 bcd,adc,abd,ac ⇒ 1 ⇒ one end only
          [(0, 1), (1, 2), ...] ⇒ 1 ⇒ nothing left out
          [(0, 1),¶(1, 2) ⇒ 1 ⇒ never closed
          [(0, 1), 2] ⇒ 1 ⇒ expected an edge
          [[1, 3], [0, 2], [1, 3], [0, 2]] ⇒ 1 ⇒ neighbours of vertex i
          {"source": [0, 1], "target": [1, 2]} ⇒ 1 ⇒ unlike the keys
          {'from': ['a', 'b'], 'to': ['b', 'c']} ⇒ 1 ⇒ headings
          {New York <-> Oslo, Oslo <-> Bern} ⇒ 1 ⇒ a comma is missing
          version https://git-lfs.github.com/spec/v1¶size 12 ⇒ 1 ⇒ git lfs pull
          1 @Oslo,+NO + bb (1) -> <2> =r r0 ⇒ 1 ⇒ Rocketfuel
          NAME: x¶DIMENSION: 3 ⇒ 1 ⇒ TSPLIB
          graph TD¶a --> b ⇒ 1 ⇒ Mermaid
          """)
  void refuses(String text, int line, String cause) {
    assertThatThrownBy(() -> Reading.of(Reading.lines(text)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsNoText() {
    assertThatThrownBy(() -> Reading.of("\ufeff \r\n")).hasMessage("f is empty; expected a graph");
    assertThatThrownBy(() -> Reading.of("PK\3\4abc")).hasMessageContaining("zip archive");
    assertThatThrownBy(() -> Reading.of("a.mtx" + "\0".repeat(252) + "ustar\0" + "00"))
        .hasMessageContaining("tar archive");
    assertThatThrownBy(() -> Reading.of("1 2\n\0"))
        .hasMessageStartingWith("f, line 2: this is binary");
    assertThatThrownBy(() -> GraphReader.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> GraphReader.read(folder)).hasMessageStartingWith("cannot read");
  }

  @Test
  void oneNoteSaysWhatWasDropped() {
    Reading reading = Reading.of("digraph { a -> a -> b -> a } digraph { c -> c }");
    assertThat(reading.graphs()).map(Reading::sketch).containsExactly("a~b", "c");
    assertThat(reading.notes())
        .containsExactly("f: dropped 1 loop, 1 repeated edge, the directions of edges");
  }

  @Test
  void adjacencyInJsonListsEachEdgeTwiceAndDropsNone() {
    String json = "{'nodes': [0, 1], 'adjacency': [[{'id': 1}], [{'id': 0}]]}";
    assertThat(Reading.of(json.replace('\'', '"')).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A_\n:An",
        "graph { 0 -- 1 }\ngraph { 1 -- 0 }",
        "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]\n"
            + "graph [ node [ id 1 ] node [ id 0 ] edge [ source 0 target 1 ] ]",
        "<graphml><graph><node id='0'/><node id='1'/><edge source='0' target='1'/></graph>\n"
            + "<graph><node id='0'/><node id='1'/><edge source='1' target='0'/></graph></graphml>"
      })
  void everyGraphOfAFileIsRead(String text) throws IOException {
    List<Network> graphs = Reading.of(text).graphs();
    assertThat(graphs).map(Reading::sketch).containsExactly("0~1", "0~1");
    assertThat(graphs.get(1).name()).isEqualTo("f:2");
    Path file = Files.writeString(folder.resolve("two"), text);
    assertThatThrownBy(() -> GraphReader.read(file)).hasMessageContaining("several graphs");
  }

  @Test
  void xmlLoadsNoEntityAndNoDtd() throws IOException {
    Path name = Files.writeString(folder.resolve("name.txt"), "outside");
    Path dtd = Files.writeString(folder.resolve("x.dtd"), "<!ENTITY x 'outside'>");
    String body =
        "<graphml><graph><node id='a'><data key='label'>%s</data></node></graph></graphml>";
    String inline = "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + name.toUri() + "'>]>";
    String external = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
    assertThatThrownBy(() -> Reading.of(inline + body.formatted("&x;")))
        .hasMessageContaining("entities are never read");
    assertThatThrownBy(() -> Reading.of(external + body.formatted("&x;")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"x\"");
    for (String root : List.of("gexf", "network")) {
      String other = "<" + root + "><meta>&x;</meta></" + root + ">";
      assertThatThrownBy(() -> Reading.of(inline + other)).hasMessageContaining("never read");
      assertThatThrownBy(() -> Reading.of(external + other)).hasMessageContaining("\"x\"");
    }
    assertThat(Reading.of(external + body.formatted("b")).sketch()).isEqualTo("b");
    String include =
        "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' parse='text' href='"
            + name.toUri()
            + "'/>";
    assertThat(Reading.of(body.formatted(include)).sketch()).isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
          p edge 5000001 0 ⇒ 5,000,001 vertices
          p edge 9 20000001 ⇒ 20,000,001 edges
          p edge 99999999999999999999 0 ⇒ past every limit
          %%MatrixMarket matrix array real general¶5000001 5000001 ⇒ 5,000,001 vertices
          %%MatrixMarket matrix coordinate real general¶9 9 20000001 ⇒ 20,000,001 edges
          ~~??RCl@ ⇒ 5,000,001 vertices
          :~~??RCl@ ⇒ 5,000,001 vertices
          <graphml><graph parse.nodes="5000001"> ⇒ 5,000,001 vertices
          <graphml><graph parse.edges="20000001"> ⇒ 20,000,001 edges
          %¶# Nodes: 9 Edges: 20000001¶1 2 ⇒ 20,000,001 edges
          5000001¶1 2 ⇒ 5,000,001 vertices
          %¶% sym¶% 20000001 9 9¶1 2 ⇒ 20,000,001 edges
          *Vertices 5000001 ⇒ 5,000,001 vertices
          NODES 5000001¶label x y ⇒ 5,000,001 vertices
          <gexf><graph><nodes count="5000001"> ⇒ 5,000,001 vertices
          """)
  void aDeclaredSizePastALimitIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Reading.of(Reading.lines(text)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f, line ")
        .hasMessageContainingAll(cause, "limit");
  }

  @Test
  @Tag("jdk")
  void nestingStopsAtOneHundred() {
    List<IntFunction<String>> files =
        List.of(
            n -> "graph " + "{".repeat(n) + "a" + "}".repeat(n),
            n -> "graph [ node [ id a ] " + "x [ ".repeat(n - 1) + "]".repeat(n),
            n ->
                "<graphml><graph><node id='a'/>"
                    + "<data>".repeat(n - 2)
                    + "</data>".repeat(n - 2)
                    + "</graph></graphml>",
            n ->
                "<gexf><graph><nodes><node id='a'/></nodes>"
                    + "<x>".repeat(n - 2)
                    + "</x>".repeat(n - 2)
                    + "</graph></gexf>",
            n ->
                "{\"nodes\": [\"a\"], \"links\": [], \"x\": "
                    + "[".repeat(n - 1)
                    + "]".repeat(n - 1)
                    + "}",
            n -> "[('a', 'a', " + "[".repeat(n - 2) + "]".repeat(n - 2) + ")]",
            n -> "NODES (\na\n)\nLINKS ( )\nMETA (\n" + "x (\n".repeat(n - 1) + ")\n".repeat(n));
    for (IntFunction<String> file : files) {
      assertThat(Reading.of(file.apply(100)).sketch()).isEqualTo("a");
      assertThatThrownBy(() -> Reading.of(file.apply(101))).hasMessageContaining("limit of 100");
    }
  }
}
