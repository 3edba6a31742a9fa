package org.cist.hypercube.internal.periodic;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.PeriodicColouring;
import org.cist.core.internal.cubes.XorBasis;
import org.cist.hypercube.Hypercube;

/**
 * From k colours of Q_n to 2k of Q_2n. Each column comes twice, the second time with a new highest
 * bit p, and the syndrome (p, s) gets the colour 2c(s) + (p XOR t(s)). The twist t is drawn until
 * each colour's cycles have full rank. That is no theorem, so the result is checked like any other.
 */
final class TwistedDouble {
  private static final int TWISTS = 16;

  /** Its sequence is the same on every JVM. */
  private final Random random = new Random(1);

  private final int n;
  private final int[] columns;
  private int[] colours;
  private int[] twist = {};

  private TwistedDouble(PeriodicColouring base) {
    columns = base.columns();
    colours = base.colours();
    n = columns.length;
  }

  static PeriodicColouring of(PeriodicColouring base) {
    TwistedDouble doubling = new TwistedDouble(base);
    while (!doubling.twistAll(base.k())) {
      doubling.enlarge();
    }
    return doubling.colouring(2 * base.k());
  }

  private boolean twistAll(int k) {
    twist = new int[colours.length];
    for (int colour = 0; colour < k; colour++) {
      int own = colour;
      int[] members = IntStream.range(0, colours.length).filter(s -> colours[s] == own).toArray();
      int tries = 0;
      do {
        if (tries++ == TWISTS) {
          return false;
        }
        for (int s : members) {
          twist[s] = random.nextBoolean() ? 1 : 0;
        }
      } while (!hasFullRank(members));
    }
    return true;
  }

  /** An edge of the colour flips the second copy of its bit where the twist changes. */
  private boolean hasFullRank(int[] members) {
    long[] walks = new long[colours.length];
    Arrays.fill(walks, -1);
    int[] queue = Arrays.copyOf(members, members.length);
    walks[queue[0]] = 0;
    XorBasis cycles = new XorBasis();
    for (int next = 0, size = 1; next < size; next++) {
      int s = queue[next];
      for (int bit = 0; bit < n; bit++) {
        int t = s ^ columns[bit];
        long walk = walks[s] ^ (1L << (bit + n * (twist[s] ^ twist[t])));
        if (colours[t] == colours[s] && walks[t] < 0) {
          walks[t] = walk;
          queue[size++] = t;
        } else if (colours[t] == colours[s]) {
          cycles.add(walk ^ walks[t]);
        }
      }
    }
    return cycles.rank() == 2 * n - Integer.numberOfTrailingZeros(2 * colours.length);
  }

  /** A further bit of the syndrome, which the colours ignore, doubles each colour's cycles. */
  private void enlarge() {
    int size = colours.length;
    if (size == 1L << n || 4 * size > PeriodicColouring.MAX_SYNDROMES) {
      throw new IllegalStateException("no twist connects the colours of Q_" + 2 * n);
    }
    XorBasis span;
    do {
      span = new XorBasis();
      for (int bit = 0; bit < n; bit++) {
        columns[bit] = columns[bit] % size + (random.nextBoolean() ? size : 0);
        span.add(columns[bit]);
      }
    } while (1 << span.rank() == size);
    colours = Arrays.copyOf(colours, 2 * size);
    System.arraycopy(colours, 0, colours, size, size);
  }

  private PeriodicColouring colouring(int k) {
    int size = colours.length;
    int[] doubled = new int[2 * size];
    for (int s = 0; s < doubled.length; s++) {
      int colour = colours[s % size];
      doubled[s] = colour < 0 ? colour : 2 * colour + ((s / size) ^ twist[s % size]);
    }
    int[] both = IntStream.range(0, 2 * n).map(bit -> columns[bit % n] + bit / n * size).toArray();
    return new PeriodicColouring(new Hypercube(2 * n), k, both, doubled);
  }
}
