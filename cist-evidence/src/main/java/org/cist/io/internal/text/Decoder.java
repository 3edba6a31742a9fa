package org.cist.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.io.internal.gzip.WholeGzip;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes, gzipped or not, into characters. It waits for input only when it has none to give.
 *
 * <p>The encoding is the one that a byte-order mark, the zero bytes of UTF-16 or an XML declaration
 * shows, and otherwise UTF-8. A byte that is not UTF-8 is read as Windows-1252. That may misspell a
 * name from another code page, but in the same way each time.
 */
public final class Decoder implements Closeable {
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final Map<String, String> CONTAINERS =
      Map.of(
          "PK\3\4", "a zip archive or a spreadsheet",
          "\u00d0\u00cf\u0011\u00e0", "a spreadsheet or another Office file",
          "BZh91AY", "packed with bzip2",
          "\u00fd7zXZ", "packed with xz",
          "(\u00b5/\u00fd", "packed with zstd");

  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final String name;
  private InputStream in;
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private boolean legacy;
  private @Nullable String binaryMagic;
  private boolean binary;

  /** Takes the name that messages call the input. */
  public Decoder(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** Has an input that starts with some bytes come as one character a byte. Call it first. */
  public void keepBytesAfter(String magic) {
    binaryMagic = magic;
  }

  /** Whether the input has turned out to be one for {@link #keepBytesAfter}. */
  public boolean keepsBytes() {
    return binary;
  }

  /** Whether some byte was read as Windows-1252. */
  public boolean usedLegacy() {
    return legacy;
  }

  /** Adds at least one character to a buffer with room for two, or returns false at the end. */
  public boolean read(CharBuffer out) throws IOException {
    if (decoder == null) {
      decoder = start().newDecoder();
    }
    int before = out.position();
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (result.isError() && out.hasRemaining()) {
        if (!decoder.charset().equals(UTF_8)) {
          result.throwException();
        }
        byte stray = bytes.get();
        char letter = new String(new byte[] {stray}, LEGACY).charAt(0);
        out.put(letter == '\ufffd' ? (char) (stray & 0xff) : letter);
        legacy = true;
      } else if (out.position() > before || ended) {
        return out.position() > before;
      } else {
        fill();
      }
    }
  }

  private Charset start() throws IOException {
    if (startsWith("\u001f\u008b")) {
      InputStream seen = new ByteArrayInputStream(Arrays.copyOf(bytes.array(), bytes.limit()));
      in = new WholeGzip(new SequenceInputStream(seen, in));
      bytes.limit(0);
    }
    binary = binaryMagic != null && startsWith(binaryMagic);
    if (binary) {
      return ISO_8859_1;
    }
    if (has(1)
        && bytes.limit() > 262
        && new String(bytes.array(), 257, 6, ISO_8859_1).matches("ustar[ \0]")
        && bytes.get(99) == 0) {
      throw new InputException("%s is a tar archive; unpack it, and give the file inside", name);
    }
    for (Map.Entry<String, String> container : CONTAINERS.entrySet()) {
      if (startsWith(container.getKey())) {
        throw new InputException(
            "%s is %s; unpack it, or save it as text such as CSV", name, container.getValue());
      }
    }
    if (startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith("\u00ff\u00fe") || (has(2) && bytes.get(0) != 0 && bytes.get(1) == 0)) {
      return UTF_16LE;
    }
    if (startsWith("\u00fe\u00ff") || (has(2) && bytes.get(0) == 0 && bytes.get(1) != 0)) {
      return UTF_16BE;
    }
    return startsWith("<?xml") ? declared() : UTF_8;
  }

  /** A declaration that was readable as ASCII is wrong if it says UTF-16. */
  private Charset declared() throws IOException {
    int length = has(200) ? 200 : bytes.limit();
    Matcher declaration = DECLARED.matcher(new String(bytes.array(), 0, length, ISO_8859_1));
    if (declaration.lookingAt() && Charset.isSupported(declaration.group(1))) {
      Charset charset = Charset.forName(declaration.group(1));
      if (!charset.name().matches(".*(UTF|ASCII).*")) {
        return charset;
      }
    }
    return UTF_8;
  }

  private boolean startsWith(String magic) throws IOException {
    for (int i = 0; i < magic.length(); i++) {
      if (!has(i + 1) || (bytes.get(i) & 0xff) != magic.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean has(int count) throws IOException {
    while (bytes.remaining() < count && !ended) {
      fill();
    }
    return bytes.remaining() >= count;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
