package org.cist.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.io.files.FileErrors;
import org.cist.io.internal.gzip.WholeGzip;
import org.cist.io.internal.text.Peeked;
import org.jspecify.annotations.Nullable;

/**
 * Streams the certificates and refutations of a file: JSON objects, one a line or pretty-printed,
 * in UTF-8 or UTF-16, plain or gzipped. Fields may come in any order, and unknown ones are ignored.
 * Malformed or unreadable input is an {@link InputException} that names the line.
 */
public final class CertificateReader implements AutoCloseable {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(StepsField.MAX_NESTING).build())
          .build();

  private final String name;
  private final SeenStart start;
  private final JsonParser json;
  private final JsonCursor cursor;
  private boolean any;

  private CertificateReader(String name, SeenStart start) throws IOException {
    this.name = name;
    this.start = start;
    this.json = JSON.createParser(start);
    this.cursor = new JsonCursor(json);
  }

  /** Opens a file. */
  public static CertificateReader open(Path path) {
    try {
      return open(Files.newInputStream(path), path.toString());
    } catch (IOException e) {
      throw FileErrors.cannot("read", path, e);
    }
  }

  /** Reads a stream, which messages call by the name. */
  public static CertificateReader open(InputStream stream, String name) {
    try {
      PushbackInputStream in = new PushbackInputStream(stream, 2);
      byte[] start = in.readNBytes(2);
      in.unread(start);
      boolean gzipped = Arrays.equals(start, new byte[] {0x1f, (byte) 0x8b});
      return new CertificateReader(name, new SeenStart(gzipped ? new WholeGzip(in) : in));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static InputException unreadable(String name, IOException cause) {
    return cause instanceof EOFException || cause instanceof ZipException
        ? new InputException(
            name + ": the gzip data is cut short or damaged; get the file again", cause)
        : FileErrors.cannot("read", name, cause);
  }

  /**
   * The verified trees of a file that holds one certificate.
   *
   * @throws InvalidTreesException if they are not CIST of their graph
   */
  public static Cist readOne(Path path, Progress progress) {
    return open(path).only().verify(progress);
  }

  /**
   * The one certificate of a stream, or nothing if it starts as something else, such as a graph.
   * The stream is then left unread.
   *
   * @throws IllegalArgumentException if the stream does not support marks
   */
  public static Optional<Certificate> readIfCertificate(InputStream stream, String name) {
    if (!stream.markSupported()) {
      throw new IllegalArgumentException("looking into a stream needs marks");
    }
    return Peeked.of(stream, name).isCertificate()
        ? Optional.of(open(stream, name).only())
        : Optional.empty();
  }

  /** The one certificate of a file, or nothing if it starts as something else, such as a graph. */
  public static Optional<Certificate> readIfCertificate(Path path) {
    try (Peeked file = Peeked.open(path)) {
      return readIfCertificate(file.in(), file.name());
    }
  }

  private Certificate only() {
    try (CertificateReader reader = this) {
      Certificate first = reader.next().orElseThrow();
      if (reader.next().isPresent()) {
        throw new InputException(
            "%s holds several certificates; give a file with just one of its lines", name);
      }
      return first;
    }
  }

  /** The next certificate. A file with none at all is refused. */
  public Optional<Certificate> next() {
    return read(false).map(Certificate.class::cast);
  }

  /** The next certificate or refutation. A file with neither is refused. */
  public Optional<Evidence> nextEvidence() {
    return read(true);
  }

  private Optional<Evidence> read(boolean refutations) {
    try {
      if (json.nextToken() == null) {
        if (!any) {
          throw new InputException("the file is empty, so it holds no certificate");
        }
        return Optional.empty();
      }
      Evidence evidence = evidence(refutations);
      any = true;
      return Optional.of(evidence);
    } catch (InputException e) {
      throw located(String.valueOf(e.getMessage()), e);
    } catch (StreamConstraintsException e) {
      throw located("past a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""), e);
    } catch (JsonProcessingException e) {
      throw located(syntaxFault(e.getOriginalMessage()), e);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Jackson's message, without the advice that is meant for programmers. */
  private static String syntaxFault(String cause) {
    if (cause.contains("end-of-input")) {
      return "the certificate or refutation is truncated; write or copy it again";
    }
    if (cause.startsWith("Invalid UTF-8")) {
      return "the text is not UTF-8, as JSON must be; save it as UTF-8";
    }
    return "not valid JSON: "
        + cause.replaceAll(
            "(?s)( \\(for \\w+ starting at |: enable `| \\((not recognized as one|consider)).*",
            "");
  }

  private InputException located(String message, Exception cause) {
    if (!any && start.isForeign() && !(cause instanceof StreamConstraintsException)) {
      return new InputException(
          name + " is not a certificate; if it is a graph, solve it first", cause);
    }
    return new InputException(
        name + ":" + json.currentLocation().getLineNr() + ": " + message, cause);
  }

  private Evidence evidence(boolean refutations) throws IOException {
    cursor.expect(JsonToken.START_OBJECT, "a certificate is a JSON object");
    int line = json.currentLocation().getLineNr();
    String format = "";
    Network network = null;
    List<Tree> trees = null;
    SymmetryField symmetry = null;
    RefutationFields refutation = new RefutationFields(cursor);
    PeriodicFields periodic = new PeriodicFields(json);
    while (cursor.nextField()) {
      String field = json.currentName();
      boolean isPeriodic = format.equals(PeriodicFields.FORMAT);
      if ((isPeriodic || format.isEmpty()) && periodic.read(field, isPeriodic)) {
        continue;
      }
      if (field.equals("format")) {
        format = format(refutations);
      } else if (field.equals("graph")) {
        network = new GraphField(cursor).read(name + ":" + line);
      } else if (isPeriodic) {
        json.skipChildren();
      } else if (field.equals("trees") && !format.equals(RefutationWriter.FORMAT)) {
        trees = trees(network);
      } else if (field.equals(SymmetryField.NAME)) {
        symmetry = SymmetryField.read(cursor);
      } else if (refutations && !format.equals(Certificate.FORMAT)) {
        refutation.read(field);
      } else {
        json.skipChildren();
      }
    }
    if (format.equals(PeriodicFields.FORMAT)) {
      return periodic.build(network, line);
    }
    if (format.equals(RefutationWriter.FORMAT)) {
      return new StoredRefutation(refutation.build(network), line);
    }
    if (format.isEmpty() || network == null || trees == null) {
      throw new InputException(
          "the field \"%s\" is missing; this is not a %s certificate",
          format.isEmpty() ? "format" : network == null ? "graph" : "trees", Certificate.FORMAT);
    }
    network.order();
    return new Certificate(
        network, symmetry == null ? trees : new SymmetryField.Beside(symmetry, trees), line);
  }

  private String format(boolean refutations) throws IOException {
    cursor.expect(JsonToken.VALUE_STRING, "\"format\" is a string");
    String format = json.getText();
    if (format.equals(RefutationWriter.FORMAT) && !refutations) {
      throw new InputException("this is a refutation, which has no trees; give a certificate");
    }
    if (!List.of(Certificate.FORMAT, PeriodicFields.FORMAT, RefutationWriter.FORMAT)
        .contains(format)) {
      throw new InputException(
          "the format is %s, but this version reads %s%s%s",
          format,
          Certificate.FORMAT + (refutations ? ", " : " and ") + PeriodicFields.FORMAT,
          refutations ? " and " + RefutationWriter.FORMAT : "",
          format.matches("cist(-refutation|-periodic)?/.*") ? "; use a newer cist" : "");
    }
    return format;
  }

  private List<Tree> trees(@Nullable Network network) throws IOException {
    cursor.expect(JsonToken.START_ARRAY, "\"trees\" is an array");
    List<Tree> trees = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      cursor.expect(JsonToken.START_OBJECT, "a tree is an object");
      if (network != null) {
        // A byte a vertex for each tree, and about as much again for the verifier.
        Limits.requireHeap(
            "verifying " + network.name(), (Math.max(2, trees.size() + 1) + 1L) * network.order());
      }
      Tree tree = null;
      while (cursor.nextField()) {
        if (json.currentName().equals("parent")) {
          tree = parents();
        } else {
          json.skipChildren();
        }
      }
      if (tree == null) {
        throw new InputException("tree %d has no field \"parent\"", trees.size() + 1);
      }
      trees.add(tree);
    }
    return trees;
  }

  private Tree parents() throws IOException {
    String rule = "\"parent\" is an array of vertex ids";
    cursor.expect(JsonToken.START_ARRAY, rule);
    PackedParents parents = new PackedParents();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (parents.size() == Network.MAX_ORDER) {
        throw new InputException("a tree is past the limit of %,d vertices", Network.MAX_ORDER);
      }
      parents.add(cursor.id(rule));
    }
    return parents;
  }

  @Override
  public void close() {
    try {
      json.close();
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }
}
