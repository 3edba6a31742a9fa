package org.cist.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.cist.core.Progress;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;
import org.cist.solver.UnsolvedException;
import org.jspecify.annotations.Nullable;

/**
 * An output of one record for each graph. It replaces an older file only at {@link #commit}.
 * However else the command ends, the whole records so far are kept beside it.
 */
final class RecordFile implements AutoCloseable {
  /** How long a signal waits for a record that is being written. */
  private static final long PATIENCE_MILLIS = 1500;

  private final Destination destination;
  private final String contents;
  private final @Nullable AtomicFile file;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile boolean ended;
  private long count;

  /** Writes one record and its line feed, and reports progress on a long one. */
  @FunctionalInterface
  interface Item {
    void writeTo(OutputStream out, Progress progress) throws IOException;
  }

  /** Takes a plural for messages, such as "certificates". A wrong path is refused at once. */
  RecordFile(Destination destination, String contents, Interrupts interrupts) {
    this.destination = destination;
    this.contents = contents;
    try {
      this.file = destination.file().isEmpty() ? null : AtomicFile.open(destination.file().get());
    } catch (IOException e) {
      throw FileErrors.cannot("write", destination, e);
    }
    interrupts.beforeExit(this::close);
  }

  void add(Item item) {
    lock.lock();
    try {
      stopIfEnded();
      OutputStream out = file == null ? destination.terminal().data() : file.stream();
      item.writeTo(out, untilEnded());
      if (file == null) {
        out.flush();
      } else {
        file.mark();
      }
      count++;
    } catch (IOException e) {
      count = 0;
      throw FileErrors.cannot("write", destination, e);
    } finally {
      lock.unlock();
    }
  }

  private Progress untilEnded() {
    return new Progress() {
      @Override
      public void advance(String task, long done, long total) {
        stopIfEnded();
        destination.terminal().advance(task, done, total);
      }
    };
  }

  private void stopIfEnded() {
    if (ended) {
      throw new UnsolvedException("cancelled");
    }
  }

  /** Puts the file in place, unless it would be empty. */
  void commit() {
    lock.lock();
    try {
      stopIfEnded();
      if (file != null && count > 0) {
        count = 0;
        file.commit();
      } else if (file != null) {
        destination
            .terminal()
            .note(
                "there are no " + contents + " to write, so " + destination + " is left as it was");
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", destination, e);
    } finally {
      lock.unlock();
    }
  }

  /** Keeps what was not committed as a fragment. A signal's thread may call this too. */
  @Override
  public void close() {
    ended = true;
    try {
      if (file != null && lock.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        try (AtomicFile open = file) {
          if (count > 0) {
            count = 0;
            destination
                .terminal()
                .note("the " + contents + " so far are in " + open.commitPartial());
          }
        } finally {
          lock.unlock();
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", destination, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
