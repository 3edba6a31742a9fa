package org.cist.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.cist.core.InputException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.Steps;
import org.cist.io.files.FileErrors;
import org.cist.io.files.QuickGzip;
import org.cist.io.internal.gzip.WholeGzip;

/**
 * The files of a refutation in parts: {@code refutation.json}, and {@code NAME.json.gz} for each
 * list that it names. {@link FolderCheck} checks them.
 *
 * @param path the folder
 */
public record PartFolder(Path path) {
  static final String ENDING = ".json.gz";

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(StepsField.MAX_NESTING).build())
          .build();

  /** A part's file is there, but holds no list of steps. */
  static final class MalformedPart extends Exception {
    private static final long serialVersionUID = 1L;

    MalformedPart(Path file, String fault) {
      super(file + ": the part is damaged: " + fault + "; solving with this folder mends it");
    }
  }

  /** The file with the claim and the first list. */
  public Path headFile() {
    return path.resolve("refutation.json");
  }

  /**
   * The claim and the first list, not yet checked.
   *
   * @throws InputException if that file is missing or malformed
   */
  public StoredRefutation head() {
    if (!Files.exists(headFile())) {
      throw new InputException(
          "%s is a folder with no refutation.json; give a file, or a folder of parts", path);
    }
    if (Evidence.readOne(headFile()) instanceof StoredRefutation stored) {
      return stored;
    }
    throw new InputException("%s holds trees, and no refutation", headFile());
  }

  /**
   * A part's file.
   *
   * @throws InputException if the name is none that a part may have
   */
  public Path file(String part) {
    return path.resolve(StepsField.requireName(part) + ENDING);
  }

  /** Whether anything has a part's name. If not, the part is open. */
  public boolean has(String part) {
    return !Files.notExists(file(part), NOFOLLOW_LINKS);
  }

  /** A link could lead out of the folder, so it is no part. */
  Steps read(String part) throws MalformedPart {
    Path file = file(part);
    if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      throw new MalformedPart(file, "it is no plain file");
    }
    try (InputStream packed = Files.newInputStream(file, NOFOLLOW_LINKS);
        JsonParser json = JSON.createParser(new WholeGzip(packed))) {
      if (json.nextToken() == null) {
        throw new MalformedPart(file, "it is empty");
      }
      Steps steps = new RefutationFields(new JsonCursor(json)).steps();
      if (json.nextToken() != null) {
        throw new MalformedPart(file, "more follows its list of steps");
      }
      return steps;
    } catch (EOFException | ZipException e) {
      throw new MalformedPart(file, "its gzip data is cut short or wrong");
    } catch (JsonProcessingException | CharConversionException e) {
      throw new MalformedPart(file, "it is not valid JSON");
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    } catch (InputException e) {
      // The lack of heap or of temporary files is not the part's fault.
      if (e.limit().isPresent() || e.getCause() != null) {
        throw e;
      }
      throw new MalformedPart(file, String.valueOf(e.getMessage()));
    }
  }

  /** The content of a part's file. */
  public static byte[] content(Steps steps) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new QuickGzip(bytes);
        JsonGenerator json = CertificateWriter.JSON.createGenerator(out)) {
      StepsField.write(steps, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The content of {@link #headFile}. */
  public static byte[] content(Refutation head) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      RefutationWriter.writeUnchecked(head, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
