package org.cist.io.graphs.internal.tables;

import java.util.List;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** An adjacency matrix being read, row by row, and what is unusual about it. */
public final class Matrix {
  private final Text text;
  private final Draft draft;
  private final int order;
  private int rows;
  private boolean weighted;
  private boolean symmetric;

  public Matrix(Text text, Draft draft, int order) {
    Draft.requireSize(text, order, 0);
    this.text = text;
    this.draft = draft;
    this.order = order;
  }

  /** Takes the next row. */
  public void row(List<String> cells) {
    if (cells.size() != order) {
      throw text.expected("a row of " + Wording.count(order, "number"), cells);
    }
    for (int column = 0; column < order; column++) {
      String cell = cells.get(column);
      if (!Tokens.isZero(text, cell)) {
        weighted |= !cell.equals("1") && !cell.matches("1[.,]0*+([eE]\\+?0++)?");
        draft.edge(rows, column);
      }
    }
    rows++;
  }

  int rows() {
    return rows;
  }

  /** Whether every row has come. */
  public boolean isWhole() {
    return rows == order;
  }

  /** Any square of numbers is a weighted matrix with loops, so that alone shows nothing. */
  boolean isPlausible() {
    return !weighted || draft.loops() == 0;
  }

  /** The graph, whose vertices count from 0 if there are no names. */
  public Draft finish(List<String> names) {
    Draft graph = names.isEmpty() ? draft.fromZero(order) : draft.named(names);
    symmetric = draft.records() - draft.loops() == 2 * graph.edges();
    if (symmetric) {
      draft.listedAtBothEnds();
    } else {
      draft.directed();
    }
    return graph;
  }

  /** Why a finished matrix may be of another kind, such as distances or incidences; or null. */
  public @Nullable String oddity() {
    if (weighted) {
      return "it has entries other than 0 and 1, and each would be an edge";
    }
    if (draft.loops() > 0) {
      return "its diagonal is not zero";
    }
    return symmetric ? null : "it is not symmetric";
  }
}
