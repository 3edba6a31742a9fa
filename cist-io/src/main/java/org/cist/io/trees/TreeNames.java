package org.cist.io.trees;

import java.util.Map;
import java.util.regex.Pattern;
import org.cist.core.InputException;

/** Tells the name of a tree from a gap in the data, which would count as one more, wrong tree. */
final class TreeNames {
  /** What people, spreadsheets, R, pandas and databases write for no value. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)[#<]?n[/.]?a[.>]?|nan|null|none|nil|\\\\N|[\\p{Pd}?.]+");

  private static final Pattern NUMBER = Pattern.compile("[0-9]+(\\.0+)?");

  private TreeNames() {}

  /**
   * Refuses a mark for no value, and among numbers any other text that lists too little for a tree.
   *
   * @param least the fewest rows or edges of a tree
   */
  static void require(Map<String, ListedTree> trees, long least) {
    boolean numbered = trees.keySet().stream().anyMatch(NUMBER.asMatchPredicate());
    trees.forEach(
        (name, tree) -> {
          if (MISSING.matcher(name).matches()
              || (numbered && !NUMBER.matcher(name).matches() && tree.size() < least)) {
            throw new InputException(
                "%s: '%s' names no tree; put the tree in its place, or remove the entry",
                tree.place(0), name);
          }
        });
  }
}
