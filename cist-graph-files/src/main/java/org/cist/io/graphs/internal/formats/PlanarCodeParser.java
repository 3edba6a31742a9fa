package org.cist.io.graphs.internal.formats;

import org.cist.core.InputException;
import org.cist.io.graphs.internal.tables.NeighbourLists;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * plantri's binary planar_code: the number of vertices, then each one's neighbours, from 1, and a
 * zero. An entry is one byte, two in a graph that starts with a zero byte, and four after three.
 * The text must hold the bytes unchanged.
 */
public final class PlanarCodeParser implements Parser {
  private static final String MAGIC = ">>planar_code";

  private final Text text;
  private @Nullable Boolean bigEndian;
  private long number;

  public PlanarCodeParser(Text text) {
    this.text = text;
  }

  @Override
  public @Nullable Draft next() {
    while (text.skip(MAGIC)) {
      bigEndian = text.skip(" be") ? Boolean.TRUE : text.skip(" le") ? Boolean.FALSE : null;
      if (!text.skip("<<")) {
        throw new InputException(
            "%s: the header of planar_code lacks its '<<'", text.wording.name());
      }
    }
    if (text.peek() < 0) {
      return null;
    }
    number++;
    int width = text.skip("\0\0\0") ? 4 : text.skip("\0") ? 2 : 1;
    if (width > 1 && bigEndian == null) {
      // Without a word in the header, nauty's is big-endian, and plantri's that of the machine.
      bigEndian = width == 4 || !fitsLittleEndian();
    }
    long order = entry(width);
    Draft.requireSize(text, order, 0);
    if (order == 0) {
      throw error("has no vertices");
    }
    NeighbourLists lists = new NeighbourLists(text, Draft.numbered(text, number));
    for (int u = 1; u <= order; u++) {
      lists.row(Integer.toString(u));
      for (long v = entry(width); v != 0; v = entry(width)) {
        if (v > order) {
          throw error("has " + Wording.count(order, "vertex") + ", but an edge to vertex " + v);
        }
        lists.neighbour(Long.toString(v));
      }
    }
    Draft found = lists.finish();
    if (!lists.listsEachEdgeAtBothEnds()) {
      throw error("lists an edge at one end only");
    }
    return found;
  }

  private boolean fitsLittleEndian() {
    int order = text.peek(0) | text.peek(1) << 8;
    for (int at = 2, rows = 0; rows < order; at += 2) {
      int v = text.peek(at) | text.peek(at + 1) << 8;
      if (v < 0 || v > order) {
        return false;
      }
      rows += v == 0 ? 1 : 0;
    }
    return true;
  }

  private long entry(int width) {
    long entry = 0;
    for (int i = 0; i < width; i++) {
      long next = text.read();
      if (next < 0) {
        throw error("is cut short");
      }
      entry |= next << (8 * (Boolean.TRUE.equals(bigEndian) ? width - 1 - i : i));
    }
    return entry;
  }

  private InputException error(String fault) {
    return new InputException(
        "%s: graph %d of the planar_code %s; get the file again, as binary",
        text.wording.name(), number, fault);
  }
}
