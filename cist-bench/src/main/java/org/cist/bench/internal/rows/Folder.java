package org.cist.bench.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cist.bench.internal.rows.RowFile.Line;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * The output folder of a benchmark. Processes share it through locks on {@code .lock}, which the
 * system releases when a process dies: byte 0 guards each access to the rows, and a shard holds its
 * share of the bytes after it while it runs.
 */
public final class Folder implements AutoCloseable {
  /** The name of the file of rows. */
  public static final String ROWS = "runs.jsonl";

  private static final long CLAIMS = 1L << 30;

  private final Path path;
  private final RowFile rows;
  private final FileChannel locks;
  private final Progress progress;
  private boolean lockable = true;

  private Folder(Path path, FileChannel locks, Progress progress) {
    this.path = path;
    this.rows = new RowFile(path.resolve(ROWS));
    this.locks = locks;
    this.progress = progress;
  }

  /** Opens a folder, and creates it if need be. */
  public static Folder open(Path path, Progress progress) {
    try {
      Files.createDirectories(AtomicFile.target(path));
      return new Folder(path, FileChannel.open(path.resolve(".lock"), CREATE, WRITE), progress);
    } catch (IOException e) {
      throw FileErrors.cannot("write to", path, e);
    }
  }

  /** Refuses a path that is not the output of a benchmark. */
  public static void requireRows(Path path) {
    if (!Files.isRegularFile(path.resolve(ROWS))) {
      throw new InputException("%s has no %s; give the folder that -o named", path, ROWS);
    }
  }

  /** Keeps another harness from doing the same runs here, until this one closes. */
  public synchronized void claim(Shard shard) {
    long from = CLAIMS * (shard.index() - 1) / shard.count();
    long to = CLAIMS * shard.index() / shard.count();
    try {
      if (locks.tryLock(1 + from, to - from, false) != null) {
        return;
      }
    } catch (OverlappingFileLockException expected) {
      // The other harness is in this JVM.
    } catch (IOException e) {
      goOnUnlocked(e);
      return;
    }
    throw new InputException(
        "another cist bench is running in %s; to share the folder, give each its own shard"
            + " with the same N",
        path);
  }

  /** Hands the rows to work during which no other process changes them. */
  public <T> T withRows(Function<List<Row>, T> work) {
    return locked(() -> work.apply(rows.read().stream().map(Line::row).toList()));
  }

  /** Stores a run's files and then its row, so that no row lacks its evidence. */
  public void add(Outcome outcome) {
    Row row = outcome.row();
    row.evidence().ifPresent(name -> store(name, outcome.evidence()));
    if (!outcome.log().isEmpty()) {
      store(row.log(), outcome.log().getBytes(UTF_8));
    }
    locked(
        () -> {
          rows.append(row);
          return row;
        });
  }

  /** Removes the rows that match, and counts them. */
  public int remove(Predicate<Row> unwanted) {
    return locked(
        () -> {
          List<Line> all = rows.read();
          List<Line> kept = all.stream().filter(line -> !unwanted.test(line.row())).toList();
          if (kept.size() < all.size()) {
            rows.replace(kept);
          }
          return all.size() - kept.size();
        });
  }

  /** Gives the rows of these runs, by id, the answers that the runs expect. */
  public void expect(Map<String, Run> runs) {
    locked(
        () -> {
          List<Line> all = rows.read();
          List<Line> updated = all.stream().map(line -> expecting(line, runs)).toList();
          if (!updated.equals(all)) {
            rows.replace(updated);
          }
          return updated;
        });
  }

  private static Line expecting(Line line, Map<String, Run> runs) {
    Row old = line.row();
    Run run = runs.getOrDefault(old.run().id(), old.run());
    if (Objects.equals(run.expected(), old.run().expected())) {
      return line;
    }
    Row row = new Row(run, old.measured(), old.machine(), old.ended());
    return new Line(row, RowFormat.write(row));
  }

  /** Takes in the rows and files of other folders, which stay as they are. */
  public void merge(List<Path> sources, UnaryOperator<List<Row>> selection) {
    Map<Row, Line> lines = new LinkedHashMap<>();
    Map<Row, Path> origins = new HashMap<>();
    locked(
        () -> {
          for (Path source : Stream.concat(Stream.of(path), sources.stream()).toList()) {
            for (Line line : new RowFile(source.resolve(ROWS)).read()) {
              lines.putIfAbsent(line.row(), line);
              origins.putIfAbsent(line.row(), source);
            }
          }
          Set<Row> kept = new HashSet<>(selection.apply(List.copyOf(lines.keySet())));
          lines.keySet().retainAll(kept);
          origins.keySet().retainAll(kept);
          origins.forEach(
              (row, source) -> {
                row.evidence().ifPresent(name -> copy(source, name));
                copy(source, row.log());
              });
          rows.replace(List.copyOf(lines.values()));
          return kept;
        });
  }

  private void copy(Path source, String name) {
    Path file = source.resolve(name);
    if (!source.equals(path) && Files.exists(file)) {
      try {
        store(name, Files.readAllBytes(file));
      } catch (IOException e) {
        throw FileErrors.cannot("read", file, e);
      }
    }
  }

  /** No row names the file until it is complete, so it needs no temporary name. */
  private void store(String name, byte[] bytes) {
    Path file = path.resolve(name);
    try {
      Files.createDirectories(file.resolveSibling(""));
      try (FileOutputStream out = new FileOutputStream(file.toFile())) {
        out.write(bytes);
        out.getFD().sync();
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
  }

  private synchronized <T> T locked(Supplier<T> work) {
    try (FileLock ignored = lock()) {
      return work.get();
    } catch (IOException e) {
      throw FileErrors.cannot("unlock", rows.path(), e);
    }
  }

  private @Nullable FileLock lock() {
    try {
      return lockable ? locks.lock(0, 1, false) : null;
    } catch (IOException e) {
      goOnUnlocked(e);
      return null;
    }
  }

  /** Some cluster file systems are mounted without locks. */
  private void goOnUnlocked(IOException cause) {
    lockable = false;
    progress.note(
        "cannot lock " + path + " (" + cause.getMessage() + "); give each shard its own folder");
  }

  @Override
  public void close() {
    try {
      locks.close();
    } catch (IOException e) {
      throw FileErrors.cannot("unlock", path, e);
    }
  }
}
