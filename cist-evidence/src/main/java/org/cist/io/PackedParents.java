package org.cist.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cist.core.Tree;

/**
 * A parent array that grows as it is read. In a cube a parent differs from its child in one bit, so
 * a full page of such entries is packed into a byte each.
 */
final class PackedParents implements Tree {
  private static final int PAGE_BITS = 15;
  private static final int PAGE = 1 << PAGE_BITS;

  private final List<Tree> pages = new ArrayList<>();
  private int[] open = new int[16];
  private int size;

  void add(int parent) {
    int offset = size++ % PAGE;
    if (offset == open.length) {
      open = Arrays.copyOf(open, 2 * offset);
    }
    open[offset] = parent;
    if (offset == PAGE - 1) {
      pages.add(pack(size - PAGE));
    }
  }

  private Tree pack(int first) {
    byte[] flipped = new byte[PAGE];
    for (int offset = 0; offset < PAGE; offset++) {
      int difference = open[offset] ^ (first + offset);
      if (Integer.bitCount(difference) > 1) {
        int[] plain = open.clone();
        return vertex -> plain[(int) vertex % PAGE];
      }
      // For the root this is 32, and the cast below drops that bit.
      flipped[offset] = (byte) Integer.numberOfTrailingZeros(difference);
    }
    return vertex -> (int) (vertex ^ (1L << flipped[(int) vertex % PAGE]));
  }

  int size() {
    return size;
  }

  @Override
  public long parent(long vertex) {
    int page = (int) (vertex >> PAGE_BITS);
    return page < pages.size() ? pages.get(page).parent(vertex) : open[(int) vertex % PAGE];
  }
}
