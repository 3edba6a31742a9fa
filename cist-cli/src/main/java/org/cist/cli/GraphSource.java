package org.cist.cli;

import java.util.Iterator;
import java.util.Optional;
import org.cist.core.Network;
import org.cist.experiments.Census;
import org.cist.io.graphs.GraphNotes;
import org.cist.io.graphs.GraphReader;

/** The graphs of an argument, one after another. */
abstract sealed class GraphSource implements AutoCloseable {
  abstract Optional<Network> next();

  /** The notes on the graph that {@link #next} gave last, if it was read. */
  Optional<GraphNotes> notes() {
    return Optional.empty();
  }

  /** Runs a census of all of them. */
  abstract void feed(Census census);

  @Override
  public void close() {}

  /** Graphs that need no reading, such as the one of a family's name. */
  static final class Made extends GraphSource {
    private final Iterator<Network> unread;

    Made(Iterable<Network> graphs) {
      unread = graphs.iterator();
    }

    @Override
    Optional<Network> next() {
      return unread.hasNext() ? Optional.of(unread.next()) : Optional.empty();
    }

    @Override
    void feed(Census census) {
      Iterable<Network> rest = () -> unread;
      census.run(rest);
    }
  }

  /** A file or standard input. */
  static final class Read extends GraphSource {
    private final GraphReader reader;

    Read(GraphReader reader) {
      this.reader = reader;
    }

    @Override
    Optional<GraphNotes> notes() {
      return Optional.of(reader.notes());
    }

    @Override
    Optional<Network> next() {
      return reader.next();
    }

    @Override
    void feed(Census census) {
      census.run(reader);
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}
