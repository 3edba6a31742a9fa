package org.cist.io.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cist.io.files.FileErrors;

/**
 * An input whose start has been seen, to choose its reader, and is still unread.
 *
 * @param name what messages call it
 * @param in all of its bytes
 * @param start its first few thousand characters, from the first that is not blank
 */
public record Peeked(String name, InputStream in, String start) implements AutoCloseable {
  private static final int CHARACTERS = 1 << 13;

  /** More than the decoder's buffer and that of gzip take to give the start. */
  private static final int BYTES = 1 << 20;

  private static final Pattern JSON_OBJECT = Pattern.compile("\\{\\s*\"");

  private static final Pattern OWN_FORMAT = Pattern.compile("\"format\"\\s*:\\s*\"cist");
  private static final Pattern NODE_LINK_KEY =
      Pattern.compile("\"(nodes|links|adjacency|directed|multigraph|source)\"\\s*:");
  private static final Pattern OWN_KEY =
      Pattern.compile(
          "\"(format|graph|trees|inner|vertices|order|cuts|cycles|symmetries|lemmas|cases)\"\\s*:");
  private static final Pattern KEYED_LISTS = Pattern.compile("\\{\\s*\"[^\"]*\"\\s*:\\s*[\\[{]");

  /** Opens a file. */
  public static Peeked open(Path file) {
    try {
      InputStream in = Files.newInputStream(file);
      try {
        return of(in, file.toString());
      } catch (RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /** Looks into a stream. One that supports marks is left as it was. */
  public static Peeked of(InputStream stream, String name) {
    InputStream in = stream.markSupported() ? stream : new BufferedInputStream(new Piped(stream));
    CharBuffer start = CharBuffer.allocate(CHARACTERS);
    try {
      in.mark(BYTES);
      Decoder decoder = new Decoder(in, name);
      for (boolean more = true; more && start.remaining() >= 2; ) {
        more = decoder.read(start);
      }
      in.reset();
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
    return new Peeked(name, in, start.flip().toString().replace("\ufeff", "").stripLeading());
  }

  /**
   * A file channel's stream asks for its position to say what is available, and a pipe has none.
   */
  private static final class Piped extends FilterInputStream {
    Piped(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  /**
   * Whether it starts as a certificate does, and not as a graph in node-link JSON or a dictionary
   * of neighbours.
   */
  public boolean isCertificate() {
    boolean graph =
        NODE_LINK_KEY.matcher(start).find()
            || (KEYED_LISTS.matcher(start).lookingAt() && !OWN_KEY.matcher(start).find());
    return JSON_OBJECT.matcher(start).lookingAt() && (OWN_FORMAT.matcher(start).find() || !graph);
  }

  /** The first line that is not blank. */
  public String firstLine() {
    return start.lines().findFirst().orElse("");
  }

  /** All of its text, without a byte-order mark. */
  public BufferedReader text() throws IOException {
    BufferedReader text = new BufferedReader(new Characters(new Decoder(in, name)));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    return text;
  }

  private static final class Characters extends Reader {
    private final Decoder decoder;
    private final CharBuffer decoded = CharBuffer.allocate(CHARACTERS).flip();

    Characters(Decoder decoder) {
      this.decoder = decoder;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (!decoded.hasRemaining()) {
        boolean more = decoder.read(decoded.clear());
        decoded.flip();
        if (!more) {
          return -1;
        }
      }
      int count = Math.min(length, decoded.remaining());
      decoded.get(into, offset, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      decoder.close();
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw FileErrors.cannot("close", name, e);
    }
  }
}
