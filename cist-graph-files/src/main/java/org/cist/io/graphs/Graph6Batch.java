package org.cist.io.graphs;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.io.graphs.internal.text.Text;

/**
 * Consecutive graph6 lines of small graphs, checked but not yet turned into objects. It is for
 * streams of millions of graphs, where an object for each would cost more than its answer. It is
 * immutable.
 */
public final class Graph6Batch {
  /** The most vertices in such a graph: each one's neighbours fit an {@code int}. */
  public static final int MAX_ORDER = Integer.SIZE;

  private static final int BIAS = 63;
  private static final int BITS = 6;

  private final String name;
  private final long firstLine;
  private final String lines;
  private final int[] starts;

  private Graph6Batch(Text text, int[] starts) {
    this.name = text.wording.name();
    this.firstLine = text.nextLine();
    this.lines = text.readLines(starts[starts.length - 1], starts.length - 1);
    this.starts = starts;
  }

  /** Takes the plain lines that come next. It waits for input only to finish the first. */
  static Optional<Graph6Batch> take(Text text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    int end = 0;
    for (int length = plainLine(text, 0, Integer.MAX_VALUE); length > 0; ) {
      end += length;
      starts.add(end);
      length = plainLine(text, end, text.arrived());
    }
    return end == 0
        ? Optional.empty()
        : Optional.of(new Graph6Batch(text, starts.build().toArray()));
  }

  /** The length of a line that is exactly one small graph and its line feed, or else 0. */
  private static int plainLine(Text text, int start, int arrived) {
    int order = start < arrived ? text.peek(start) - BIAS : 0;
    int bits = order * (order - 1) / 2;
    int last = (bits + BITS - 1) / BITS;
    if (order < 1 || order > MAX_ORDER || start + last + 1 >= arrived) {
      return 0;
    }
    for (int i = 1; i <= last; i++) {
      if ((text.peek(start + i) - BIAS) >>> BITS != 0) {
        return 0;
      }
    }
    int padding = (text.peek(start + last) - BIAS) & ((1 << (BITS * last - bits)) - 1);
    return padding == 0 && text.peek(start + last + 1) == '\n' ? last + 2 : 0;
  }

  /** The number of graphs. */
  public int size() {
    return starts.length - 1;
  }

  /**
   * Fills in each vertex's neighbours as a bit mask, and returns the number of vertices.
   *
   * @param neighbours has room for {@link #MAX_ORDER}
   */
  public int decode(int index, int[] neighbours) {
    int at = starts[index];
    int order = lines.charAt(at++) - BIAS;
    long bits = 0;
    int held = 0;
    for (int v = 0; v < order; v++) {
      for (; held < v; held += BITS) {
        bits = bits << BITS | (lines.charAt(at++) - BIAS);
      }
      held -= v;
      // The column of v has its bit for vertex 0 first.
      int lower = v == 0 ? 0 : Integer.reverse((int) (bits >>> held) << (Integer.SIZE - v));
      neighbours[v] = lower;
      for (int u = 0; u < v; u++) {
        neighbours[u] |= (lower >>> u & 1) << v;
      }
    }
    return order;
  }

  /** The graph that {@link GraphReader#next} would have given. */
  public Network network(int index) {
    int[] neighbours = new int[MAX_ORDER];
    int order = decode(index, neighbours);
    StoredNetwork.Builder builder = StoredNetwork.builder(name + ":" + (firstLine + index));
    for (int v = 0; v < order; v++) {
      for (int rest = neighbours[v] & ((1 << v) - 1); rest != 0; rest &= rest - 1) {
        builder.edge(Integer.numberOfTrailingZeros(rest), v);
      }
    }
    return builder.build(order);
  }

  /** A graph's line as it came, without its line feed. */
  public String line(int index) {
    return lines.substring(starts[index], starts[index + 1] - 1);
  }
}
