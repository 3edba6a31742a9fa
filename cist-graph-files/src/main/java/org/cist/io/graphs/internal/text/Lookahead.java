package org.cist.io.graphs.internal.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.cist.core.InputException;
import org.cist.io.files.FileErrors;
import org.cist.io.internal.text.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an input, with any amount of look-ahead. Every line ends in {@code \n}, and the
 * invisible marks that editors leave are gone.
 */
public class Lookahead implements Closeable {
  private static final int CHUNK = 1 << 14;

  public final Wording wording;
  private final Decoder decoder;
  private char[] buffer = new char[2 * CHUNK];

  /** The spaces in the buffer that were no-break spaces. */
  private BitSet noBreak = new BitSet();

  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean ended;
  private long line = 1;
  private long place = 1;

  Lookahead(InputStream in, String name) {
    this.wording = new Wording(name);
    this.decoder = new Decoder(in, name);
    decoder.keepBytesAfter(">>planar_code");
  }

  /** Has each byte come as one character, unchanged. Nothing may have been read yet. */
  public void keepBytes() {
    decoder.keepBytesAfter("");
  }

  /** Whether the characters are the input's bytes. */
  public boolean isBinary() {
    return peek() >= 0 && decoder.keepsBytes();
  }

  boolean usedLegacy() {
    return decoder.usedLegacy();
  }

  /** The line of the last character that was read. */
  public long line() {
    return place;
  }

  /** The line of the next character. */
  public long nextLine() {
    return line;
  }

  /** The next character, or -1 at the end. */
  public int peek() {
    return position < limit ? buffer[position] : peek(0);
  }

  /** The character so far past the next, or -1. */
  public int peek(int offset) {
    while (position + offset >= limit) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[position + offset];
  }

  /** Reads the next character, or gives -1 at the end. */
  public int read() {
    int c = peek();
    if (c >= 0) {
      position++;
      place = line;
      if (c == '\n') {
        line++;
      }
    }
    return c;
  }

  /** Hands over a line at most, so that this text's line is that of a library's parser. */
  private int readUpToLine(char[] into, int offset, int length) {
    if (length == 0 || peek() < 0) {
      return length == 0 ? 0 : -1;
    }
    int start = position;
    int last = start + Math.min(length, arrived()) - 1;
    while (position < last && buffer[position] != '\n') {
      position++;
    }
    read();
    System.arraycopy(buffer, start, into, offset, position - start);
    return position - start;
  }

  /** The offset of the first character, from an offset on, that fails a test or is past the end. */
  public int span(int from, IntPredicate test) {
    int end = from;
    while (peek(end) >= 0 && test.test(buffer[position + end])) {
      end++;
    }
    return end;
  }

  /** Whether a coming character, which shows as a space, is a no-break space. */
  public boolean isNoBreak(int offset) {
    return peek(offset) == ' ' && noBreak.get(position + offset);
  }

  /** The rest of the line, or null at the end of the input. */
  public @Nullable String readLine() {
    if (peek() < 0) {
      return null;
    }
    String rest = readLines(span(0, c -> c != '\n'), 0);
    read();
    return rest;
  }

  /** Reads characters that have been peeked at, and are known to end so many lines. */
  public String readLines(int length, int count) {
    String lines = new String(buffer, position, length);
    position += length;
    place = line + Math.max(0, count - 1);
    line += count;
    return lines;
  }

  /** Up to so many of the next characters, which stay unread. */
  public String ahead(int count) {
    int length = peek(count - 1) < 0 ? limit - position : count;
    return new String(buffer, position, length);
  }

  /** How many characters can be had without waiting. */
  public int arrived() {
    return limit - position;
  }

  private boolean fill() {
    if (ended) {
      return false;
    }
    if (buffer.length - limit < CHUNK) {
      int kept = limit - position;
      if (kept >= 1 << 29) {
        throw wording.at(line, "this line is longer than 500 million characters; is it a graph?");
      }
      char[] target = kept > buffer.length / 2 ? new char[2 * buffer.length] : buffer;
      System.arraycopy(buffer, position, target, 0, kept);
      noBreak = noBreak.get(position, limit);
      buffer = target;
      position = 0;
      limit = kept;
    }
    CharBuffer fresh = CharBuffer.wrap(buffer, limit, CHUNK);
    try {
      ended = !decoder.read(fresh);
    } catch (EOFException | ZipException e) {
      throw wording.at(lastLine(), "the gzip data is cut short or damaged; get the file again");
    } catch (CharacterCodingException e) {
      throw new InputException(
          "%s is cut short, or is not text in the encoding that it starts in; save it as UTF-8",
          wording.name());
    } catch (IOException e) {
      throw FileErrors.cannot("read", wording.name(), e);
    }
    if (decoder.keepsBytes()) {
      limit = fresh.position();
    }
    for (int i = limit; i < fresh.position(); i++) {
      char c = buffer[i];
      if (c >= ' ' && c <= '~') {
        buffer[limit++] = c;
        afterReturn = false;
      } else {
        append(c);
      }
    }
    return !ended;
  }

  private void append(char c) {
    switch (c) {
      case '\0' ->
          throw wording.at(
              lastLine(),
              "this is binary data, not text; save the graph as an edge list or GraphML");
      case '\ufeff', '\u200b', '\u001a' -> {} // Byte-order mark, zero-width space, DOS end of file.
      case '\u00a0', '\u202f', '\f' -> {
        noBreak.set(limit, c != '\f');
        buffer[limit++] = ' ';
      }
      case '\r' -> buffer[limit++] = '\n';
      default -> {
        if (c != '\n' || !afterReturn) {
          buffer[limit++] = c;
        }
      }
    }
    afterReturn = c == '\r';
  }

  private long lastLine() {
    return line + IntStream.range(position, limit).filter(i -> buffer[i] == '\n').count();
  }

  /** This text for a library's parser. The parser may close it: the input stays open. */
  public Reader asReader() {
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) {
        return readUpToLine(into, offset, length);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
