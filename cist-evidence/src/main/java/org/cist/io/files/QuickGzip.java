package org.cist.io.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Gzip at its fastest level. It is for evidence that is written while a search waits. */
public final class QuickGzip extends GZIPOutputStream {
  /** Writes the header. */
  public QuickGzip(OutputStream out) throws IOException {
    super(out, 1 << 16);
    def.setLevel(Deflater.BEST_SPEED);
  }
}
