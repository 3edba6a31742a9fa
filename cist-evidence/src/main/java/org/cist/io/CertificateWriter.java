package org.cist.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;

/** Streams certificates, one a line, to a file that replaces an older one at {@link #commit}. */
public final class CertificateWriter implements AutoCloseable {
  static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(StepsField.MAX_NESTING).build())
          .build();
  private static final int REPORT_EVERY = 1 << 20;

  private final Path path;
  private final AtomicFile file;
  private long count;

  private CertificateWriter(Path path, AtomicFile file) {
    this.path = path;
    this.file = file;
  }

  /**
   * Starts a file. Here and in the other methods, a failure to write is an {@link InputException}.
   */
  public static CertificateWriter open(Path path) {
    try {
      return new CertificateWriter(path, AtomicFile.open(path));
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  /** Writes a file of one certificate. */
  public static void write(Cist cist, Path path) {
    try (CertificateWriter writer = open(path)) {
      writer.add(cist, Progress.SILENT);
      writer.commit();
    }
  }

  /**
   * Writes one certificate and a line feed to a stream, which stays open. Periodic trees get the
   * format {@code cist-periodic/1}.
   */
  public static void write(Cist cist, OutputStream out, Progress progress) throws IOException {
    if (cist.periodic().isPresent()) {
      out.write((cist.periodic().get().toJson() + "\n").getBytes(StandardCharsets.UTF_8));
      return;
    }
    int order = cist.network().order();
    long written = 0;
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("format", Certificate.FORMAT);
      GraphField.write(cist.network(), json);
      json.writeArrayFieldStart("trees");
      for (Tree tree : cist.trees()) {
        json.writeStartObject();
        json.writeArrayFieldStart("parent");
        for (int v = 0; v < order; v++) {
          json.writeNumber((int) tree.parent(v));
          if (++written % REPORT_EVERY == 0) {
            progress.advance("writing", written, (long) order * cist.k());
          }
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      if (cist.symmetry().isPresent()) {
        SymmetryField.write(cist.symmetry().get(), json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Adds one certificate. */
  public void add(Cist cist, Progress progress) {
    try {
      write(cist, file.stream(), progress);
      file.mark();
      count++;
    } catch (IOException e) {
      count = 0;
      throw FileErrors.cannot("write", path, e);
    }
  }

  /** The number of certificates that {@link #commit} would keep. */
  public long count() {
    return count;
  }

  /** Puts the file in place. */
  public void commit() {
    try {
      file.commit();
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  /** Keeps the certificates of a run that broke off beside the file, and says where. */
  public Path commitPartial() {
    try {
      return file.commitPartial();
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }
}
