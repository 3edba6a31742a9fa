package org.cist.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cist.io.internal.text.Peeked;

/** Remembers the first blocks that a parser takes. Looking ahead would hold up a slow pipe. */
final class SeenStart extends FilterInputStream {
  private static final int BYTES = 1 << 13;

  private final ByteArrayOutputStream start = new ByteArrayOutputStream();

  SeenStart(InputStream in) {
    super(in);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count > 0) {
      start.write(into, offset, Math.min(count, BYTES - start.size()));
    }
    return count;
  }

  /** Whether it is something else than a certificate or a refutation, even a damaged one. */
  boolean isForeign() {
    // The signs are in ASCII, so this serves for UTF-16 and byte-order marks too.
    String text = start.toString(ISO_8859_1).replaceAll("[^\\x01-\\x7f]", "").stripLeading();
    return !text.matches("\\{?\\s*") && !new Peeked("", this, text).isCertificate();
  }
}
