package org.cist.io.graphs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.InputException;

/** The formats that {@link GraphReader} reads. */
public enum GraphFormat {
  /** nauty's graph6 and sparse6, one graph a line, in any mixture. */
  GRAPH6("graph6", "sparse6", "g6", "s6"),
  /** DIMACS, and the PACE challenge's variant. */
  DIMACS("dimacs", "col"),
  /** The Graph Modelling Language. */
  GML("gml"),
  /** GraphML. */
  GRAPHML("graphml"),
  /** The language of Graphviz. */
  DOT("dot", "gv"),
  /** An adjacency matrix in the Matrix Market format. */
  MATRIX_MARKET("mtx", "matrixmarket", "mm"),
  /** SNDlib's native format, or its XML. */
  SNDLIB("sndlib"),
  /** One edge a row. */
  EDGE_LIST("edgelist", "edges", "csv", "tsv"),
  /** A row for each vertex, with its name and its neighbours: House of Graphs, listg, NetworkX. */
  ADJACENCY_LIST("adjlist", "adjacencylist", "lst"),
  /** NetworkX's multiline adjacency list. */
  MULTILINE_ADJACENCY_LIST("multiline-adjlist", "multilineadjlist"),
  /** Square matrices, written out in rows. */
  ADJACENCY_MATRIX("matrix", "adjacencymatrix", "mat"),
  /** The graph files of METIS. */
  METIS("metis"),
  /** Row i holds the neighbours of vertex i, counting from 0. */
  NEIGHBOURS_FROM_0("neighbours0", "neighbors0"),
  /** Row i holds the neighbours of vertex i, counting from 1. */
  NEIGHBOURS_FROM_1("neighbours1", "neighbors1"),
  /** The format of the Large Graph Layout, which igraph writes. */
  LGL("lgl"),
  /** plantri's binary planar_code. */
  PLANAR_CODE("planarcode", "pc"),
  /** plantri's text. */
  PLANTRI("plantri"),
  /** Edges, neighbours or a matrix as Python, Sage or Mathematica prints them. */
  LITERAL("literal", "python", "sage", "mathematica"),
  /** Node-link JSON, as NetworkX and D3 write it. */
  NODE_LINK("json", "nodelink"),
  /** Pajek's networks. */
  PAJEK("pajek", "net"),
  /** Gephi's GEXF. */
  GEXF("gexf"),
  /** REPETITA's topologies. */
  REPETITA("repetita");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  GraphFormat(String... names) {
    this.names = List.of(names);
  }

  /**
   * The format with a name such as {@code dimacs}, in either case.
   *
   * @throws InputException if there is none
   */
  public static GraphFormat named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    for (GraphFormat format : values()) {
      if (format.names.contains(plain)) {
        return format;
      }
    }
    String all = Stream.of(values()).map(GraphFormat::id).collect(Collectors.joining(", "));
    throw new InputException("unknown format '%s'; the formats are %s", name, all);
  }

  /** The usual name, such as {@code edgelist}, which {@link #named} takes. */
  public String id() {
    return names.get(0);
  }
}
