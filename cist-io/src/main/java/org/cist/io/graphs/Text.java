package org.cist.io.graphs;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.io.files.FileErrors;
import org.cist.io.internal.text.Decoder;
import org.cist.io.internal.text.EdgeRecords;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an input, with any amount of look-ahead, and the messages about them. Every
 * line ends in {@code \n}, and the invisible marks that editors leave are gone.
 */
final class Text implements Closeable {
  private static final int CHUNK = 1 << 14;
  private static final int QUOTED_LENGTH = 50;

  private final Decoder decoder;
  private final String name;
  private final Consumer<String> notes;
  private char[] buffer = new char[2 * CHUNK];

  /** The spaces in the buffer that were no-break spaces. */
  private BitSet noBreak = new BitSet();

  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean ended;
  private long line = 1;
  private long place = 1;
  private boolean noted;
  private long dropped;
  private @Nullable BiConsumer<Network, EdgeRecords> recorder;
  private String optionPrefix = "";

  Text(InputStream in, String name, Consumer<String> notes) {
    this.decoder = new Decoder(in, name);
    decoder.keepBytesAfter(PlanarCodeParser.MAGIC);
    this.name = name;
    this.notes = notes;
  }

  String name() {
    return name;
  }

  /** Has each byte come as one character, unchanged. Nothing may have been read yet. */
  void keepBytes() {
    decoder.keepBytesAfter("");
  }

  /** Whether the characters are the input's bytes. */
  boolean isBinary() {
    return peek() >= 0 && decoder.keepsBytes();
  }

  void optionPrefix(String prefix) {
    optionPrefix = prefix;
  }

  /** A setting of the reader, as the user would give it. */
  String option(String setting) {
    return optionPrefix + setting;
  }

  String option(GraphFormat format) {
    return option("format " + format.id());
  }

  /** The line of the last character that was read. */
  long line() {
    return place;
  }

  /** The line of the next character. */
  long nextLine() {
    return line;
  }

  /** The next character, or -1 at the end. */
  int peek() {
    return peek(0);
  }

  int peek(int offset) {
    while (position + offset >= limit) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[position + offset];
  }

  int read() {
    int c = peek(0);
    if (c >= 0) {
      position++;
      place = line;
      if (c == '\n') {
        line++;
      }
    }
    return c;
  }

  /** Whether a coming character, which shows as a space, is a no-break space. */
  boolean isNoBreak(int offset) {
    return peek(offset) == ' ' && noBreak.get(position + offset);
  }

  /** Whether a word comes next. It looks no further than the first difference. */
  boolean at(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Reads a word if it comes next. */
  boolean skip(String word) {
    boolean there = at(word);
    for (int i = 0; there && i < word.length(); i++) {
      read();
    }
    return there;
  }

  /** Reads through the word that closes a construct, such as a comment. */
  void skipPast(String end, String construct) {
    long start = line;
    while (!skip(end)) {
      if (read() < 0) {
        throw unclosed(construct, start);
      }
    }
  }

  void skipSpace() {
    while (isSpace(peek())) {
      read();
    }
  }

  /** Returns whether text follows. Its line keeps a leading tab, which may be an empty cell. */
  boolean skipBlankLines() {
    while (true) {
      int end = 0;
      while (peek(end) == ' ' || peek(end) == '\t') {
        end++;
      }
      if (peek(end) != '\n') {
        return peek(end) >= 0;
      }
      readLine();
    }
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\n';
  }

  /** The rest of the line, or null at the end of the input. */
  @Nullable String readLine() {
    if (peek() < 0) {
      return null;
    }
    int length = 0;
    for (int c = peek(); c >= 0 && c != '\n'; c = peek(length)) {
      length++;
    }
    String rest = new String(buffer, position, length);
    position += length;
    place = line;
    read();
    return rest;
  }

  /** Reads characters that have been peeked at, and are known to be so many whole lines. */
  String readLines(int length, int count) {
    String lines = new String(buffer, position, length);
    position += length;
    line += count;
    place = line - 1;
    return lines;
  }

  /** Up to so many of the next characters, which stay unread. */
  String ahead(int count) {
    int length = peek(count - 1) < 0 ? limit - position : count;
    return new String(buffer, position, length);
  }

  /** Hands over a line at a time, so that this text's line is that of a library's parser. */
  Reader asReader() {
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) {
        int count = 0;
        while (count < length && peek() >= 0) {
          char c = (char) Text.this.read();
          into[offset + count++] = c;
          if (c == '\n') {
            break;
          }
        }
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }

  /** How many characters can be had without waiting. */
  int arrived() {
    return limit - position;
  }

  private boolean fill() {
    if (ended) {
      return false;
    }
    if (buffer.length - limit < CHUNK) {
      int kept = limit - position;
      if (kept >= 1 << 29) {
        throw errorAt(line, "this line is longer than 500 million characters; is it a graph?");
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
      throw errorAt(lastLine(), "the gzip data is cut short or damaged; get the file again");
    } catch (CharacterCodingException e) {
      throw new InputException(
          "%s is cut short, or is not text in the encoding that it starts in; save it as UTF-8",
          name);
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
    if (decoder.keepsBytes()) {
      limit = fresh.position();
    }
    for (int i = limit; i < fresh.position(); i++) {
      append(buffer[i]);
    }
    return !ended;
  }

  private void append(char c) {
    switch (c) {
      case '\0' ->
          throw errorAt(
              lastLine(), "this is binary data, not text; the formats are " + GraphFormat.all());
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

  InputException error(String message) {
    return errorAt(place, message);
  }

  InputException errorAt(long at, String message) {
    return new InputException(where(at) + ": " + message);
  }

  InputException unclosed(String construct, long start) {
    return errorAt(
        start, "the " + construct + " that starts here is never closed; is the file cut short?");
  }

  String where(long at) {
    return name + ", line " + at;
  }

  void requireDepth(int depth) {
    if (depth > Limits.MAX_NESTING) {
      throw error("the nesting is deeper than the limit of " + Limits.MAX_NESTING);
    }
  }

  /** A piece of the input, short enough for a message. */
  static String quote(String piece) {
    String shown =
        piece.length() > QUOTED_LENGTH ? piece.substring(0, QUOTED_LENGTH) + "..." : piece;
    return "'" + shown.replace("\n", "\\n") + "'";
  }

  void recorder(BiConsumer<Network, EdgeRecords> recorder) {
    this.recorder = recorder;
  }

  @Nullable BiConsumer<Network, EdgeRecords> recorder() {
    return recorder;
  }

  /** Counts loops and repeated edges. */
  void drop(long edges) {
    dropped += edges;
  }

  long dropped() {
    return dropped;
  }

  /** Gives the input's one note, for the first graph that has something to say. */
  void note(String graph, List<String> remarks) {
    if (!noted && (!remarks.isEmpty() || decoder.usedLegacy())) {
      noted = true;
      List<String> all = new ArrayList<>(remarks);
      if (decoder.usedLegacy()) {
        all.add("the text is not UTF-8, so accents were read as Windows-1252");
      }
      notes.accept(graph + ": " + String.join("; ", all));
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
