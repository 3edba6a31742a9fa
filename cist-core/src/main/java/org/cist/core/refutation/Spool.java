package org.cist.core.refutation;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.cist.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that start in memory, and move to a temporary file once they are many. The file loses its
 * name at once, so nothing is left however the process ends. Any thread may call.
 */
final class Spool {
  private static final int IN_MEMORY = 1 << 22;

  /** The room on the disk that is left to others. */
  private static final long SPARED = 1 << 26;

  /** A block's length, and its length as it is stored. */
  private static final int HEADER = 2 * Integer.BYTES;

  private byte[] memory = new byte[0];
  private long size;

  /** No channel, since the interrupt of one thread would close that for all. */
  private @Nullable RandomAccessFile file;

  /** A block, and where the next one starts. */
  record Block(ByteBuffer bytes, long next) {}

  synchronized long size() {
    return size;
  }

  /** Adds a block, which is packed if it goes to the disk. */
  synchronized void append(byte[] bytes, int length) {
    ByteBuffer block = ByteBuffer.allocate(HEADER + length).putInt(length);
    int stored = length;
    if (size > IN_MEMORY) {
      Deflater deflater = new Deflater(Deflater.BEST_SPEED);
      deflater.setInput(bytes, 0, length);
      deflater.finish();
      stored = deflater.deflate(block.array(), HEADER, length);
      deflater.end();
    }
    block.putInt(stored);
    if (stored == length) {
      block.put(bytes, 0, length);
    }
    put(size, block.array(), HEADER + stored);
  }

  Block block(long at) {
    ByteBuffer header = get(at, HEADER);
    int length = header.getInt();
    int stored = header.getInt();
    ByteBuffer bytes = get(at + HEADER, stored);
    if (stored != length) {
      Inflater inflater = new Inflater();
      try {
        inflater.setInput(bytes);
        bytes = ByteBuffer.allocate(length);
        inflater.inflate(bytes);
        bytes.flip();
      } catch (DataFormatException e) {
        throw failure(e);
      } finally {
        inflater.end();
      }
    }
    return new Block(bytes, at + HEADER + stored);
  }

  synchronized void put(long at, byte[] bytes, int length) {
    long end = at + length;
    try {
      if (file == null && end > memory.length) {
        grow(end);
      }
      if (file == null) {
        System.arraycopy(bytes, 0, memory, (int) at, length);
      } else {
        if (end / IN_MEMORY > size / IN_MEMORY) {
          requireRoom();
        }
        file.seek(at);
        file.write(bytes, 0, length);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    size = Math.max(size, end);
  }

  synchronized ByteBuffer get(long at, int length) {
    if (file == null) {
      return ByteBuffer.wrap(Arrays.copyOfRange(memory, (int) at, (int) at + length));
    }
    try {
      byte[] bytes = new byte[length];
      file.seek(at);
      file.readFully(bytes);
      return ByteBuffer.wrap(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Where there can be no file, a good part of the heap serves. */
  private void grow(long end) throws IOException {
    if (end > IN_MEMORY) {
      try {
        moveToFile();
        return;
      } catch (IOException e) {
        if (end > Math.min(1 << 29, Runtime.getRuntime().maxMemory() / 8)) {
          throw e;
        }
      }
    }
    memory = Arrays.copyOf(memory, (int) Math.max(end, 2L * memory.length));
  }

  private void moveToFile() throws IOException {
    requireRoom();
    File name = Files.createTempFile(folder().toPath(), "cist-steps", ".tmp").toFile();
    try {
      RandomAccessFile opened = new RandomAccessFile(name, "rw");
      opened.write(memory, 0, (int) size);
      file = opened;
      memory = new byte[0];
    } finally {
      if (!name.delete()) {
        name.deleteOnExit();
      }
    }
  }

  private static File folder() {
    return new File(System.getProperty("java.io.tmpdir"));
  }

  private static void requireRoom() throws IOException {
    if (folder().getUsableSpace() < SPARED) {
      throw new IOException("it is missing or nearly full");
    }
  }

  private static InputException failure(Exception cause) {
    return new InputException(
        "cannot keep the steps of a long refutation in "
            + folder()
            + ": "
            + cause.getMessage()
            + "; name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR",
        cause);
  }
}
