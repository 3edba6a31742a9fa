package org.cist.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.cist.core.InputException;

/** Words the failure of a file operation, since the JDK's message is often just the path. */
public final class FileErrors {
  private FileErrors() {}

  /** An error such as "cannot read x.json: no such file or folder", for the verb "read". */
  public static InputException cannot(String verb, Object file, IOException cause) {
    String why = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      why = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (cause instanceof FileSystemException known) {
      why = known.getReason() != null ? known.getReason() : known.getFile() + " is in the way";
    }
    return new InputException("cannot " + verb + " " + file + ": " + why, cause);
  }
}
