package org.cist.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.internal.cubes.XorBasis;

/**
 * One tree of a periodic colouring. Its colour is spanned breadth first in the quotient, and the
 * doors are further edges whose cycles are a basis. A vertex of the colour is then a syndrome and a
 * coordinate for each door, which say in which copy of that spanning tree it lies.
 *
 * <p>The coordinates are cleared in stages, a few at a time, and those of the doors nearest to the
 * root last. A stage is a table of shortest ways, over all edges that leave the earlier stages'
 * coordinates alone. Its distances start from the longest way that the later stages need, so they
 * bound the depth.
 */
final class Descent implements Tree {
  /** The entries of a stage's table, unless the colour has more than half as many syndromes. */
  private static final int STAGE_SIZE = 1 << 16;

  /** Roots are compared until about so many syndromes have been visited. */
  private static final int ROOT_VISITS = 1 << 12;

  private static final int UNSEEN = -1;

  /**
   * A colour in the quotient.
   *
   * @param members its syndromes, in rising order
   * @param heads each member's neighbours, as indices of members
   * @param flips the address bit of each of those edges
   */
  record Subgraph(int[] members, int[][] heads, byte[][] flips) {}

  /**
   * A spanning tree with its doors.
   *
   * @param walks the address bits that are flipped from the root to each member
   * @param length of the doors' cycles through the root, in all
   */
  private record Doors(int root, long[] walks, XorBasis cycles, long length) {}

  private record Edge(int tail, int index, int length) {}

  private final int[] members;
  private final byte[] hanging;
  private final int syndromeBits;

  /** For each byte of an address and its value, its share of the coordinates and the syndrome. */
  private final long[][] images = new long[Long.BYTES][1 << Byte.SIZE];

  /** What each member's walk from the root adds to the coordinates. */
  private final long[] offsets;

  private final int width;

  /** For each stage, from the last, the bit to flip at a member and a value of its coordinates. */
  private final List<byte[]> stages = new ArrayList<>();

  private final int depthAtMost;

  /** A syndrome's entry in {@code hanging} is the bit to its parent, or negative in the colour. */
  Descent(Subgraph colour, int[] columns, byte[] hanging) {
    this.hanging = hanging;
    members = colour.members;
    syndromeBits = Integer.numberOfTrailingZeros(hanging.length);
    int stride = Math.max(1, (int) ((long) members.length * members.length / ROOT_VISITS));
    Doors doors =
        IntStream.iterate(0, root -> root < members.length, root -> root + stride)
            .mapToObj(root -> doors(colour, root))
            .min(Comparator.comparingLong(Doors::length))
            .orElseThrow();
    offsets = Arrays.stream(doors.walks).map(doors.cycles::coordinates).toArray();
    for (int bit = 0; bit < columns.length; bit++) {
      long image = doors.cycles.coordinates(1L << bit) << syndromeBits | columns[bit];
      for (int value = 0; value < 1 << Byte.SIZE; value++) {
        images[bit / Byte.SIZE][value] ^= (value >> (bit % Byte.SIZE) & 1) * image;
      }
    }
    int fitting = Integer.numberOfTrailingZeros(Integer.highestOneBit(STAGE_SIZE / members.length));
    int rank = doors.cycles.rank();
    width = Math.max(1, members.length > STAGE_SIZE ? 1 : Math.min(fitting, rank));
    int[] depths = new int[members.length];
    Arrays.fill(depths, UNSEEN);
    depths[doors.root] = 0;
    do {
      depths = addStage(colour, depths);
    } while (stages.size() * width < rank);
    depthAtMost = Arrays.stream(depths).max().orElseThrow();
  }

  /** The doors are the edges with the shortest cycles that are independent. */
  private static Doors doors(Subgraph colour, int root) {
    int[] depth = new int[colour.members.length];
    Arrays.fill(depth, UNSEEN);
    long[] walks = new long[depth.length];
    int[] queue = new int[depth.length];
    List<Edge> others = new ArrayList<>();
    depth[root] = 0;
    queue[0] = root;
    for (int next = 0, size = 1; next < size; next++) {
      int v = queue[next];
      for (int i = 0; i < colour.heads[v].length; i++) {
        int u = colour.heads[v][i];
        if (depth[u] == UNSEEN) {
          depth[u] = depth[v] + 1;
          walks[u] = walks[v] ^ (1L << colour.flips[v][i]);
          queue[size++] = u;
        } else if (u <= v) {
          others.add(new Edge(v, i, depth[v] + 1 + depth[u]));
        }
      }
    }
    others.sort(Comparator.comparingInt(Edge::length));
    XorBasis cycles = new XorBasis();
    long length = 0;
    for (Edge edge : others) {
      long across = walks[colour.heads[edge.tail][edge.index]];
      long cycle = walks[edge.tail] ^ (1L << colour.flips[edge.tail][edge.index]) ^ across;
      length += cycles.add(cycle) ? edge.length : 0;
    }
    return new Doors(root, walks, cycles, length);
  }

  /**
   * Adds the stage before those so far.
   *
   * @param after for each member at which this stage may end, the most hops that are then left
   * @return for each member, the most hops from the start of this stage
   */
  private int[] addStage(Subgraph colour, int[] after) {
    int shift = stages.size() * width;
    long[][] changes = new long[members.length][];
    Arrays.setAll(changes, v -> changes(colour, v, shift));
    byte[] steps = new byte[members.length << width];
    boolean[] seen = new boolean[steps.length];
    int[] ends =
        IntStream.range(0, members.length)
            .filter(v -> after[v] != UNSEEN)
            .boxed()
            .sorted(Comparator.comparingInt(v -> after[v]))
            .mapToInt(v -> v)
            .toArray();
    Arrays.stream(ends).forEach(v -> seen[v << width] = true);
    int[] before = new int[members.length];
    int[] queue = new int[steps.length];
    for (int hops = 0, next = 0, size = 0, end = 0; next < size || end < ends.length; hops++) {
      for (; end < ends.length && after[ends[end]] == hops; end++) {
        queue[size++] = ends[end] << width;
      }
      for (int level = size; next < level; next++) {
        int v = queue[next] >> width;
        before[v] = hops;
        for (int i = 0; i < changes[v].length; i++) {
          int state = queue[next] ^ ((v ^ colour.heads[v][i]) << width) ^ (int) changes[v][i];
          if (changes[v][i] >>> width == 0 && !seen[state]) {
            seen[state] = true;
            steps[state] = colour.flips[v][i];
            queue[size++] = state;
          }
        }
      }
    }
    if (stages.isEmpty()) {
      steps[ends[0] << width] = UNSEEN;
    }
    stages.add(steps);
    return before;
  }

  /** How each edge at a member changes the coordinates, from one of them up. */
  private long[] changes(Subgraph colour, int v, int shift) {
    long[] changes = new long[colour.heads[v].length];
    for (int i = 0; i < changes.length; i++) {
      long ofBit = image(1L << colour.flips[v][i]) >>> syndromeBits;
      changes[i] = (offsets[v] ^ ofBit ^ offsets[colour.heads[v][i]]) >>> shift;
    }
    return changes;
  }

  private long image(long address) {
    long image = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      image ^= images[i][(int) (address >>> (Byte.SIZE * i)) & 0xff];
    }
    return image;
  }

  /** No vertex of the colour is farther from the root. */
  int depthAtMost() {
    return depthAtMost;
  }

  @Override
  public long parent(long vertex) {
    long image = image(vertex);
    int syndrome = (int) image & (hanging.length - 1);
    int bit = hanging[syndrome];
    if (bit < 0) {
      int member = Arrays.binarySearch(members, syndrome);
      long coordinates = (image >>> syndromeBits) ^ offsets[member];
      int stage = (Long.SIZE - 1 - Long.numberOfLeadingZeros(coordinates | 1)) / width;
      bit = stages.get(stage)[member << width | (int) (coordinates >>> (stage * width))];
    }
    return bit < 0 ? vertex : vertex ^ (1L << bit);
  }
}
