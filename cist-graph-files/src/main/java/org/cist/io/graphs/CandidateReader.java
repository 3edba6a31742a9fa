package org.cist.io.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cist.core.CandidateLink;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.files.FileErrors;
import org.cist.io.graphs.internal.tables.CandidateTable;
import org.cist.io.graphs.internal.text.Text;

/**
 * Reads the links that may be added to a graph, from a table {@code source,target[,cost]} that
 * names its vertices. Separators and encodings are those of an edge list. A malformed row, an
 * unknown name or a negative cost gives an {@link InputException} with the file and the line.
 *
 * <pre>{@code
 * List<CandidateLink> links = CandidateReader.read(Path.of("offers.csv"), backbone, note -> {});
 * }</pre>
 */
public final class CandidateReader {
  private CandidateReader() {}

  /**
   * The links at their costs, or at 1 each if the table has none. Loops and links that exist are
   * dropped, and a link that is listed again keeps its lower cost.
   *
   * @param notes takes at most one sentence, on what was dropped or assumed
   */
  public static List<CandidateLink> read(Path file, Network network, Consumer<String> notes) {
    return links(file, network, true, notes);
  }

  /** As {@link #read}, but each link costs 1, whatever the other columns hold. */
  public static List<CandidateLink> readEnds(Path file, Network network, Consumer<String> notes) {
    return links(file, network, false, notes);
  }

  private static List<CandidateLink> links(
      Path file, Network network, boolean priced, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(file);
        Text text = new Text(in, file.toString(), false)) {
      return new CandidateTable(text, network, priced).read(notes);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }
}
