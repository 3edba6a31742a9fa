package org.cist.io.draw;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.cist.core.InputException;

/** What a {@link Drawing} writes in its vertices. */
public enum Labels {
  /** Their names. One of more than 40 characters is shortened. */
  NAMES,
  /** Their names, which must be numbers, as binary numbers of one length. */
  BINARY,
  /** Nothing. */
  NONE;

  private static final int MAX_NAME = 40;

  /**
   * The labels with a name, in any case.
   *
   * @throws InputException if there are none
   */
  public static Labels of(String id) {
    return Stream.of(values())
        .filter(labels -> labels.name().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () -> new InputException("unknown labels '%s'; choose names, binary or none", id));
  }

  List<String> texts(List<String> names) {
    return switch (this) {
      case NAMES -> names.stream().map(Labels::shortened).toList();
      case BINARY -> padded(names.stream().map(Labels::binary).toList());
      case NONE -> names.stream().map(name -> "").toList();
    };
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= MAX_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_NAME - 3)) + "...";
  }

  private static String binary(String name) {
    if (!name.matches("[0-9]{1,12}")) {
      throw new InputException(
          "binary labels need vertices that are named by numbers of up to 12 digits, and one is"
              + " named '%s'; use the names",
          shortened(name));
    }
    return new BigInteger(name).toString(2);
  }

  private static List<String> padded(List<String> numbers) {
    int length = numbers.stream().mapToInt(String::length).max().orElse(0);
    return numbers.stream().map(bits -> "0".repeat(length - bits.length()) + bits).toList();
  }
}
