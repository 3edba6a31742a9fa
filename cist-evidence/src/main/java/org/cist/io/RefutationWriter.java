package org.cist.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.Refutation;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;

/**
 * Writes refutations in the format {@code cist-refutation/1}. {@link CertificateReader} reads them.
 */
public final class RefutationWriter {
  /** The format that this version writes. */
  public static final String FORMAT = "cist-refutation/1";

  private final JsonGenerator json;

  private RefutationWriter(JsonGenerator json) {
    this.json = json;
  }

  /**
   * Writes a file of one refutation.
   *
   * @throws InputException if it cannot be written; an older file is then unchanged
   */
  public static void write(CheckedRefutation refutation, Path path) {
    try (AtomicFile file = AtomicFile.open(path)) {
      write(refutation, file.stream());
      file.commit();
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  /**
   * Writes one refutation and a line feed to a stream, which stays open.
   *
   * @throws InputException if its graph has to be embedded, and is too large to be read again
   */
  public static void write(CheckedRefutation refutation, OutputStream out) throws IOException {
    writeUnchecked(refutation.refutation(), out);
  }

  static void writeUnchecked(Refutation refutation, OutputStream out) throws IOException {
    Claim claim = refutation.claim();
    Network network = claim.network();
    if (!GraphField.isNamed(network)) {
      Limits.requireStorable(network.name(), network.order(), network.edgeCount().longValueExact());
    }
    try (JsonGenerator json = CertificateWriter.JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      GraphField.write(network, json);
      json.writeNumberField("k", claim.k());
      if (claim.requiresInner()) {
        json.writeArrayFieldStart("inner");
        for (List<Long> ofTree : claim.inner()) {
          json.writeArray(ofTree.stream().mapToLong(v -> v).toArray(), 0, ofTree.size());
        }
        json.writeEndArray();
      }
      if (claim.maxDiameter().isPresent()) {
        json.writeNumberField("maxDiameter", claim.maxDiameter().getAsInt());
      }
      json.writeStringField("kind", kind(refutation));
      new RefutationWriter(json).data(refutation);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** The name of a refutation's kind in this format. */
  public static String kind(Refutation refutation) {
    Argument argument = refutation.argument();
    if (argument instanceof Argument.Clauses) {
      return refutation.claim().requiresInner() ? "required" : "clauses";
    }
    return argument instanceof Argument.RequiredTwice
        ? "required-twice"
        : argument.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private void data(Refutation refutation) throws IOException {
    Argument argument = refutation.argument();
    if (argument instanceof Argument.Degree degree) {
      json.writeNumberField("vertex", degree.vertex());
    } else if (argument instanceof Argument.Partition partition) {
      json.writeNumberField("links", partition.links());
      numbers("parts", partition.parts());
    } else if (argument instanceof Argument.RequiredTwice twice) {
      json.writeNumberField("vertex", twice.vertex());
    } else if (argument instanceof Argument.Count count && count.side().isPresent()) {
      json.writeNumberField("side", count.side().getAsLong());
    } else if (argument instanceof Argument.Cut cut) {
      numbers("vertices", cut.vertices());
    } else if (argument instanceof Argument.Distance distance) {
      numbers("vertices", distance.farVertices());
    } else if (argument instanceof Argument.Clauses clauses) {
      if (refutation.claim().requiresInner()) {
        lists("cycles", clauses.cycles().size(), clauses.cycles()::get);
      } else {
        numbers("order", clauses.order());
      }
      lists("cuts", clauses.cuts().size(), clauses.cuts()::get);
      lists("lemmas", clauses.lemmas().count(), clauses.lemmas()::get);
    } else if (argument instanceof Argument.Cases cases) {
      json.writeBooleanField("lightest", cases.lightest());
      json.writeFieldName("steps");
      StepsField.write(cases.steps(), json);
    } else if (argument instanceof Argument.Layers layers) {
      lists("symmetries", layers.symmetries().size(), layers.symmetries()::get);
      json.writeArrayFieldStart("cases");
      for (Argument.Case each : layers.cases()) {
        json.writeStartObject();
        lists("roots", each.roots().size(), each.roots()::get);
        lists("lemmas", each.lemmas().count(), each.lemmas()::get);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void numbers(String field, int[] numbers) throws IOException {
    json.writeFieldName(field);
    json.writeArray(numbers, 0, numbers.length);
  }

  private void lists(String field, int count, IntFunction<int[]> item) throws IOException {
    json.writeArrayFieldStart(field);
    for (int i = 0; i < count; i++) {
      int[] numbers = item.apply(i);
      json.writeArray(numbers, 0, numbers.length);
    }
    json.writeEndArray();
  }
}
