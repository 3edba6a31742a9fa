package org.cist.experiments.routing;

import java.io.IOException;
import java.io.Writer;
import java.util.function.LongFunction;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.io.export.GraphWriter;
import org.cist.routing.Protection;

/** The next hops of a {@link Protection} under the user's names, as CSV. */
public final class NextHopTable {
  private static final int REPORT_EVERY = 1 << 16;

  private final Protection protection;
  private final Iterable<Protection.NextHops> rows;
  private final long size;

  private NextHopTable(Protection protection, Iterable<Protection.NextHops> rows, long size) {
    this.protection = protection;
    this.rows = rows;
    this.size = size;
  }

  /**
   * For all destinations.
   *
   * @throws InputException past {@link Protection#MAX_HOPS}
   */
  public static NextHopTable of(Protection protection) {
    long others = protection.network().lastVertex();
    return new NextHopTable(protection, protection.table(), others * (others + 1));
  }

  /** For one destination. */
  public static NextHopTable of(Protection protection, long destination) {
    return new NextHopTable(
        protection, protection.table(destination), protection.network().lastVertex());
  }

  /** The rows, in vertex ids. */
  public Iterable<Protection.NextHops> rows() {
    return rows;
  }

  /** The number of rows. */
  public long size() {
    return size;
  }

  /**
   * Writes {@code destination,vertex,hop1,...,hopK} a row at a time, and leaves the writer open.
   *
   * @throws InputException if two vertices share a name
   */
  public void write(Writer out, Progress progress) throws IOException {
    LongFunction<String> cells = GraphWriter.csvNames(protection.network(), progress::note);
    StringBuilder line = new StringBuilder("destination,vertex");
    for (int i = 1; i <= protection.k(); i++) {
      line.append(",hop").append(i);
    }
    out.append(line.append('\n'));
    long written = 0;
    for (Protection.NextHops row : rows) {
      line.setLength(0);
      line.append(cells.apply(row.destination()));
      line.append(',').append(cells.apply(row.vertex()));
      for (long hop : row.hops()) {
        line.append(',').append(cells.apply(hop));
      }
      out.append(line.append('\n'));
      if (++written % REPORT_EVERY == 0) {
        progress.advance("writing", written, size);
      }
    }
  }
}
