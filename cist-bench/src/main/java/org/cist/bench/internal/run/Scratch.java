package org.cist.bench.internal.run;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.RunStatus;

/**
 * The private temporary folder through which a runner and its child talk. Engines write to standard
 * output as they please, so that carries nothing. Both sides run the same classes, and nothing here
 * outlives the run.
 */
record Scratch(Path path) implements AutoCloseable {
  /**
   * What the child has so far.
   *
   * @param measured the figures
   * @param evidence the certificate or the refutation, or empty
   * @param last whether the run has ended
   */
  record State(Measurement measured, byte[] evidence, boolean last) implements Serializable {}

  static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("cist-bench-").toAbsolutePath());
  }

  Path output() {
    return path.resolve("output");
  }

  Path crashReport() {
    return path.resolve("crash");
  }

  void put(Job job) throws IOException {
    write("job", job);
  }

  void put(State state) throws IOException {
    write("state", state);
  }

  Job job() throws IOException {
    return read("job", Job.class);
  }

  /** The child writes its first state just before it starts its clock. */
  boolean started() {
    return Files.exists(path.resolve("state"));
  }

  State state() throws IOException {
    return started()
        ? read("state", State.class)
        : new State(Measurement.of(RunStatus.UNKNOWN, "", ""), new byte[0], false);
  }

  private void write(String name, Serializable value) throws IOException {
    Path draft = path.resolve(name + ".new");
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      out.writeObject(value);
    }
    Files.move(draft, path.resolve(name), ATOMIC_MOVE);
  }

  private <T> T read(String name, Class<T> type) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(path.resolve(name))))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException("cist was replaced while it ran", e);
    }
  }

  /** Deletes the folder, with any native library that was unpacked into it. */
  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException expected) {
      // The other side was first.
    }
  }
}
