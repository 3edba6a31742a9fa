package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;

/** One graph in each format: a square with one diagonal. */
enum Sample {
  GRAPH6(GraphFormat.GRAPH6, "C|\n", "0~1 0~2 0~3 1~2 2~3"),
  SPARSE6(GraphFormat.GRAPH6, ":CcKV\n", "0~1 0~2 0~3 1~2 2~3"),
  DIMACS(
      GraphFormat.DIMACS,
      """
      c carré
      p edge 4 5
      e 1 2
      e 2 3
      e 3 4
      e 4 1
      e 1 3
      """,
      "1~2 1~3 1~4 2~3 3~4"),
  MATRIX_MARKET(
      GraphFormat.MATRIX_MARKET,
      """
      %%MatrixMarket matrix coordinate real symmetric
      % carré
      4 4 5
      2 1 1.5
      3 2 -2
      4 3 1e-3
      4 1 4
      3 1 5
      """,
      "1~2 1~3 1~4 2~3 3~4"),
  GML(
      GraphFormat.GML,
      """
      Creator "cist"
      graph [
        node [ id 1 label "Köln" graphics [ x 1.5e+05 ] ]
        node [ id 2 label "Oslo" ]
        node [ id 3 label "São Paulo" ]
        node [ id 4 label "Zürich" ]
        edge [ source 1 target 2 ]
        edge [ source 2 target 3 ]
        edge [ source 3 target 4 ]
        edge [ source 4 target 1 ]
        edge [ source 1 target 3 ]
      ]
      """,
      "Köln~Oslo Köln~São Paulo Köln~Zürich Oslo~São Paulo São Paulo~Zürich"),
  GRAPHML(
      GraphFormat.GRAPHML,
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="node" attr.name="label" attr.type="string"/>
        <graph edgedefault="undirected">
          <node id="Köln"/>
          <node id="Oslo"/>
          <node id="3"><data key="d0">São Paulo</data></node>
          <node id="Zürich"/>
          <edge source="Köln" target="Oslo"/>
          <edge source="Oslo" target="3"/>
          <edge source="3" target="Zürich"/>
          <edge source="Zürich" target="Köln"/>
          <edge source="Köln" target="3"/>
        </graph>
      </graphml>
      """,
      "Köln~Oslo Köln~São Paulo Köln~Zürich Oslo~São Paulo São Paulo~Zürich"),
  DOT(
      GraphFormat.DOT,
      """
      graph G {
        node [label="\\N"];
        Köln -- Oslo -- "São Paulo" -- Zürich -- Köln;
        Köln -- "São Paulo" [weight=2];
      }
      """,
      "Köln~Oslo Köln~São Paulo Köln~Zürich Oslo~São Paulo São Paulo~Zürich"),
  SNDLIB(
      GraphFormat.SNDLIB,
      """
      ?SNDlib native format; type: network; version: 1.0
      # square
      NODES (
        Köln ( 6.9 50.9 )
        Oslo ( 10.7 59.9 )
        Rome
        Zürich ( 8.5 47.4 )
      )
      LINKS (
        L1 ( Köln Oslo ) 0.00 0.00 0.00 0.00 ( 40.00 3.00 )
        L2 ( Oslo Rome ) 0.00 0.00 0.00 0.00 ( )
        L3 ( Rome Zürich ) 0.00 0.00 0.00 0.00 ( )
        L4 ( Zürich Köln ) 0.00 0.00 0.00 0.00 ( )
        L5 ( Köln Rome ) 0.00 0.00 0.00 0.00 ( )
      )
      DEMANDS (
        D1 ( Oslo Zürich ) 1 5.00 UNLIMITED
      )
      """,
      "Köln~Oslo Köln~Rome Köln~Zürich Oslo~Rome Rome~Zürich"),
  CSV(
      GraphFormat.EDGE_LIST,
      """
      source,target,weight
      Köln,Oslo,1.5
      Oslo,São Paulo,2
      São Paulo,Zürich,3
      Zürich,Köln,4
      Köln,São Paulo,5
      """,
      "Köln~Oslo Köln~São Paulo Köln~Zürich Oslo~São Paulo São Paulo~Zürich"),
  COLON_LIST(
      GraphFormat.ADJACENCY_LIST, "1: 2 3 4\n2: 1 3\n3: 1 2 4\n4: 1 3\n", "1~2 1~3 1~4 2~3 3~4"),
  LISTG(
      GraphFormat.ADJACENCY_LIST,
      "Graph 1, order 4.\n  0 : 1 2\n  3;\n  1 : 0 2;\n  2 : 0 1 3;\n  3 : 0 2;\n",
      "0~1 0~2 0~3 1~2 2~3"),
  NETWORKX_LIST(
      GraphFormat.ADJACENCY_LIST, "# carré\n1 2 3 4\n2 3\n3 4\n4\n", "1~2 1~3 1~4 2~3 3~4"),
  MULTILINE(
      GraphFormat.MULTILINE_ADJACENCY_LIST,
      "1 3\n2 {}\n3 {'w': 2}\n4 {}\n2 1\n3 {}\n3 1\n4 {}\n4 0\n",
      "1~2 1~3 1~4 2~3 3~4"),
  MATRIX(
      GraphFormat.ADJACENCY_MATRIX, "0 1 1 1\n1 0 1 0\n1 1 0 1\n1 0 1 0\n", "0~1 0~2 0~3 1~2 2~3"),
  METIS(GraphFormat.METIS, "% carré\n4 5\n2 3 4\n1 3\n1 2 4\n1 3\n", "1~2 1~3 1~4 2~3 3~4"),
  PLANTRI(GraphFormat.PLANTRI, "4 bcd,ca,abd,ac\n", "a~b a~c a~d b~c c~d"),
  PYTHON(
      GraphFormat.LITERAL,
      "[(1, 2, {}), (2, 3, {'w': 2}),\n (3, 4), (4, 1), (1, 3)]\n",
      "1~2 1~3 1~4 2~3 3~4"),
  MATHEMATICA(
      GraphFormat.LITERAL,
      "{1 <-> 2, 2 <-> 3, 3 <-> 4, 4 <-> 1, 1 <-> 3}\n",
      "1~2 1~3 1~4 2~3 3~4"),
  NODE_LINK(
      GraphFormat.NODE_LINK,
      """
      {"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 0, "name": "4"}],
       "links": [{"source": 1, "target": 2}, {"source": 2, "target": 3, "km": [1.5]},
        {"source": 3, "target": 0}, {"source": 0, "target": 1}, {"source": 1, "target": 3}]}
      """,
      "1~2 1~3 1~4 2~3 3~4"),
  PAJEK(
      GraphFormat.PAJEK,
      "*Vertices 4\n1 \"1\" 0.5 0.5\n*Edges\n1 2 1.5\n2 3\n*Edgeslist\n4 3 1\n1 3\n",
      "1~2 1~3 1~4 2~3 3~4"),
  GEXF(
      GraphFormat.GEXF,
      """
      <gexf><graph>
        <nodes><node id="1"/><node id="2"/><node id="3"/><node id="x" label="4"/></nodes>
        <edges count="5">
          <edge source="1" target="2"/><edge source="2" target="3"/><edge source="3" target="x"/>
          <edge source="x" target="1"/><edge source="1" target="3"/>
        </edges>
      </graph></gexf>
      """,
      "1~2 1~3 1~4 2~3 3~4"),
  SNDLIB_XML(
      GraphFormat.SNDLIB,
      """
      <network><networkStructure>
        <nodes><node id="1"/><node id="2"/><node id="3"/><node id="4"/></nodes>
        <links>
          <link><source>1</source><target>2</target></link>
          <link><source>2</source><target>3</target></link>
          <link><source>3</source><target>4</target></link>
          <link><source>4</source><target>1</target></link>
          <link><source>1</source><target>3</target></link>
        </links></networkStructure>
        <demands><demand><source>2</source><target>4</target></demand></demands>
      </network>
      """,
      "1~2 1~3 1~4 2~3 3~4"),
  REPETITA(
      GraphFormat.REPETITA,
      """
      NODES 4
      label x y
      1 0 0
      2 0 1
      3 1 1
      4 1 0

      EDGES 10
      label src dest weight
      a 0 1 1
      b 1 0 1
      c 1 2 1
      d 2 1 1
      e 2 3 1
      f 3 2 1
      g 3 0 1
      h 0 3 1
      i 0 2 1
      j 2 0 1
      """,
      "1~2 1~3 1~4 2~3 3~4"),
  PAIRS(GraphFormat.EDGE_LIST, "# carré\n1 2\n2 3\n3 4\n4 1\n1 3\n", "1~2 1~3 1~4 2~3 3~4");

  final GraphFormat format;
  final String text;
  final String sketch;

  Sample(GraphFormat format, String text, String sketch) {
    this.format = format;
    this.text = text;
    this.sketch = sketch;
  }

  byte[] bytes() {
    return text.getBytes(UTF_8);
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
