package org.cist.io;

import java.nio.file.Path;
import org.cist.core.InputException;
import org.cist.io.internal.text.Peeked;

/** One object of a file that answers for a graph: trees, or a refutation. It is not yet checked. */
public sealed interface Evidence permits Certificate, StoredRefutation {
  /** The line of the file on which it starts. */
  int line();

  /**
   * The certificate or refutation of a file.
   *
   * @throws InputException unless it holds just one
   */
  static Evidence readOne(Path path) {
    try (CertificateReader reader = CertificateReader.open(path)) {
      Evidence first = reader.nextEvidence().orElseThrow();
      if (reader.nextEvidence().isPresent()) {
        throw new InputException(
            "%s holds several certificates or refutations; give a file with just one of its lines",
            path);
      }
      return first;
    }
  }

  /** Whether a file starts as a certificate or a refutation does, and not as a graph. */
  static boolean startsFile(Path path) {
    try (Peeked file = Peeked.open(path)) {
      return file.isCertificate();
    }
  }
}
