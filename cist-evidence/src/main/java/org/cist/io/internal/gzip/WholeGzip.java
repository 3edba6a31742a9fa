package org.cist.io.internal.gzip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks every member of a gzip stream, or fails. The JDK's class alone stops without a word when
 * a pipe pauses between two members, and when a later member's header is damaged.
 */
public final class WholeGzip extends GZIPInputStream {
  /** The checksum and the size, which alone may follow the last packed byte. */
  private static final int TRAILER = 8;

  private final Packed packed;

  /** Reads the first header. */
  public WholeGzip(InputStream in) throws IOException {
    this(new Packed(in));
  }

  private WholeGzip(Packed packed) throws IOException {
    super(packed, 1 << 16);
    this.packed = packed;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed.sinceFill = 0;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0 && (packed.read() >= 0 || inf.getRemaining() + packed.sinceFill != TRAILER)) {
      throw new ZipException("stray bytes after the last whole member");
    }
    return count;
  }

  /** Always claims to have more, and counts the bytes that the inflater was not given. */
  private static final class Packed extends FilterInputStream {
    private long sinceFill;

    Packed(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      sinceFill += Math.max(0, count);
      return count;
    }
  }
}
