package org.cist.io.graphs.internal.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;

/** Finds names in an edge list that were probably meant as one vertex, or as none. */
final class Spellings {
  private static final int KEPT = 100_000;

  /** How spreadsheets and NumPy write a whole number, as 12.0 or 1.2E+01. */
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,30}+([.,]0{1,30}+|([.,]\\d{1,30}+)?+[eE]\\+\\d\\d?)");

  private static final Set<String> MISSING =
      Set.of("na", "n/a", "#n/a", "nan", "null", "none", "?");

  private Spellings() {}

  /** Refuses one number in two notations, and remarks on the first other pair. */
  static void check(Text text, Names names, Draft draft) {
    Map<String, String> spellings = new HashMap<>();
    String remark = null;
    for (String name : names.list()) {
      String plain = plain(name);
      if (MISSING.contains(plain)) {
        draft.remark("read " + Wording.quote(name) + " as a vertex, not as a missing value");
      }
      if (plain.equals(name)) {
        continue;
      }
      String twin = names.contains(plain) ? plain : spellings.get(plain);
      if (twin != null && DECIMAL.matcher(name).matches()) {
        throw new InputException(
            "%s: %s and %s may be one vertex or two; write each vertex in one way",
            text.wording.name(), Wording.quote(twin), Wording.quote(name));
      }
      if (twin != null && remark == null) {
        remark = Wording.quote(twin) + " and " + Wording.quote(name) + " are different vertices";
      }
      if (spellings.size() < KEPT) {
        spellings.put(plain, name);
      }
    }
    if (remark != null) {
      draft.remark(remark);
    }
  }

  private static String plain(String name) {
    if (Tokens.natural(name) >= 0) {
      return name.charAt(0) == '0' ? name.replaceFirst("^0+(?=.)", "") : name;
    }
    if (DECIMAL.matcher(name).matches()) {
      return new BigDecimal(name.replace(',', '.')).stripTrailingZeros().toPlainString();
    }
    String plain = name.toLowerCase(Locale.ROOT);
    return plain.indexOf(' ') < 0 ? plain : plain.replaceAll(" +(#.*)?", "");
  }
}
