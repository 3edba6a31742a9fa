package org.cist.cli;

import java.util.Optional;
import org.cist.core.Network;
import org.cist.experiments.Census;
import org.cist.io.graphs.GraphReader;

/** The graphs of an argument, one after another. */
sealed interface GraphSource extends AutoCloseable {
  Optional<Network> next();

  /** Runs a census of all of them. */
  void feed(Census census);

  @Override
  default void close() {}

  /** The one graph of a family's name. */
  final class Named implements GraphSource {
    private Optional<Network> unread;

    Named(Network network) {
      unread = Optional.of(network);
    }

    @Override
    public Optional<Network> next() {
      Optional<Network> next = unread;
      unread = Optional.empty();
      return next;
    }

    @Override
    public void feed(Census census) {
      census.run(next().stream().toList());
    }
  }

  /** A file or standard input. */
  record Read(GraphReader reader) implements GraphSource {
    @Override
    public Optional<Network> next() {
      return reader.next();
    }

    @Override
    public void feed(Census census) {
      census.run(reader);
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}
