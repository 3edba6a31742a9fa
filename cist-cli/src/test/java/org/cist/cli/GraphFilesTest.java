package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Graph files and certificates as the commands take them. */
class GraphFilesTest {
  @TempDir Path folder;

  @Test
  void aStreamIsAnsweredInOrderUpToItsFault() {
    Run run = Run.withInput("C~\nCl\nD~\n", "solve - --json");
    assertThat(run.lines())
        .map(line -> line.get("status").asText())
        .containsExactly("found", "impossible");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("stdin, line 3", "cut short");
  }

  @Test
  void theNoteGoesToStandardErrorAndFormatOverridesTheContent() {
    String star = "c a\nc b\nc a\n";
    Run.withInput(star, "solve -").assertError(2, "DIMACS", "--format");
    Run run = Run.withInput(star, "solve - --json --format EdgeList");
    assertThat(run.json().get("edges").asInt()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("dropped 1 repeated edge");
  }

  @Test
  void aResultSaysWhatWasDroppedAndAssumed() {
    String ring = "a b fibre\nb c fibre\nc d radio\nd a radio\nb a radio\nc c radio\n";
    String how = "read as an edge list with its ends in columns 1 and 2";
    JsonNode line = Run.withInput(ring, "solve - --json").json();
    assertThat(line.get("droppedEdges").asInt()).isEqualTo(2);
    assertThat(line.get("notes"))
        .map(JsonNode::asText)
        .containsExactly(how, "dropped 1 loop, 1 repeated edge");
    assertThat(Run.withInput(ring, "solve -").out()).contains("impossible", how);
    assertThat(Run.withInput(ring, "solve - -k 1").out())
        .contains("found")
        .doesNotContain("read as");
    assertThat(Run.withInput("from to kind\n" + ring, "solve -").out())
        .contains("impossible")
        .doesNotContain("read as");
    assertThat(Run.withInput("a b c\nb c\nc\n", "solve -").out())
        .contains("read as an adjacency list");
  }

  @Test
  void eachGraphOfAFileHasItsOwnNotes() {
    String graphs = "graph { a -- a -- b } graph { a -- b } graph { a -- b -- a -- b }";
    assertThat(Run.withInput(graphs, "solve - --json").lines())
        .map(line -> line.get("droppedEdges") + " " + line.get("notes"))
        .containsExactly("1 [\"dropped 1 loop\"]", "0 []", "2 [\"dropped 2 repeated edges\"]");
    assertThat(Run.withInput("C~\nCl\n", "solve - --json").lines())
        .map(line -> line.get("droppedEdges") + " " + line.get("notes"))
        .containsExactly("0 []", "0 []");
    assertThat(Run.cist("solve complete:4 --json").json().has("notes")).isFalse();
  }

  @Test
  void columnsNameTheEndsWhereTheHeadingsDoNot() {
    String links = "Circuit,Here,There,Gbps\nC1,a,b,1\nC2,a,c,1\nC3,b,c,1\nC4,c,d,1\n";
    Run.withInput(links, "solve -").assertError(2, "--columns 2,3");
    for (String columns : new String[] {"2,3", "here,THERE"}) {
      Run run = Run.withInput(links, "solve - --json --columns " + columns);
      assertThat(run.json().get("vertices").asInt()).isEqualTo(4);
      assertThat(run.json().get("edges").asInt()).isEqualTo(4);
    }
    Run.withInput(links, "solve - --columns Here,Yonder").assertError(2, "line 1", "'Yonder'");
    Run.withInput(links, "solve - --columns Here").assertError(2, "two headings");
    Run.withInput(links, "solve - --columns 2,3 --format gml").assertError(2, "--format gml");
    Run.cist("solve complete:4 --columns 2,3").assertError(2, "--columns is for files");
  }

  @Test
  void misuseNamesItsCause() {
    Run.withInput("C~", "solve - --format xlsx").assertError(2, "unknown format", "graphml");
    Run.cist("solve complete:4 --format gml").assertError(2, "--format is for files");
    Run.cist("solve", folder.resolve("none.gml")).assertError(2, "no such file");
    Run.withInput("C~\nC~\n", "export - -o", folder.resolve("m.lp"))
        .assertError(2, "several graphs");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void verifyJudgesEachCertificateOfAFile() {
    String valid =
        "{\"format\":\"cist/1\",\"graph\":{\"family\":\"complete:4\"},\"trees\":[{\"parent\":[0,0,0,1]},{\"parent\":[3,2,2,2]}]}\n";
    Run run = Run.withInput(valid.replace("3,2,2,2", "0,0,0,1") + valid, "verify - --json");
    assertThat(run.lines())
        .map(line -> line.get("status").asText())
        .containsExactly("invalid", "valid");
    assertThat(run.status()).isEqualTo(1);
  }
}
