package org.cist.io.graphs.internal.text;

import java.util.Locale;
import org.cist.core.InputException;

/** Words the messages about one input. */
public final class Wording {
  private static final int QUOTED_LENGTH = 50;

  private final String name;
  private String optionPrefix = "";

  Wording(String name) {
    this.name = name;
  }

  /** What messages call the input. */
  public String name() {
    return name;
  }

  /** Sets what stands before the name of a setting. */
  public void optionPrefix(String prefix) {
    optionPrefix = prefix;
  }

  /** A setting of the reader, as the user would give it. */
  public String option(String setting) {
    return optionPrefix + setting;
  }

  /** A place in the input. */
  public String where(long line) {
    return name + ", line " + line;
  }

  /** An error on a line. Any values fill the message as in {@link String#format}. */
  public InputException at(long line, String message, Object... values) {
    return new InputException(
        where(line)
            + ": "
            + (values.length == 0 ? message : String.format(Locale.ROOT, message, values)));
  }

  /** The error for a bracket, a string or the like that starts on a line and has no end. */
  public InputException unclosed(String construct, long line) {
    return at(line, "the %s that starts here is never closed; is the file cut short?", construct);
  }

  /** Refuses a count other than the one that a line declares, unless that is -1 for none. */
  public void requireCount(long line, String noun, long declared, long found) {
    if (declared >= 0 && declared != found) {
      String remedy = "if it is not cut short, correct the count";
      throw at(line, "the file declares %s, but has %d; %s", count(declared, noun), found, remedy);
    }
  }

  /** A piece of the input, short enough for a message. */
  public static String quote(String piece) {
    String shown =
        piece.length() > QUOTED_LENGTH ? piece.substring(0, QUOTED_LENGTH) + "..." : piece;
    return "'" + shown.replace("\n", "\\n") + "'";
  }

  /** Such as "1 edge" and "1,200 vertices". */
  public static String count(long number, String noun) {
    String plural = noun.equals("vertex") ? "vertices" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural);
  }
}
