package org.cist.hypercube.internal;

import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The dimensions n and numbers of trees k that a method covers. */
@FunctionalInterface
public interface CoveredSizes {
  /** Whether it gives k trees in dimension n. */
  boolean covers(int n, int k);

  /**
   * In words, for a family that ends at a dimension: {@code 2 trees for n >= 4, 3 for n = 7..9}.
   */
  static String describe(CoveredSizes coverage, int largest) {
    StringJoiner words = new StringJoiner(", ");
    for (int trees = 2, fewest = 2; 2 * trees <= largest; trees++) {
      StringJoiner runs = new StringJoiner(" or ");
      for (int n = 1; n <= largest; n++) {
        int least = n;
        while (n <= largest && coverage.covers(n, trees)) {
          n++;
        }
        if (n > least) {
          runs.add(
              n > largest
                  ? "n >= " + least
                  : "n = " + least + (n - 1 > least ? ".." + (n - 1) : ""));
        }
      }
      int next = trees + 1;
      if (IntStream.rangeClosed(1, largest)
          .anyMatch(n -> coverage.covers(n, next - 1) != coverage.covers(n, next))) {
        if (runs.length() > 0) {
          String count = fewest < trees ? fewest + ".." + trees : Integer.toString(trees);
          words.add(count + (words.length() == 0 ? " trees for " : " for ") + runs);
        }
        fewest = next;
      }
    }
    return words.toString();
  }
}
