package org.cist.experiments.work;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cist.core.InputException;
import org.cist.io.files.FileErrors;

/**
 * A folder that one process has to itself, and writes whole files to. The system drops the lock
 * however the process ends. No write follows a link.
 */
final class LockedFolder implements AutoCloseable {
  private static final String DRAFT = ".cist-draft-";

  /** Closing a second channel to a lock file would drop this process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path real;
  private final FileChannel lock;

  private LockedFolder(Path path, Path real, FileChannel lock) {
    this.path = path;
    this.real = real;
    this.lock = lock;
  }

  /** Makes the folder if need be. */
  static LockedFolder take(Path path) {
    try {
      Path real = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
      if (!HELD.add(real)) {
        throw inUse(path);
      }
      try {
        return new LockedFolder(path, real, lock(path));
      } catch (IOException | InputException e) {
        HELD.remove(real);
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.cannot("work in", path, e);
    }
  }

  private static FileChannel lock(Path path) throws IOException {
    FileChannel file = FileChannel.open(path.resolve("search.lock"), CREATE, WRITE, NOFOLLOW_LINKS);
    try {
      if (file.tryLock() == null) {
        throw inUse(path);
      }
      return file;
    } catch (IOException | InputException e) {
      file.close();
      throw e;
    }
  }

  private static InputException inUse(Path path) {
    return new InputException(
        "another search is using %s; wait for it to end, or give another folder", path);
  }

  /** Removes what a killed process has left half written. */
  void dropDrafts() {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(path, DRAFT + "*")) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("work in", path, e);
    }
  }

  /** Writes all files as drafts, and then gives them their names, in this order. */
  void write(List<Map.Entry<Path, byte[]>> files) {
    Path target = path;
    try {
      for (int i = 0; i < files.size(); i++) {
        target = files.get(i).getKey();
        Files.write(path.resolve(DRAFT + i), files.get(i).getValue(), CREATE_NEW, WRITE);
      }
      for (int i = 0; i < files.size(); i++) {
        target = files.get(i).getKey();
        Files.move(path.resolve(DRAFT + i), target, ATOMIC_MOVE);
      }
    } catch (IOException e) {
      dropDrafts();
      throw new InputException(
          FileErrors.cannot("write", target, e).getMessage()
              + "; the parts so far are kept, and a later run goes on from them",
          e);
    }
  }

  void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannot("remove", file, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw FileErrors.cannot("unlock", path, e);
    } finally {
      HELD.remove(real);
    }
  }
}
