package org.cist.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.cist.core.refutation.Steps;

/** Writes the steps of a refutation by cases, each as {@code [v, c, [steps...], symmetry...]}. */
record StepsField(JsonGenerator json) implements Steps.Visitor<IOException> {
  /** The deepest lists in a file. A step takes two levels, and nothing reads them by recursion. */
  static final int MAX_NESTING = 200_000;

  static void write(Steps steps, JsonGenerator json) throws IOException {
    json.writeStartArray();
    steps.visit(new StepsField(json));
    json.writeEndArray();
  }

  @Override
  public void assume(int vertex, int colour) throws IOException {
    json.writeStartArray();
    json.writeNumber(vertex);
    json.writeNumber(colour);
    json.writeStartArray();
  }

  @Override
  public void close(List<int[]> symmetries) throws IOException {
    json.writeEndArray();
    for (int[] images : symmetries) {
      json.writeArray(images, 0, images.length);
    }
    json.writeEndArray();
  }
}
