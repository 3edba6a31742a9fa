package org.cist.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.cist.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An output file that replaces an older one only once it is complete. Until {@link #commit}, bytes
 * go to a temporary file beside it. A device, a pipe or an open descriptor is written directly.
 */
public final class AtomicFile implements Closeable {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final @Nullable Path temporary;
  private final Counting stream;
  private long marked;

  /** Writes text. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  private static final class Counting extends BufferedOutputStream {
    private long total;

    Counting(OutputStream out) {
      super(out, 1 << 16);
    }

    @Override
    public synchronized void write(int b) throws IOException {
      super.write(b);
      total++;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      super.write(bytes, offset, length);
      total += length;
    }
  }

  private AtomicFile(Path target, @Nullable Path temporary, OutputStream stream) {
    this.target = target;
    this.temporary = temporary;
    this.stream = new Counting(stream);
  }

  /** Opens the file, so that a wrong path is found before the work that fills it. */
  public static AtomicFile open(Path path) throws IOException {
    Path target = target(path);
    if (Descriptors.isEntry(target)) {
      return new AtomicFile(path, null, Descriptors.open(target));
    }
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      return new AtomicFile(path, null, Files.newOutputStream(path));
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path temporary = target.resolveSibling(".cist-" + UUID.randomUUID() + ".tmp");
    temporary.toFile().deleteOnExit();
    return new AtomicFile(
        target, temporary, Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
  }

  /**
   * Where an output goes: the end of the path's chain of links, which need not exist yet. The name
   * of an open descriptor ends a chain.
   *
   * @throws IOException if the links form a loop
   */
  public static Path target(Path path) throws IOException {
    Path next = path.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = next.getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        return next;
      }
      Path entry = folder.toRealPath().resolve(next.getFileName());
      if (Descriptors.isEntry(entry) || !Files.isSymbolicLink(entry)) {
        return entry;
      }
      next = entry.resolveSibling(Files.readSymbolicLink(entry));
    }
    throw new FileSystemException(path.toString(), null, "its links form a loop");
  }

  /**
   * Writes a whole text file in UTF-8.
   *
   * @throws InputException if it cannot be written; an older file is then unchanged
   */
  public static void write(Path path, Content content) {
    try (AtomicFile file = open(path)) {
      Writer out = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
      content.writeTo(out);
      out.flush();
      file.commit();
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  /**
   * Refuses to write over an input, under whatever name or link.
   *
   * @throws InputException if both paths are one regular file
   */
  public static void requireDistinct(Path input, Path output) {
    try {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new InputException(
            "writing %s would replace the input %s; choose another output", output, input);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", input, e);
    }
  }

  /** Where the bytes go. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the file in place. */
  public void commit() throws IOException {
    commitAs(target);
  }

  /** Notes that the bytes so far are whole records, which {@link #commitPartial} keeps. */
  public void mark() throws IOException {
    if (temporary == null) {
      // Other output may go to the same place, and must not land inside a record.
      stream.flush();
    }
    marked = stream.total;
  }

  /** Keeps the marked bytes in a new file ending in {@code .partial}; an older file stays. */
  public Path commitPartial() throws IOException {
    stream.close();
    if (temporary != null) {
      try (FileChannel file = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        file.truncate(marked);
      }
    }
    Path partial = target.resolveSibling(target.getFileName() + ".partial");
    for (int i = 2; Files.exists(partial, LinkOption.NOFOLLOW_LINKS); i++) {
      partial = target.resolveSibling(target.getFileName() + "." + i + ".partial");
    }
    commitAs(partial);
    return temporary == null ? target : partial;
  }

  private void commitAs(Path path) throws IOException {
    stream.close();
    if (temporary != null) {
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    }
  }
}
