package org.cist.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cist.core.Hints;
import org.cist.core.Limits;
import org.cist.core.Network;

/**
 * The optional fields {@code coordinates}, {@code geographic} and {@code added} of an embedded
 * graph. The first and the last are arrays of pairs of numbers, and whatever else they hold is
 * passed over.
 */
final class HintFields {
  private HintFields() {}

  static void write(Network network, List<int[]> added, JsonGenerator json) throws IOException {
    Map<Integer, Hints.Place> places = network.hints().places();
    if (!places.isEmpty()) {
      json.writeArrayFieldStart("coordinates");
      for (int v = 0; v < network.order(); v++) {
        Hints.Place place = places.get(v);
        if (place == null) {
          json.writeNull();
        } else {
          json.writeArray(new double[] {place.x(), place.y()}, 0, 2);
        }
      }
      json.writeEndArray();
    }
    if (network.hints().isGeographic()) {
      json.writeBooleanField("geographic", true);
    }
    if (!added.isEmpty()) {
      json.writeArrayFieldStart("added");
      for (int[] edge : added) {
        json.writeArray(edge, 0, 2);
      }
      json.writeEndArray();
    }
  }

  /** Whether the current value is {@code true}. Any other is skipped. */
  static boolean isTrue(JsonParser json) throws IOException {
    return json.skipChildren().currentToken() == JsonToken.VALUE_TRUE;
  }

  static List<List<Integer>> added(JsonParser json) throws IOException {
    return pairs(json).values().stream()
        .filter(ends -> ends.x() == (int) ends.x() && ends.y() == (int) ends.y())
        .map(ends -> List.of((int) ends.x(), (int) ends.y()))
        .toList();
  }

  /** The pairs of numbers in the current value, by their positions. */
  static Map<Integer, Hints.Place> pairs(JsonParser json) throws IOException {
    Map<Integer, Hints.Place> pairs = new HashMap<>();
    if (entersArray(json)) {
      for (long i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
        List<Double> numbers = new ArrayList<>();
        long entries = 0;
        if (entersArray(json)) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            if (entries++ < 2 && json.currentToken().isNumeric()) {
              numbers.add(json.getDoubleValue());
            }
            json.skipChildren();
          }
        }
        if (entries == 2 && numbers.size() == 2 && i < Limits.MAX_VERTICES) {
          pairs.put((int) i, new Hints.Place(numbers.get(0), numbers.get(1)));
        }
      }
    }
    return pairs;
  }

  /** Whether the current value is an array. Any other is skipped. */
  private static boolean entersArray(JsonParser json) throws IOException {
    if (json.isExpectedStartArrayToken()) {
      return true;
    }
    json.skipChildren();
    return false;
  }
}
