package org.cist.solver.search.internal.backtracking;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Names a part by a hash of its state and of the name before it. So threads and machines need no
 * counter in common, and a slice that is searched again finds its old parts. No proof rests on it.
 */
final class PartNames {
  private PartNames() {}

  static String of(String before, BitSet lost, BitSet assumed) {
    long[] hash = {1, 2};
    for (long[] words :
        new long[][] {
          before.chars().asLongStream().toArray(), lost.toLongArray(), assumed.toLongArray()
        }) {
      LongStream.concat(LongStream.of(words.length), LongStream.of(words))
          .forEach(
              word -> {
                hash[0] = mix(hash[0] ^ word);
                hash[1] = mix(hash[1] + word);
              });
    }
    return HexFormat.of().toHexDigits(hash[0]) + HexFormat.of().toHexDigits((int) hash[1]);
  }

  private static long mix(long seed) {
    return new SplittableRandom(seed).nextLong();
  }
}
