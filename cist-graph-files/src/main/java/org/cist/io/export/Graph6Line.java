package org.cist.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Network;

/** One line of graph6 or sparse6, as Brendan McKay's formats.txt defines them, without its end. */
final class Graph6Line {
  /** The line of this many vertices has 358 million characters. */
  private static final int MAX_DENSE_ORDER = 1 << 16;

  private static final int BIAS = 63;
  private static final int MAX_ORDER_IN_18_BITS = 258_047;

  private final Writer out;
  private long bits;
  private int bitCount;

  private Graph6Line(Writer out, int order) throws IOException {
    this.out = out;
    if (order < BIAS) {
      put(order, 6);
    } else if (order <= MAX_ORDER_IN_18_BITS) {
      put(BIAS, 6);
      put(order, 18);
    } else {
      put(BIAS << 6 | BIAS, 12);
      put(order, 36);
    }
  }

  /** The upper triangle of the adjacency matrix, column by column. */
  static void dense(Network network, Writer out) throws IOException {
    int order = network.order();
    if (order > MAX_DENSE_ORDER) {
      throw new InputException(
          "%s has %,d vertices, and graph6 takes a bit for each pair of them; choose sparse6",
          network.name(), order);
    }
    Graph6Line line = new Graph6Line(out, order);
    for (int v = 1; v < order; v++) {
      int next = 0;
      for (int u : earlierNeighbours(network, v)) {
        line.zeros(u - next);
        line.put(1, 1);
        next = u + 1;
      }
      line.zeros(v - next);
    }
    line.zeros(line.missing());
  }

  /** The edges in order of their later ends, each as a step bit and a vertex. */
  static void sparse(Network network, Writer out) throws IOException {
    int order = network.order();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
    out.write(':');
    Graph6Line line = new Graph6Line(out, order);
    int current = 0;
    for (int v = 1; v < order; v++) {
      for (int u : earlierNeighbours(network, v)) {
        if (v > current + 1) {
          line.put(1L << width | v, 1 + width);
          current = v;
        }
        line.put((long) (v - current) << width | u, 1 + width);
        current = v;
      }
    }
    int padding = line.missing();
    // Ones alone would read as a step to the last vertex and a loop there.
    boolean loop = order == 1 << width && current == order - 2 && padding > width;
    line.put((1L << (loop ? padding - 1 : padding)) - 1, padding);
  }

  private static int[] earlierNeighbours(Network network, int v) {
    return IntStream.range(0, network.degree(v))
        .map(port -> (int) network.neighbour(v, port))
        .filter(u -> u < v)
        .sorted()
        .toArray();
  }

  /** The bits that would complete a character. */
  private int missing() {
    return (6 - bitCount) % 6;
  }

  private void zeros(int count) throws IOException {
    for (int left = count; left > 0; left -= Integer.SIZE) {
      put(0, Math.min(left, Integer.SIZE));
    }
  }

  private void put(long value, int width) throws IOException {
    bits = bits << width | value;
    bitCount += width;
    while (bitCount >= 6) {
      bitCount -= 6;
      out.write(BIAS + (int) (bits >>> bitCount & BIAS));
    }
  }
}
