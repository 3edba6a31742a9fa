package org.cist.io.draw;

import java.util.List;

/**
 * What a view makes: places at a comfortable distance for short names. {@link Fitting} gives it
 * labels and a size.
 *
 * @param title what it shows, for a screen reader
 */
record Sketch(
    String title,
    Freedom freedom,
    List<Vertex> vertices,
    List<Picture.Edge> edges,
    List<Picture.Frame> frames,
    Legend legend) {

  /** What may be done to the places. They may always be spread in proportion. */
  enum Freedom {
    /** Nothing else, since the edges need their room for labels. */
    RIGID,
    /** They may be drawn closer in proportion, and stretched sideways for long names. */
    ELASTIC,
    /** They may be drawn closer, and each may be pushed aside. No edge has a course yet. */
    LOOSE
  }

  record Vertex(Point at, String name, Symbol symbol) {}
}
