package org.cist.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.core.SymmetricColouring;
import org.cist.core.Tree;

/**
 * The field {@code symmetry} of a certificate: each generator's image of each vertex, and each
 * vertex's colour. It is a hint, so whatever it holds, the certificate is read and verified.
 */
final class SymmetryField {
  static final String NAME = "symmetry";

  private final List<int[]> generators = new ArrayList<>();
  private int[] colours = {};

  private SymmetryField() {}

  static void write(SymmetricColouring symmetry, JsonGenerator json) throws IOException {
    int order = symmetry.network().order();
    json.writeObjectFieldStart(NAME);
    json.writeArrayFieldStart("generators");
    for (LongUnaryOperator generator : symmetry.generators()) {
      json.writeArray(
          IntStream.range(0, order).map(v -> (int) generator.applyAsLong(v)).toArray(), 0, order);
    }
    json.writeEndArray();
    json.writeFieldName("colours");
    json.writeArray(IntStream.range(0, order).map(symmetry::colourOf).toArray(), 0, order);
    json.writeEndObject();
  }

  /** Reads the value at hand. */
  static SymmetryField read(JsonCursor cursor) throws IOException {
    SymmetryField field = new SymmetryField();
    JsonParser json = cursor.json();
    if (json.currentToken() != JsonToken.START_OBJECT) {
      json.skipChildren();
      return field;
    }
    while (cursor.nextField()) {
      if (json.currentName().equals("colours")) {
        field.colours = numbers(json);
      } else if (json.currentName().equals("generators") && json.isExpectedStartArrayToken()) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          field.generators.add(numbers(json));
        }
      } else {
        json.skipChildren();
      }
    }
    return field;
  }

  /** What is no number becomes one that no check accepts. */
  private static int[] numbers(JsonParser json) throws IOException {
    IntStream.Builder numbers = IntStream.builder();
    if (json.isExpectedStartArrayToken()) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        boolean fits =
            json.isExpectedNumberIntToken() && json.getNumberType() == JsonParser.NumberType.INT;
        numbers.add(fits ? json.getIntValue() : Integer.MIN_VALUE);
        json.skipChildren();
      }
    }
    json.skipChildren();
    return numbers.build().toArray();
  }

  /** The trees with this symmetry; or as they are, with a note, if they do not have it. */
  Cist addTo(Cist cist, Progress progress) {
    int order = cist.network().order();
    try {
      if (colours.length != order || generators.stream().anyMatch(image -> image.length != order)) {
        throw new InputException("its lists need one entry for each vertex");
      }
      List<LongUnaryOperator> maps = new ArrayList<>();
      generators.forEach(image -> maps.add(v -> image[(int) v]));
      return cist.withSymmetry(SymmetricColouring.of(cist.network(), maps, v -> colours[(int) v]));
    } catch (InputException e) {
      progress.note("the certificate's symmetry is left aside: " + e.getMessage());
      return cist;
    }
  }

  /** A certificate's trees, which bring the field along. */
  static final class Beside extends AbstractList<Tree> {
    final SymmetryField field;
    private final List<Tree> trees;

    Beside(SymmetryField field, List<Tree> trees) {
      this.field = field;
      this.trees = trees;
    }

    @Override
    public Tree get(int index) {
      return trees.get(index);
    }

    @Override
    public int size() {
      return trees.size();
    }
  }
}
