package org.cist.bench.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cist.core.InputException;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;

/**
 * The file {@code runs.jsonl}. A writer that was killed leaves at most one torn line, at the end.
 * Reading skips it and the next append removes it; damage anywhere else is an error.
 */
final class RowFile {
  private static final int MAX_LINE = 1 << 26;

  private final Path path;

  /** A row and its text, which keeps the fields that this version does not know. */
  record Line(Row row, String text) {}

  RowFile(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** The rows, or none if there is no file. */
  List<Line> read() {
    List<Line> lines = new ArrayList<>();
    if (!Files.exists(path)) {
      return lines;
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      int number = 1;
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next == '\n') {
          add(line.toByteArray(), number++, lines);
          line.reset();
        } else if (line.size() < MAX_LINE) {
          line.write(next);
        } else {
          throw new InputException("%s, line %d: too long for a row", path, number);
        }
      }
      if (!isTorn(line.toByteArray())) {
        add(line.toByteArray(), number, lines);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", path, e);
    }
    return lines;
  }

  private void add(byte[] bytes, int number, List<Line> lines) {
    String text = new String(bytes, UTF_8).replaceFirst("^\\uFEFF", "").strip();
    if (text.isEmpty()) {
      return;
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          "%s, line %d: zero bytes, so the line is damaged or the file is not UTF-8", path, number);
    }
    try {
      lines.add(new Line(RowFormat.read(bytes, path + ", line " + number), text));
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.endsWith("newer cist")
          ? e
          : new InputException(message + "; mend the line, or delete it to repeat its run", e);
    }
  }

  /** Whether a last line is the beginning of a row. After a power cut, zeros may follow it. */
  private static boolean isTorn(byte[] tail) {
    int length = tail.length;
    while (length > 0 && tail[length - 1] == 0) {
      length--;
    }
    String text = new String(tail, 0, length, UTF_8);
    if (!text.startsWith(RowFormat.START)) {
      return RowFormat.START.startsWith(text);
    }
    try {
      RowFormat.json(tail, "");
      return false;
    } catch (InputException e) {
      return true;
    }
  }

  /** Adds a row, and returns once it is on the disk. The caller keeps other writers out. */
  void append(Row row) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      long end = file.length();
      long start = end;
      while (start > 0 && byteAt(file, start - 1) != '\n') {
        start--;
      }
      byte[] tail = new byte[Math.toIntExact(end - start)];
      file.seek(start);
      file.readFully(tail);
      if (isTorn(tail)) {
        file.setLength(start);
      } else {
        file.write('\n');
      }
      file.write((RowFormat.write(row) + "\n").getBytes(UTF_8));
      file.getFD().sync();
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  private static int byteAt(RandomAccessFile file, long position) throws IOException {
    file.seek(position);
    return file.read();
  }

  /** Replaces all rows at once. */
  void replace(List<Line> lines) {
    AtomicFile.write(
        path,
        out -> {
          for (Line line : lines) {
            out.write(line.text() + "\n");
          }
        });
    try (FileChannel file = FileChannel.open(path, CREATE, WRITE)) {
      file.force(true);
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }
}
