package org.cist.io.draw;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A colour as 0xRRGGBB. */
record Colour(int rgb) {
  static final Colour WHITE = new Colour(0xFFFFFF);
  static final Colour INK = new Colour(0x222222);
  static final Colour GREY = new Colour(0x777777);
  static final Colour FAINT = new Colour(0xBBBBBB);
  static final Colour PANEL = new Colour(0xF1F1F1);

  /** The palette of Okabe and Ito. It starts with red and blue, as the paper's figures do. */
  static final List<Colour> TREES =
      IntStream.of(0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0xF0E442)
          .mapToObj(Colour::new)
          .toList();

  /** This colour with a share of white. */
  Colour paled(double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |= (int) Math.round((1 - share) * ((rgb >> shift) & 255) + share * 255) << shift;
    }
    return new Colour(mixed);
  }

  /** The colour for text on this one. */
  Colour contrast() {
    return 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255) > 140
        ? INK
        : WHITE;
  }

  String hex() {
    return String.format(Locale.ROOT, "%06X", rgb);
  }
}
