package org.cist.solver.internal.symmetry;

import java.util.Arrays;
import org.cist.core.StoredNetwork;

/**
 * The vertices in a row, cut into cells, each named by the place where it starts. Refining cuts
 * cells until the vertices of a cell have equally many neighbours in each cell. Where the cuts fall
 * does not depend on how the vertices are numbered, and a vertex never leaves the places of a cell
 * that it was in.
 */
final class OrderedPartition {
  private final int order;
  private final int[][] neighbours;
  private final boolean regular;

  private final int[] row;
  private final int[] placeOf;
  private final int[] cellOf;
  private final int[] sizeOf;

  /** The cells in the order of their making, for undoing. */
  private final int[] made;

  private int cells;

  /** A ring of the cells whose neighbours are yet to be counted, single vertices first. */
  private final int[] waiting;

  private final boolean[] isWaiting;
  private int front;
  private int back;

  // Scratch for one round of counting. The arrays count, hitsIn and tally are 0 between rounds.
  private final int[] count;
  private final int[] hitsIn;
  private final int[] tally;
  private final int[] hitVertices;
  private final int[] hitCells;
  private final int[] unsorted;

  /** A hash of each round of the recorded refinements, by the number of cells before it. */
  private final int[] recorded;

  private int hash;
  private long work;

  OrderedPartition(StoredNetwork graph) {
    order = graph.order();
    neighbours = new int[order][];
    for (int v = 0; v < order; v++) {
      int first = graph.firstArc(v);
      neighbours[v] = new int[graph.degree(v)];
      Arrays.setAll(neighbours[v], port -> graph.head(first + port));
    }
    regular = Arrays.stream(neighbours).allMatch(near -> near.length == graph.degree(0));
    row = new int[order];
    placeOf = new int[order];
    cellOf = new int[order];
    sizeOf = new int[order];
    made = new int[order];
    waiting = new int[2 * Integer.highestOneBit(order)];
    isWaiting = new boolean[order];
    count = new int[order];
    hitsIn = new int[order];
    tally = new int[order + 1];
    hitVertices = new int[order + 1];
    hitCells = new int[order];
    unsorted = new int[order];
    recorded = new int[order + 1];
  }

  int[] neighbours(int vertex) {
    return neighbours[vertex];
  }

  int cells() {
    return cells;
  }

  boolean isDiscrete() {
    return cells == order;
  }

  int vertexAt(int place) {
    return row[place];
  }

  int cellOf(int vertex) {
    return cellOf[vertex];
  }

  int sizeOf(int cell) {
    return sizeOf[cell];
  }

  /** The arcs and vertices looked at so far. */
  long work() {
    return work;
  }

  /** The first of the largest cells. */
  int largestCell() {
    int largest = 0;
    for (int cell = 0; cell < order; cell += sizeOf[cell]) {
      if (sizeOf[cell] > sizeOf[largest]) {
        largest = cell;
      }
    }
    work += cells;
    return largest;
  }

  /** Starts again with a cell for each colour, and refines. Colours are from 0 to the order. */
  void start(int[] colours) {
    for (int v = 0; v < order; v++) {
      row[v] = v;
      placeOf[v] = v;
      cellOf[v] = 0;
      count[v] = colours[v];
    }
    sizeOf[0] = order;
    cells = 1;
    if (!regular) {
      await(0);
    }
    cut(0, order, false);
    Arrays.fill(count, 0);
    work += order;
    refine(true);
  }

  /**
   * Gives a vertex a cell of its own, and refines.
   *
   * @param record whether to record the cuts, or else to compare them with the record
   * @return false if the cuts differ from the record; the refinement is then unfinished
   */
  boolean isolate(int vertex, boolean record) {
    int cell = cellOf[vertex];
    int last = cell + --sizeOf[cell];
    move(vertex, last);
    newCell(last, 1);
    await(last);
    return refine(record);
  }

  /** Joins the latest cells to those that they were cut from, until so many are left. */
  void undoTo(int cellCount) {
    while (cells > cellCount) {
      int cell = made[--cells];
      int into = cellOf[row[cell - 1]];
      int size = sizeOf[cell];
      sizeOf[into] += size;
      for (int place = cell; place < cell + size; place++) {
        cellOf[row[place]] = into;
      }
    }
  }

  private boolean refine(boolean record) {
    boolean alike = true;
    hash = 0;
    while (front != back) {
      int splitter = waiting[front++ & (waiting.length - 1)];
      isWaiting[splitter] = false;
      if (alike && cells < order) {
        int before = cells;
        cutBy(splitter);
        if (cells > before) {
          if (record) {
            recorded[before] = hash;
          }
          alike = recorded[before] == hash;
        }
      }
    }
    return alike;
  }

  /** Cuts each cell by the number of neighbours that its vertices have in the splitter. */
  private void cutBy(int splitter) {
    boolean single = sizeOf[splitter] == 1;
    int[] hit = single ? neighbours[row[splitter]] : hitVertices;
    int hits = single ? hit.length : countNeighbours(splitter);
    work += hits + 1;
    int cellsHit = 0;
    for (int i = 0; i < hits; i++) {
      int u = hit[i];
      int cell = cellOf[u];
      int size = sizeOf[cell];
      if (size > 1) {
        if (hitsIn[cell] == 0) {
          hitCells[cellsHit++] = cell;
        }
        move(u, cell + size - ++hitsIn[cell]);
      }
    }
    Arrays.sort(hitCells, 0, cellsHit);
    hash = 31 * hash + hits;
    for (int i = 0; i < cellsHit; i++) {
      int cell = hitCells[i];
      cut(cell, hitsIn[cell], single);
      hitsIn[cell] = 0;
    }
    for (int i = 0; !single && i < hits; i++) {
      count[hit[i]] = 0;
    }
  }

  /** Counts each vertex's neighbours in a cell, lists those that have some, and says how many. */
  private int countNeighbours(int cell) {
    int hits = 0;
    for (int place = cell, end = cell + sizeOf[cell]; place < end; place++) {
      int[] near = neighbours[row[place]];
      work += near.length;
      for (int u : near) {
        // Without a branch, which could not be predicted: keeps u if this is its first hit.
        hitVertices[hits] = u;
        hits += (count[u]++ - 1) >>> 31;
      }
    }
    return hits;
  }

  /**
   * Cuts a cell by the counts of its last {@code hit} vertices. The others have the count 0.
   *
   * @param alike whether the counts of those that were hit are known to be equal
   */
  private void cut(int cell, int hit, boolean alike) {
    int end = cell + sizeOf[cell];
    int from = end - hit;
    int least = count[row[from]];
    int most = least;
    for (int place = from + 1; !alike && place < end; place++) {
      least = Math.min(least, count[row[place]]);
      most = Math.max(most, count[row[place]]);
    }
    hash = (hash * 0x9E3779B1 + from) * 0x85EBCA6B + least;
    if (least == most && from == cell) {
      return;
    }
    int firstMade = cells;
    if (least == most) {
      newCell(from, hit);
    } else {
      sortIntoCells(cell, from, least, most);
    }
    sizeOf[cell] = made[firstMade] - cell;
    // The counts into one part follow from those into the whole and the other parts.
    int spared = cell;
    if (!isWaiting[cell]) {
      for (int i = firstMade; i < cells; i++) {
        spared = sizeOf[made[i]] > sizeOf[spared] ? made[i] : spared;
      }
      if (spared != cell) {
        await(cell);
      }
    }
    for (int i = firstMade; i < cells; i++) {
      if (made[i] != spared) {
        await(made[i]);
      }
    }
  }

  /** Sorts a cell's vertices from a place on by their counts, and makes a cell of each count. */
  private void sortIntoCells(int cell, int from, int least, int most) {
    int hit = cell + sizeOf[cell] - from;
    for (int i = 0; i < hit; i++) {
      unsorted[i] = row[from + i];
      tally[count[unsorted[i]]]++;
    }
    for (int value = least, place = from; value <= most; value++) {
      int size = tally[value];
      tally[value] = place;
      place += size;
    }
    for (int i = 0; i < hit; i++) {
      int v = unsorted[i];
      placeOf[v] = tally[count[v]]++;
      row[placeOf[v]] = v;
    }
    for (int value = least, place = from; value <= most; value++) {
      int end = tally[value];
      tally[value] = 0;
      hash = 31 * hash + end;
      if (end > place && place > cell) {
        newCell(place, end - place);
      }
      place = end;
    }
  }

  private void newCell(int cell, int size) {
    made[cells++] = cell;
    sizeOf[cell] = size;
    for (int place = cell; place < cell + size; place++) {
      cellOf[row[place]] = cell;
    }
  }

  private void await(int cell) {
    isWaiting[cell] = true;
    waiting[(sizeOf[cell] == 1 ? --front : back++) & (waiting.length - 1)] = cell;
  }

  /** Swaps a vertex with the one at a place. */
  private void move(int vertex, int place) {
    int other = row[place];
    row[placeOf[vertex]] = other;
    placeOf[other] = placeOf[vertex];
    row[place] = vertex;
    placeOf[vertex] = place;
  }
}
