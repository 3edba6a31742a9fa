package org.cist.io.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;

/**
 * Names of open descriptors, such as {@code /dev/stdout} and {@code /dev/fd/3}. The file behind one
 * belongs to whoever opened it, so it is added to, and never replaced or emptied.
 */
final class Descriptors {
  private static final Pattern ENTRY = Pattern.compile("/(dev|proc/\\d+(/task/\\d+)?)/fd/\\d+");

  private Descriptors() {}

  /** Takes a path whose folder is a real path. */
  static boolean isEntry(Path path) {
    return ENTRY.matcher(path.toString()).matches();
  }

  /** Takes what {@link #isEntry} accepts. Closing the stream leaves the descriptor open. */
  static OutputStream open(Path entry) throws IOException {
    // A number that the caller did not open may be one of the JVM's own files, open for reading.
    if (!Files.exists(entry, LinkOption.NOFOLLOW_LINKS)
        || !Files.getPosixFilePermissions(entry, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new FileSystemException(
          entry.toString(), null, "that descriptor is not open for writing; redirect it to a file");
    }
    boolean own = entry.startsWith("/dev") || entry.startsWith(Path.of("/proc/self").toRealPath());
    if (own && (entry.endsWith("1") || entry.endsWith("2"))) {
      // Opened anew, it would have a position of its own, and other output would write over it.
      return new FileOutputStream(entry.endsWith("1") ? FileDescriptor.out : FileDescriptor.err) {
        @Override
        public void close() {}
      };
    }
    return Files.newOutputStream(entry, StandardOpenOption.APPEND);
  }
}
