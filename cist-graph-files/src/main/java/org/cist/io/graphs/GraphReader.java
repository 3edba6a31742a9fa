package org.cist.io.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.files.FileErrors;
import org.cist.io.graphs.internal.formats.DimacsParser;
import org.cist.io.graphs.internal.formats.DotParser;
import org.cist.io.graphs.internal.formats.GmlParser;
import org.cist.io.graphs.internal.formats.Graph6Parser;
import org.cist.io.graphs.internal.formats.LiteralParser;
import org.cist.io.graphs.internal.formats.MatrixMarketParser;
import org.cist.io.graphs.internal.formats.NodeLinkParser;
import org.cist.io.graphs.internal.formats.PajekParser;
import org.cist.io.graphs.internal.formats.PlanarCodeParser;
import org.cist.io.graphs.internal.formats.PlantriParser;
import org.cist.io.graphs.internal.formats.RepetitaParser;
import org.cist.io.graphs.internal.formats.Signatures;
import org.cist.io.graphs.internal.formats.SndlibParser;
import org.cist.io.graphs.internal.formats.XmlParser;
import org.cist.io.graphs.internal.tables.AdjacencyListReader;
import org.cist.io.graphs.internal.tables.EdgeListParser;
import org.cist.io.graphs.internal.tables.LglReader;
import org.cist.io.graphs.internal.tables.MatrixReader;
import org.cist.io.graphs.internal.tables.MultilineListReader;
import org.cist.io.graphs.internal.tables.NumberedRowsReader;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Notes;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of a file or a stream, one by one. The format, the encoding and gzip are
 * recognised by content.
 *
 * <pre>{@code
 * Network network = GraphReader.read(Path.of("backbone.gml"));
 * }</pre>
 *
 * <p>Vertices keep the file's names. Loops, repeated edges and directions are dropped. Input that
 * is unreadable, malformed, truncated, ambiguous, empty or past a limit gives an {@link
 * InputException} that names the file and the line. A reader is for one thread.
 */
public final class GraphReader implements AutoCloseable {
  private final InputStream in;
  private final Text text;
  private final Notes notes;
  private final @Nullable GraphFormat format;
  private List<String> columns = List.of();
  private @Nullable Parser parser;
  private boolean failed;
  private GraphNotes last = GraphNotes.NONE;
  private long dropped;
  private boolean keepLines;
  private @Nullable String line;

  private GraphReader(
      InputStream in, String name, @Nullable GraphFormat format, Consumer<String> notes) {
    this.in = in;
    this.text = new Text(in, name, false);
    this.notes = new Notes(text, notes);
    this.format = format;
  }

  /** The graph of a file that holds exactly one. */
  public static Network read(Path file) {
    try (GraphReader reader = open(file, null, note -> {})) {
      Network first = reader.next().orElseThrow();
      if (reader.next().isPresent()) {
        throw new InputException("%s holds several graphs, where one is expected", file);
      }
      return first;
    }
  }

  /**
   * Opens a file.
   *
   * @param format null to recognise it by content
   * @param notes takes at most one sentence, on what was dropped or assumed
   */
  public static GraphReader open(Path file, @Nullable GraphFormat format, Consumer<String> notes) {
    try {
      return open(Files.newInputStream(file), file.toString(), format, notes);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /**
   * Takes over a stream. A graph6 or sparse6 graph is returned as soon as its line has arrived.
   *
   * @param name what messages and the graphs' names call the stream
   * @param format null to recognise it by content
   * @param notes takes at most one sentence, on what was dropped or assumed
   */
  public static GraphReader open(
      InputStream in, String name, @Nullable GraphFormat format, Consumer<String> notes) {
    return new GraphReader(in, name, format, notes);
  }

  /**
   * Reads the input as an edge list whose ends are in two columns. Each is given by its heading, in
   * either case, or else by its number from 1. Returns this reader.
   *
   * @throws InputException if they are blank or the same, or the reader has another format
   * @throws IllegalStateException if reading has begun
   */
  public GraphReader columns(String source, String target) {
    if (parser != null) {
      throw new IllegalStateException("the columns must be chosen before the first graph is read");
    }
    if (format != null && format != GraphFormat.EDGE_LIST) {
      throw new InputException(
          "%s is for edge lists, and does not go with %s",
          text.wording.option("columns"), text.wording.option("format " + format.id()));
    }
    if (source.isBlank() || target.isBlank() || source.strip().equals(target.strip())) {
      throw new InputException("%s needs two different columns", text.wording.option("columns"));
    }
    columns = List.of(source.strip(), target.strip());
    return this;
  }

  /**
   * Sets what messages put before the words "format" and "columns" in a remedy, so that a program
   * can have them name its own options. Returns this reader.
   */
  public GraphReader optionPrefix(String prefix) {
    text.wording.optionPrefix(prefix);
    return this;
  }

  /**
   * The next graph, or nothing after the last. The first call gives a graph or throws.
   *
   * @throws IllegalStateException if an earlier call threw
   */
  public Optional<Network> next() {
    Parser from = begin();
    String written = keepLines && from instanceof Graph6Parser lines ? lines.comingLine() : null;
    Draft parsed = notes.next(from);
    if (parsed != null) {
      line = written;
      List<String> all = Stream.concat(parsed.reading().stream(), parsed.notes().stream()).toList();
      last =
          new GraphNotes(
              parsed.dropped(), all, parsed.reading().map(how -> String.join("; ", all)));
      dropped += parsed.dropped();
    }
    failed = false;
    return Optional.ofNullable(parsed).map(Draft::graph);
  }

  /**
   * The small graphs that come next in a graph6 stream, as many as have arrived. If it gives
   * nothing, go on with {@link #next}.
   */
  public Optional<Graph6Batch> nextBatch() {
    Optional<Graph6Batch> batch =
        begin() instanceof Graph6Parser ? Graph6Batch.take(text) : Optional.empty();
    batch.ifPresent(graphs -> notes.sawGraphs());
    failed = false;
    return batch;
  }

  /** Makes {@link #line} work. Call it before reading. */
  public GraphReader keepingLines() {
    keepLines = true;
    return this;
  }

  /** The line of the graph that {@link #next} gave last, if that was graph6 or sparse6. */
  public Optional<String> line() {
    return Optional.ofNullable(line);
  }

  /** The notes on the graph that {@link #next} gave last. */
  public GraphNotes notes() {
    return last;
  }

  /** How many loops and repeated edges have been dropped so far, from all graphs together. */
  public long droppedEdges() {
    return dropped;
  }

  /** Starts a step, which counts as failed until it says otherwise. */
  private Parser begin() {
    if (failed) {
      throw new IllegalStateException(text.wording.name() + " cannot be read past its error");
    }
    failed = true;
    if (parser == null) {
      if (format == GraphFormat.PLANAR_CODE) {
        text.keepBytes();
      }
      text.requireContent();
      GraphFormat chosen = columns.isEmpty() ? format : GraphFormat.EDGE_LIST;
      parser = chosen == null ? Signatures.parser(text) : parser(chosen);
    }
    return parser;
  }

  private Parser parser(GraphFormat chosen) {
    return switch (chosen) {
      case GRAPH6 -> new Graph6Parser(text);
      case DIMACS -> new DimacsParser(text);
      case GML -> new GmlParser(text);
      case GRAPHML, GEXF -> XmlParser.of(text);
      case DOT -> new DotParser(text);
      case MATRIX_MARKET -> new MatrixMarketParser(text);
      case SNDLIB ->
          text.ahead(100).stripLeading().startsWith("<")
              ? XmlParser.of(text)
              : new SndlibParser(text);
      case EDGE_LIST -> new EdgeListParser(text, text::readLine, columns);
      case ADJACENCY_LIST -> new AdjacencyListReader(text, true);
      case MULTILINE_ADJACENCY_LIST -> new MultilineListReader(text, true);
      case ADJACENCY_MATRIX -> new MatrixReader(text, true);
      case METIS -> NumberedRowsReader.metis(text, true);
      case NEIGHBOURS_FROM_0 -> NumberedRowsReader.headless(text, 0, true);
      case NEIGHBOURS_FROM_1 -> NumberedRowsReader.headless(text, 1, true);
      case LGL -> new LglReader(text, true);
      case PLANAR_CODE -> new PlanarCodeParser(text);
      case PLANTRI -> new PlantriParser(text);
      case LITERAL -> new LiteralParser(text, true);
      case NODE_LINK -> new NodeLinkParser(text);
      case PAJEK -> new PajekParser(text);
      case REPETITA -> new RepetitaParser(text);
    };
  }

  /** Closes the file or the stream. */
  @Override
  public void close() {
    try (in) {
      text.close();
    } catch (IOException e) {
      throw FileErrors.cannot("close", text.wording.name(), e);
    }
  }
}
