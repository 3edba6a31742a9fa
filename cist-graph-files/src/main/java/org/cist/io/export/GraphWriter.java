package org.cist.io.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.cist.core.Cist;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;

/**
 * Writes a graph, or its trees, for other programs.
 *
 * <pre>{@code
 * GraphWriter.GRAPHML.write(network, out, System.err::println);
 * }</pre>
 *
 * <p>Edges are written as they are visited, so a family is never built in memory. What a format
 * cannot hold gives a note, or an {@link InputException} before anything is written. The writer
 * should be buffered, encodes in UTF-8, and stays open.
 */
public enum GraphWriter {
  /** nauty's graph6: one line, without names. */
  GRAPH6("g6", "graph6"),
  /** nauty's sparse6: one line, without names. */
  SPARSE6("s6", "sparse6"),
  /** GraphML. */
  GRAPHML("graphml"),
  /** The Graph Modelling Language. */
  GML("gml"),
  /** The language of Graphviz. */
  DOT("dot", "gv"),
  /** One edge a row, under the header {@code source,target}. */
  CSV("csv"),
  /** Node-link JSON, as NetworkX reads it. */
  JSON("json"),
  /**
   * Sites and links for a GIS. It needs longitudes and latitudes, and with trees it also has the
   * links that none of them uses.
   */
  GEOJSON("geojson");

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern WORD = Pattern.compile("\\w+");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  GraphWriter(String... endings) {
    this.endings = List.of(endings);
  }

  /**
   * The writer for a file's name, such as {@code ring.gml}.
   *
   * @throws InputException if the ending names no format
   */
  public static GraphWriter forFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (GraphWriter writer : values()) {
      if (writer.endings.stream().anyMatch(ending -> lower.endsWith("." + ending))) {
        return writer;
      }
    }
    throw new InputException(
        "cannot tell the format of %s; end its name in .g6, .s6, .graphml, .gml, .dot, .csv,"
            + " .json or .geojson",
        name);
  }

  /**
   * A graph as one line without a line break: in graph6 up to 62 vertices, and above that in
   * whichever of graph6 and sparse6 is shorter by an estimate. Names are left out.
   */
  public static String line(Network network) {
    long order = network.order();
    long sparseBits = network.edgeCount().longValue() * (65 - Long.numberOfLeadingZeros(order));
    StringWriter out = new StringWriter();
    try {
      if (order <= 62 || order * (order - 1) / 2 <= sparseBits) {
        Graph6Line.dense(network, out);
      } else {
        Graph6Line.sparse(network, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** Whether a graph takes one line, so that a file can hold any number of them. */
  public boolean writesLines() {
    return this == GRAPH6 || this == SPARSE6;
  }

  /**
   * Writes a graph.
   *
   * @param notes takes a sentence on what the file does not keep
   */
  public void write(Network network, Writer out, Consumer<String> notes) throws IOException {
    write(new Listing(network, List.of()), out, notes);
  }

  /**
   * Writes the edges of trees, each with the number of its tree, from 1, in an attribute called
   * {@code tree}. graph6 and sparse6 have no attributes, and give each tree a line.
   *
   * @param notes takes a sentence on what the file does not keep
   */
  public void write(Cist cist, Writer out, Consumer<String> notes) throws IOException {
    write(new Listing(cist.network(), cist.trees()), out, notes);
  }

  /**
   * Writes the partition of the vertices as CSV, under the header {@code vertex,colour}. A vertex's
   * colour is the number of the tree in which it is inner; a leaf of every tree gets 1.
   *
   * @param notes takes a sentence on names that had to be guarded
   */
  public static void writeColours(Cist cist, Writer out, Consumer<String> notes)
      throws IOException {
    Listing listing = new Listing(cist.network(), cist.trees());
    listing.requireDistinctNames();
    if (listing.order() < cist.k()) {
      throw new InputException(
          "%s has too few vertices for a colour of each tree", cist.network().name());
    }
    int[] colours = cist.colours(v -> 0);
    // A leaf of all trees may have any colour, and this choice keeps the pattern.
    cist.symmetry()
        .ifPresent(pattern -> Arrays.setAll(colours, v -> Math.max(0, pattern.colourOf(v))));
    NamedFormats.colours(listing, colours, out, notes);
  }

  /**
   * Each vertex's name as the cell that a CSV file of this writer has for it, for other tables of
   * vertices. No cell is a formula, and no two are the same.
   *
   * @param notes takes a sentence on names that had to be guarded
   * @throws InputException if two vertices share a name
   */
  public static LongFunction<String> csvNames(Network network, Consumer<String> notes) {
    Listing listing = new Listing(network, List.of());
    listing.requireDistinctNames();
    return NamedFormats.cells(listing, notes);
  }

  private void write(Listing listing, Writer out, Consumer<String> notes) throws IOException {
    if (!writesLines()) {
      listing.requireDistinctNames();
    }
    if (mayChangeNames(listing)) {
      listing.requireReadBack(name(), copy -> writeUnchecked(listing, copy, note -> {}));
    }
    writeUnchecked(listing, out, notes);
    if (writesLines() || this == DOT || this == CSV) {
      noteDropped(listing.network().hints(), notes);
    }
  }

  private static void noteDropped(Hints hints, Consumer<String> notes) {
    List<String> dropped = new ArrayList<>();
    if (!hints.places().isEmpty()) {
      dropped.add("the places");
    }
    if (hints.hasAdded()) {
      dropped.add("the marks of new links");
    }
    if (!dropped.isEmpty()) {
      notes.accept(
          "dropped " + String.join(" and ", dropped) + ", which GraphML, GML and JSON keep");
    }
  }

  /**
   * JSON holds any name, and a graph that is not stored may be too large to read back. A table of
   * trees goes to a reader that knows the names beforehand.
   */
  private boolean mayChangeNames(Listing listing) {
    if (writesLines()
        || this == JSON
        || this == GEOJSON
        || (this == CSV && listing.ofTrees())
        || !(listing.network() instanceof StoredNetwork)) {
      return false;
    }
    return listing.firstName((this == CSV ? DIGITS : WORD).asMatchPredicate().negate()).isPresent();
  }

  private void writeUnchecked(Listing listing, Writer out, Consumer<String> notes)
      throws IOException {
    switch (this) {
      case GRAPH6, SPARSE6 -> lines(listing, out, notes);
      case GRAPHML -> NamedFormats.graphMl(listing, out);
      case GML -> NamedFormats.gml(listing, out);
      case DOT -> NamedFormats.dot(listing, out);
      case CSV -> NamedFormats.csv(listing, out, notes);
      case JSON -> NamedFormats.json(listing, out);
      case GEOJSON -> GeoJson.write(listing, out, notes);
    }
  }

  private void lines(Listing listing, Writer out, Consumer<String> notes) throws IOException {
    if (!listing.ofTrees()) {
      writeLine(listing.network(), out);
    }
    for (Tree tree : listing.trees()) {
      StoredNetwork.Builder edges = StoredNetwork.builder(listing.network().name());
      new Listing(listing.network(), List.of(tree)).edges((u, v, number) -> edges.edge(u, v));
      writeLine(edges.build(listing.order()), out);
    }
    if (!listing.numbered()) {
      notes.accept(
          name().toLowerCase(Locale.ROOT)
              + " holds no names: the vertices are numbered in their order, so '"
              + listing.name(0)
              + "' is 0");
    }
  }

  private void writeLine(Network network, Writer out) throws IOException {
    if (this == GRAPH6) {
      Graph6Line.dense(network, out);
    } else {
      Graph6Line.sparse(network, out);
    }
    out.write('\n');
  }
}
