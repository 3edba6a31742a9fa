package com.example.referee;

import java.nio.file.Path;
import org.cist.core.Progress;
import org.cist.core.refutation.RefutationChecker;
import org.cist.io.Certificate;
import org.cist.io.CertificateReader;
import org.cist.io.StoredRefutation;

/** Checks each certificate and refutation of a file. One that is not valid ends the program. */
public final class Verify {
  private Verify() {}

  /** The one argument is the file. */
  public static void main(String[] args) {
    try (CertificateReader reader = CertificateReader.open(Path.of(args[0]))) {
      for (var next = reader.nextEvidence(); next.isPresent(); next = reader.nextEvidence()) {
        if (next.get() instanceof StoredRefutation no) {
          var checked = RefutationChecker.check(no.refutation(), Progress.SILENT);
          System.out.println("valid: " + checked.claim());
        } else if (next.get() instanceof Certificate trees) {
          System.out.println("valid: " + trees.verify(Progress.SILENT).diameters());
        }
      }
    }
  }
}
