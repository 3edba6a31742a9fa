package org.cist.experiments.work;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.cist.core.refutation.OpenPart;
import org.cist.io.files.QuickGzip;

/**
 * The search's note of the open parts and their states, which spares the next run a pass over all
 * parts. No answer rests on it: where it is missing or wrong, the checker finds the open parts.
 *
 * @param open the parts
 * @param steps those of the parts that are there
 */
record Frontier(List<OpenPart> open, long steps) {
  /** The bytes of the file. The tag stands for the graph, k and this layout. */
  byte[] content(String tag) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new QuickGzip(bytes)))) {
      out.writeUTF(tag);
      out.writeLong(steps);
      out.writeInt(open.size());
      for (OpenPart part : open) {
        out.writeUTF(part.name());
        for (BitSet set : List.of(part.lost(), part.assumed())) {
          byte[] bits = set.toByteArray();
          out.writeShort(bits.length);
          out.write(bits);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Nothing unless the file is whole, has this tag, and speaks of so many pairs at most. */
  static Optional<Frontier> read(Path file, String tag, int pairs) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try (DataInputStream in =
        new DataInputStream(
            new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file))))) {
      boolean fits = in.readUTF().equals(tag);
      long steps = in.readLong();
      List<OpenPart> open = new ArrayList<>();
      for (int left = in.readInt(); fits && left > 0; left--) {
        OpenPart part = new OpenPart(in.readUTF(), bits(in), bits(in));
        fits = Math.max(part.lost().length(), part.assumed().length()) <= pairs;
        open.add(part);
      }
      return fits && in.read() < 0 ? Optional.of(new Frontier(open, steps)) : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private static BitSet bits(DataInputStream in) throws IOException {
    return BitSet.valueOf(in.readNBytes(in.readUnsignedShort()));
  }
}
