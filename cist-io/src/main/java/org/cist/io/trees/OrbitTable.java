package org.cist.io.trees;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.SymmetricColouring;
import org.cist.core.internal.Symmetries;
import org.cist.io.export.GraphWriter;
import org.cist.io.files.FileErrors;
import org.cist.io.graphs.internal.text.VertexIndex;
import org.cist.io.internal.text.Peeked;

/**
 * A group of automorphisms as CSV: a row for each vertex, and a column with its image under each
 * generator. Vertices are given by name. The header is {@code vertex,g1,g2,...}; a pattern also has
 * {@code colour} and {@code orbit}.
 */
public final class OrbitTable {
  private static final Set<String> VERTEX = Set.of("vertex", "node");
  private static final Set<String> PATTERN = Set.of("colour", "color", "orbit", "");
  private static final Pattern GENERATOR = Pattern.compile("g[0-9]+");
  private static final Pattern REMARK = Pattern.compile("#|```");
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');

  private final Network network;
  private final String file;
  private final VertexIndex index;

  /** The line of each vertex's row, or 0. */
  private final int[] lines;

  private List<String> header = List.of();
  private int headerLine;
  private int vertexColumn;
  private int[] columns = {};
  private int[][] images = {};

  private OrbitTable(Network network, String file) {
    this.network = network;
    this.file = file;
    Limits.requireStorable(network.name(), network.order(), 0);
    index = new VertexIndex(network);
    lines = new int[network.order()];
  }

  /**
   * Writes a pattern. Colours and orbits count from 1, and a vertex without a colour has an empty
   * cell.
   *
   * @param notes takes a sentence on names that had to be guarded
   */
  public static void write(SymmetricColouring pattern, Writer out, Consumer<String> notes)
      throws IOException {
    LongFunction<String> names = GraphWriter.csvNames(pattern.network(), notes);
    List<LongUnaryOperator> generators = new ArrayList<>(pattern.generators());
    if (generators.isEmpty()) {
      generators.add(LongUnaryOperator.identity());
    }
    out.write("vertex,colour,orbit");
    for (int g = 1; g <= generators.size(); g++) {
      out.write(",g" + g);
    }
    for (int v = 0; v < pattern.network().order(); v++) {
      int colour = pattern.colourOf(v);
      out.write("\n" + names.apply(v) + ",");
      out.write(colour == SymmetricColouring.NONE ? "" : Integer.toString(colour + 1));
      out.write("," + (pattern.orbitOf(v) + 1));
      for (LongUnaryOperator generator : generators) {
        out.write("," + names.apply(generator.applyAsLong(v)));
      }
    }
    out.write("\n");
  }

  /**
   * Reads the generators. They are the columns {@code g1}, {@code g2} and so on; in a file without
   * such names, all columns but those of a pattern.
   *
   * @throws InputException if the file is malformed, a generator is no automorphism, or the group
   *     has more elements than its largest orbit
   */
  public static List<LongUnaryOperator> readGenerators(Path path, Network network) {
    OrbitTable table = new OrbitTable(network, path.toString());
    try (Peeked file = Peeked.open(path)) {
      table.read(file);
    }
    return table.checked();
  }

  private void read(Peeked input) {
    try (BufferedReader text = input.text()) {
      char separator = findHeader(text);
      new CsvRows(file, separator).forEach(text, headerLine + 1, this::readRow);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /** Passes over titles and remarks, takes the header, and gives its separator. */
  private char findHeader(BufferedReader text) throws IOException {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      headerLine++;
      for (char separator : SEPARATORS) {
        List<String> cells =
            Stream.of(line.split(Pattern.quote(Character.toString(separator)), -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
        // A sentence has spaces too, so there the generators need their own names.
        if (takesHeader(cells, separator != ' ')) {
          return separator;
        }
      }
    }
    throw new InputException(
        "%s has no header; start it with vertex,g1,g2 for each vertex and its image under each"
            + " generator",
        file);
  }

  private boolean takesHeader(List<String> cells, boolean anyNames) {
    header = cells;
    List<String> heads = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    int[] all = IntStream.range(0, heads.size()).toArray();
    vertexColumn =
        IntStream.of(all).filter(i -> VERTEX.contains(heads.get(i))).findFirst().orElse(-1);
    columns = IntStream.of(all).filter(i -> GENERATOR.matcher(heads.get(i)).matches()).toArray();
    if (columns.length == 0 && anyNames) {
      columns =
          IntStream.of(all)
              .filter(i -> i != vertexColumn && !PATTERN.contains(heads.get(i)))
              .toArray();
    }
    if (vertexColumn < 0 || columns.length == 0) {
      return false;
    }
    Limits.requireHeap("the generators in " + file, 12L * columns.length * lines.length);
    images = new int[columns.length][lines.length];
    return true;
  }

  private void readRow(List<String> cells, int line) {
    if (REMARK.matcher(cells.get(0)).lookingAt() && !index.has(cells.get(0))) {
      return;
    }
    if (cells.size() != header.size()) {
      throw fault(
          line,
          "this row has %d cells, and the header %d; quote a name that holds a separator"
              .formatted(cells.size(), header.size()));
    }
    String place = file + ", line " + line;
    int v = index.inCell(cells.get(vertexColumn), place);
    if (lines[v] > 0) {
      throw fault(
          line,
          "vertex " + network.label(v) + " has a row in line " + lines[v] + " too; remove one");
    }
    lines[v] = line;
    for (int g = 0; g < columns.length; g++) {
      images[g][v] = index.inCell(cells.get(columns[g]), place);
    }
  }

  private List<LongUnaryOperator> checked() {
    for (int v = 0; v < lines.length; v++) {
      if (lines[v] == 0) {
        throw new InputException(
            "%s has no row for vertex %s; each needs one, even if it stays in its place",
            file, network.label(v));
      }
    }
    List<LongUnaryOperator> generators = new ArrayList<>();
    for (int[] image : images) {
      String name = header.get(columns[generators.size()]);
      Symmetries.flaw(network, image)
          .ifPresent(
              flaw -> {
                throw fault(lines[flaw.vertex()], name + " " + flaw.words());
              });
      generators.add(v -> image[(int) v]);
    }
    try {
      Symmetries.generated(List.of(images), lines.length);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
    return List.copyOf(generators);
  }

  private InputException fault(int line, String words) {
    return new InputException("%s, line %d: %s", file, line, words);
  }
}
