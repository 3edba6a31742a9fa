package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees on their way out by {@code convert}, and in by {@code verify --graph}. */
class ForeignTreesTest {
  private static final String EDGES = "source,target,tree/0,1,1/0,2,1/1,3,1/3,0,2/2,1,2/2,3,2/";

  @TempDir Path folder;

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  private void assertRoundTrip(Object graph, String ending) {
    Path certificate = folder.resolve("c.json");
    Path trees = folder.resolve("trees.csv");
    Path copy = folder.resolve("copy." + ending);
    JsonNode found = Run.cist("solve --json", graph, "-o", certificate).json().get("diameters");
    assertThat(Run.cist("convert", certificate, "-o", trees).status()).isZero();
    assertThat(Run.cist("convert", graph, "-o", copy).status()).isZero();
    Path same = folder.resolve("trees." + ending);
    assertThat(Run.cist("convert", certificate, "-o", same).status()).isZero();
    assertThat(found).hasSize(2);
    for (Path given : new Path[] {trees, same, certificate}) {
      assertThat(Run.cist("verify --json --graph", copy, given).json().get("diameters"))
          .isEqualTo(found);
    }
    Path colours = folder.resolve("colours.csv");
    assertThat(Run.cist("convert --colours", certificate, "-o", colours).status()).isZero();
    assertThat(Run.cist("verify --graph", copy, colours).out()).contains(": valid: 2 CIST");
  }

  @ParameterizedTest
  @CsvSource({
    "star:5, graphml",
    "star:5, gml",
    "star:5, dot",
    "star:5, csv",
    "star:5, json",
    "torus:4x5, g6",
    "torus:4x5, s6"
  })
  void diametersSurviveTheRoundTrip(String graph, String ending) {
    assertRoundTrip(graph, ending);
  }

  @Test
  void soDoAwkwardNames() throws IOException {
    StringBuilder gml = new StringBuilder("graph [\n");
    String[] names = {"=1+1", "'=1+1", "a, &quot;b&quot;", "São&#10;Paulo", "1"};
    for (int v = 0; v < names.length; v++) {
      gml.append("node [ id " + v + " label \"" + names[v] + "\" ]\n");
      for (int u = 0; u < v; u++) {
        gml.append("edge [ source " + u + " target " + v + " ]\n");
      }
    }
    assertRoundTrip(file("g.gml", gml + "]"), "graphml");
    assertThat(folder.resolve("trees.csv")).content().contains("\"'=1+1\"", "\"''=1+1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'tree':%d,'Tree':'oak'", "'Tree':'oak','tree':%d", "'Tree':%d"})
  void inJsonTheKeyTreeInLowerCaseWins(String fields) throws IOException {
    int[][] edges = {{0, 1, 1}, {0, 2, 1}, {1, 3, 1}, {3, 0, 2}, {2, 1, 2}, {2, 3, 2}};
    String link = "{'source':%d,'target':%d," + fields + "}";
    List<String> links = Stream.of(edges).map(e -> link.formatted(e[0], e[1], e[2])).toList();
    String json = "{'nodes':[{'id':0},{'id':1},{'id':2},{'id':3}],'links':" + links + "}";
    assertThat(Run.cist("verify --graph complete:4", file("t.json", json.replace('\'', '"'))).out())
        .contains(": valid: 2 CIST, diameters 3, 3");
  }

  @Test
  void treesComeAsGraphsOrAsColours() throws IOException {
    Path first = file("1.txt", "3 1/1 0/0 2/");
    Path second = file("2.dot", "graph { 1 -- 2 -- 3 -- 0 }");
    Path saved = folder.resolve("c.json");
    assertThat(Run.cist("verify --graph complete:4", first, second, "-o", saved).out())
        .contains(": valid: 2 CIST, diameters 3, 3");
    String lines = Run.withInput(Files.readString(saved), "convert - -o - --to g6").out();
    assertThat(Run.withInput(lines, "verify --graph complete:4 -").out())
        .contains(": valid: 2 CIST");

    Path colours = folder.resolve("colours.csv");
    Files.writeString(colours, "Color;Node\r\nred;3\r\nblue;1\r\nred;2\r\nblue;0\r\n", UTF_16);
    Run run = Run.cist("verify --graph complete:4", colours);
    assertThat(run.out()).contains(": valid: 2 CIST, diameters 3, 3");
    assertThat(run.err()).contains("in this order: red, blue");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "complete:4|" + EDGES + "1,0,1|line 8: tree 1 has the edge 1-0 twice",
        "complete:4|" + EDGES + "2,2,2|line 8: tree 2 has the loop 2-2",
        "complete:4|" + EDGES + "2,3,1|line 8: tree 1 has a cycle",
        "complete:4|" + EDGES + "2,3,7|tree 7 has no path from 0 to 1",
        "complete:4 -k 3|" + EDGES + "|there are 2 trees, not 3",
        "complete:4 --max-diameter 2|" + EDGES + "|the diameter 3 is above 2",
        "hypercube:2|" + EDGES + "|line 5: tree 2 uses 3-0, which is not an edge",
        "complete:3|source,target,tree/0,1,1/1,2,1/0,1,2/0,2,2|shares the edge",
        "complete:3|graph { 0 -- 1 -- 2 -- 1 }|has the edge 2-1 twice",
        "complete:3|digraph { 0 -> 1 -> 2 } graph { 1 -- 1 -- 0 -- 2 }|tree 2 has the loop 1-1",
        "complete:3|graph { 0 -- 1 -- 2 [tree=1] 1 -- 0 -- 2 [tree=2] }|shares the edge",
        "complete:3|digraph { 0 -> 1 -> 2 -> 0 -> 2 -> 1 -> 0 }|has a cycle",
        "hypercube:29|source,target,tree/0,1,1/|tree 1 has no path from 0 to 2",
        "hypercube:29|graph { 0 -- 536870911 }|tree 1 has no path from 0 to 1",
        "hypercube:29|vertex,colour/0,1/536870911,2|vertex 1 has no colour",
        "complete:4|vertex,colour/0,1/1,1/2,2|vertex 3 has no colour",
        "complete:4|vertex,colour/0,1/1,1/2,2/3,2/0,2|line 6: vertex 0 is coloured twice",
        "complete:4|vertex,colour/0,1/1,1/2,1/3,2|not every vertex can hang",
        "hypercube:2|vertex,colour/0,1/1,2/2,2/3,1|colour 2 has no path from 1 to 2",
        "hypercube:2|vertex,colour/0,1/1,1/2,1/3,2|vertex 0 has no neighbour of colour 2",
      })
  void aWrongTreeIsInvalid(String graph, String lines, String fault) throws IOException {
    Run run = Run.cist("verify --graph " + graph, file("t", lines));
    assertThat(run.out()).as(run.err()).startsWith("invalid: ").contains(fault);
    assertThat(run.status()).isEqualTo(Exit.INVALID);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        EDGES + "0,0,1//0,Oslo,1|line 10: complete:4 has no vertex 'Oslo'",
        EDGES + "0,01,1|line 8: complete:4 has no vertex '01'",
        EDGES + "0,1|line 8: this row has 2 cells",
        EDGES + "0,1,|line 8: this row names no tree",
        EDGES + "0,1,n.a.|line 8: 'n.a.' names no tree",
        EDGES + "0,1,1/0,1,spare|line 9: 'spare' names no tree",
        "vertex,colour/0,red/1,red/2,NA/3,blue|line 4: 'NA' names no tree",
        "graph { edge [tree=1] 2 -- 0 -- 1 -- 3; 1 -- 2 [tree=NaN] }|'NaN' names no tree",
        EDGES + "0,\"1,1/|line 8: a quote is not closed",
        "source,target,tree/|no rows",
        "p edge 4 3/e 1 2/e 2 3/e 3 4|has no vertex '4'",
        "/|is empty",
        "C~|the edges of several trees",
        "0,1,1/source,target,tree/0,2,1/1,3,1|line 1: this row stands above the header",
        "Title//" + EDGES + "0,Oslo,1|line 10: complete:4 has no vertex 'Oslo'",
      })
  void aMalformedFileIsBadInput(String lines, String cause) throws IOException {
    Run.cist("verify --graph complete:4", file("t", lines)).assertError(Exit.BAD_INPUT, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n/a", "N/A", "#N/A", "<NA>", "null", "-", "?"})
  void aMarkForNoValueIsNoTree(String mark) throws IOException {
    String rows = EDGES.replace(",1/", ",red/").replace(",2/", ",blue/").replace('/', '\n');
    Path table = Files.writeString(folder.resolve("t"), rows + "0,1," + mark + "\n");
    Run.cist("verify --graph complete:4", table)
        .assertError(Exit.BAD_INPUT, "line 8: '" + mark + "' names no tree");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,tree/0,1,1/0,2,1/1,3,1/3,0,spare/2,1,spare/2,3,spare/",
        "Two trees,,/" + EDGES,
        "# from source to target in tree \"one/" + EDGES + "# the end/",
        "Edges from here to there by tree/" + EDGES + "Edges from here to there by tree/",
        "sep=;/source;target;tree/0;1;1/0;2;1/1;3;1/3;0;2/2;1;2/2;3;2/",
        "# u v tree/0 1 1/0 2 1/1 3 1/3 0 2/2 1 2/2 3 2/",
        EDGES + "1,0,1/2,0,1/3,1,1/0,3,2/1,2,2/3,2,2/",
        "graph { edge [tree=a] 2 -- 0 -- 1 { 1 -- 3 } edge [tree=b] 0 -- 3 -- 2 -- 1 }",
        "*Vertices 4/1 0/2 1/3 2/4 3/*Matrix/0 1 1 0/1 0 0 1/1 0 0 0/0 1 0 0/"
            + "*Vertices 4/1 0/2 1/3 2/4 3/*Matrix/0 0 0 1/0 0 1 0/0 1 0 1/1 0 1 0/",
        "digraph { 0 -> {1 2} 1 -> {0 3} } digraph { 2 -> {1 3} 3 -> {0 2} 0 -> 3 1 -> 2 }",
      })
  void treesAreValidAsPeopleSaveThem(String lines) throws IOException {
    Run run = Run.cist("verify --graph complete:4", file("t", lines));
    assertThat(run.out()).as(run.err()).contains(": valid: 2 CIST, diameters 3, 3");
  }

  @Test
  void namesThatLookLikeOtherNumbersAreNames() throws IOException {
    Path graph = file("g.csv", "source,target/00,01/01,11/");
    Path tree = file("t.csv", "source,target,tree/00,01,1/01,11,1/");
    assertThat(Run.cist("verify --graph", graph, tree).out()).contains(": valid: 1 CIST");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a -- b -- c -- d", "2 -- 0 -- 3 -- 1"})
  void treesWithoutNamesAreMatchedByPosition(String path) throws IOException {
    Path graph = file("g.dot", "graph { " + path + " }");
    Run run = Run.withInput("Ch\n", "verify - --graph", graph);
    assertThat(run.out()).contains(": valid: 1 CIST");
    assertThat(run.err()).contains("holds no names");
    assertThat(Run.withInput("Cs\n", "verify - --graph", graph).status()).isEqualTo(Exit.INVALID);
  }

  @Test
  void theColoursAreThoseOfTheInnerVertices() throws IOException {
    Path saved = folder.resolve("c.json");
    Run.cist("verify --graph complete:5", file("t", EDGES + "0,4,1/4,2,2"), "-o", saved);
    String colours = Run.cist("convert --colours -o -", saved).out();
    assertThat(colours).isEqualTo("vertex,colour\n0,1\n1,1\n2,2\n3,2\n4,1\n");
    Run.withInput(colours, "verify --graph complete:5 --max-diameter 2 -")
        .assertError(Exit.BAD_INPUT, "do not fix the trees");
    Run.cist("convert --colours -o - --to gml", saved).assertError(Exit.BAD_INPUT, "writes CSV");
    Run.cist("convert --colours complete:4 -o -").assertError(Exit.BAD_INPUT, "a certificate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d -- c -- b -- a -- d||0|valid: no 2 CIST",
        "d -- c -- b -- a -- d|-k 3|0|valid: no 2 CIST",
        "d -- c -- b -- a -- d|-k 1|1|does not imply what was asked",
        "a -- c -- b -- d -- a||1|only its own graph has the edge a-b",
        "a -- b -- c -- e -- a||1|only its own graph has a vertex 'd'",
        "a -- b -- c -- d -- a -- c||1|4 edges, not 4 and 5",
      })
  void aRefutationMustBeAboutTheGraph(String edges, String options, int status, String words)
      throws IOException {
    Path proof = folder.resolve("no.json");
    Run.cist("solve", file("own.dot", "graph { a -- b -- c -- d -- a }"), "--proof", proof);
    Path graph = file("g.dot", "graph { " + edges + " }");
    Run run = Run.cist("verify " + Objects.toString(options, "") + " --graph", graph, proof);
    assertThat(run.out()).as(run.err()).contains(words);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aRefutationOfTheGraphIsStillChecked() throws IOException {
    String form =
        "{\"format\":\"cist-refutation/1\",\"graph\":{\"family\":\"hypercube:29\"%s},"
            + "\"k\":%s,\"kind\":\"edges\"}";
    String verify = "verify --graph hypercube:29 -";
    assertThat(Run.withInput(form.formatted("", "15"), verify).out()).contains(": valid: no 15");
    assertThat(Run.withInput(form.formatted("", "2"), verify).status()).isEqualTo(Exit.INVALID);
    Run.withInput(form.formatted("", "15"), verify + " -o -")
        .assertError(Exit.BAD_INPUT, "has none");
    Run.withInput(form.formatted("", "15"), verify, file("t", EDGES))
        .assertError(Exit.BAD_INPUT, "are mixed");
    Run.withInput(form.formatted(",\"vertices\":[\"a\"],\"edges\":[]", "15"), "verify -")
        .assertError(Exit.BAD_INPUT, "names a family and also lists a graph");
  }

  @Test
  void aGraphInJsonIsNoCertificate() {
    String star = Run.cist("convert bipartite:1x3 -o - --to json").out();
    assertThat(Run.withInput(star, "convert - -o - --to g6").out()).isEqualTo("Cs\n");
    assertThat(Run.withInput(star, "verify --graph complete:4 -").out()).contains(": valid: 1");
    String lists = "{\"0\": [1, 2], \"1\": [0], \"2\": [0]}";
    assertThat(Run.withInput(lists, "verify --graph complete:3 -").out()).contains(": valid: 1");
  }

  @Test
  void anOptionThatChecksNothingIsRefused() throws IOException {
    Path trees = file("t", EDGES);
    Run.cist("verify --graph complete:4 --minimize diameter", trees)
        .assertError(Exit.BAD_INPUT, "is no solution");
    Run.cist("verify --max-diameter 3", trees).assertError(Exit.BAD_INPUT, "without --graph");
  }

  @Test
  void convertLosesNothingSilently() throws IOException {
    Path stream = file("in.g6", "C~/A?/");
    Path old = file("old.csv", "old");
    Run.cist("convert", stream, "-o", old).assertError(Exit.BAD_INPUT, "several graphs");
    Run.withInput("A?", "convert - -o", old).assertError(Exit.BAD_INPUT, "has no edge");
    Run.cist("convert", stream, "-o", stream).assertError(Exit.BAD_INPUT, "replace the input");
    Run.cist("convert complete:4 -o", folder.resolve("g.pdf")).assertError(Exit.BAD_INPUT, ".gml");
    Run.withInput(
            "{\"format\":\"cist/1\",\"graph\":{\"family\":\"complete:2\"},"
                + "\"trees\":[{\"parent\":[0,1]}]}",
            "convert - -o",
            old)
        .assertError(Exit.INVALID, "two roots");
    assertThat(old).hasContent("old");
    assertThat(Run.cist("convert -o - --to s6", stream).out()).isEqualTo(":CcKI\n:A\n");
    assertThat(Run.withInput("a b\n", "convert - -o - --to g6").err()).contains("no names");
  }
}
