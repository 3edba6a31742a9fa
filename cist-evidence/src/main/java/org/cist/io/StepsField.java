package org.cist.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.core.refutation.Steps;

/** Writes the steps of a refutation by cases, each as {@code [v, c, [steps...], symmetry...]}. */
record StepsField(JsonGenerator json) implements Steps.Visitor<IOException> {
  /** The deepest lists in a file. A step takes two levels, and nothing reads them by recursion. */
  static final int MAX_NESTING = 200_000;

  private static final Pattern NAME = Pattern.compile("[0-9a-z]{1,64}");

  /** Such a name cannot lead out of a folder. */
  static String requireName(String part) {
    if (!NAME.matcher(part).matches()) {
      throw new InputException(
          "'%.70s' cannot name a part; a name is 1 to 64 lower-case letters and digits", part);
    }
    return part;
  }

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
  public void putOff(String part) throws IOException {
    json.writeString(part);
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
