package org.cist.cli;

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

  /** The one graph of a family's name. */
  static final class Named extends GraphSource {
    private Optional<Network> unread;

    Named(Network network) {
      unread = Optional.of(network);
    }

    @Override
    Optional<Network> next() {
      Optional<Network> next = unread;
      unread = Optional.empty();
      return next;
    }

    @Override
    void feed(Census census) {
      census.run(next().stream().toList());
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
