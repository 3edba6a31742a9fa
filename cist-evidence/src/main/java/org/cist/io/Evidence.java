package org.cist.io;

import java.nio.file.Path;
import org.cist.io.internal.text.Peeked;

/** One object of a file that answers for a graph: trees, or a refutation. It is not yet checked. */
public sealed interface Evidence permits Certificate, StoredRefutation {
  /** The line of the file on which it starts. */
  int line();

  /** Whether a file starts as a certificate or a refutation does, and not as a graph. */
  static boolean startsFile(Path path) {
    try (Peeked file = Peeked.open(path)) {
      return file.isCertificate();
    }
  }
}
