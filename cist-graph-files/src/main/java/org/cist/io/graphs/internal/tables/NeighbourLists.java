package org.cist.io.graphs.internal.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A graph given as named vertices, each with a row of neighbours, and the facts that tell such a
 * list from other tables. Vertices come in the order of their rows, and those without a row last.
 */
public final class NeighbourLists {
  private final Text text;
  private final Draft draft;
  private final Names names;
  private final BitSet hasRow = new BitSet();

  /** Each row's vertex v as ~v, followed by its neighbours. */
  private int[] entries = new int[16];

  private int size;

  /** For each vertex, the number from 1 of the last row that listed it. */
  private int[] lastListedIn = new int[16];

  private int rows;
  private int head;
  private long arcs;

  private boolean simple = true;
  private boolean forward = true;

  public NeighbourLists(Text text, Draft draft) {
    this.text = text;
    this.draft = draft;
    this.names = new Names(text);
  }

  /** Starts the row of a vertex. */
  public void row(String name) {
    head = number(name);
    if (hasRow.get(head)) {
      throw text.error(Wording.quote(name) + " has a row already; give each vertex one");
    }
    hasRow.set(head);
    rows++;
    append(~head);
  }

  /** Adds a neighbour to the last row. */
  public void neighbour(String name) {
    int v = number(name);
    if (v == head || lastListedIn[v] == rows) {
      simple = false;
    } else {
      arcs++;
      forward &= !hasRow.get(v);
    }
    lastListedIn[v] = rows;
    Draft.requireSize(text, 0, size - rows + 1L);
    append(v);
  }

  private int number(String name) {
    if (name.isEmpty()) {
      throw text.error("a name is missing from this row");
    }
    int v = names.add(Normalizer.normalize(name, Normalizer.Form.NFC));
    if (v == lastListedIn.length) {
      lastListedIn = Arrays.copyOf(lastListedIn, 2 * v);
    }
    return v;
  }

  private void append(int entry) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = entry;
  }

  int rows() {
    return rows;
  }

  boolean hasEdges() {
    return arcs > 0;
  }

  /** Whether no row lists its own vertex, or another twice. */
  boolean isSimple() {
    return simple;
  }

  /** Whether rows list only vertices whose rows come later, as NetworkX writes them. */
  boolean isForward() {
    return forward;
  }

  boolean isListed(String name) {
    return names.contains(name) && lastListedIn[names.find(name)] > 0;
  }

  /** Whether a vertex with a row is a neighbour too. */
  public boolean someRowIsListed() {
    return hasRow.stream().anyMatch(v -> lastListedIn[v] > 0);
  }

  /** A neighbour that has no row, or null. */
  public @Nullable String withoutRow() {
    return rows == names.size() ? null : names.list().get(hasRow.nextClearBit(0));
  }

  /** Whether no name is a number, or the names are all the numbers from 0 or 1 up. */
  public boolean isNamedAlike() {
    int end = names.size() + (names.contains("0") ? 0 : 1);
    return names.list().stream().noneMatch(name -> Tokens.isNumber(name) || name.startsWith("{"))
        || names.list().stream().mapToLong(Tokens::natural).allMatch(v -> v >= 0 && v < end);
  }

  boolean listsEachEdgeOnce() {
    return arcs == draft.edges();
  }

  /** Whether the rows agree on every edge of the finished graph. */
  public boolean listsEachEdgeAtBothEnds() {
    return arcs == 2 * draft.edges();
  }

  /** The graph of the rows. */
  public Draft finish() {
    int[] place = new int[names.size()];
    for (int v = hasRow.nextClearBit(0); v < place.length; v = hasRow.nextClearBit(v + 1)) {
      append(~v);
    }
    List<String> ordered = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (entries[i] < 0) {
        place[~entries[i]] = ordered.size();
        ordered.add(names.list().get(~entries[i]));
      }
    }
    int u = 0;
    for (int i = 0; i < size; i++) {
      if (entries[i] < 0) {
        u = place[~entries[i]];
      } else {
        draft.edge(u, place[entries[i]]);
      }
    }
    draft.named(ordered);
    if (listsEachEdgeAtBothEnds()) {
      draft.listedAtBothEnds();
    } else if (!listsEachEdgeOnce()) {
      draft.directed();
    }
    return draft;
  }
}
