package org.cist.io.graphs.internal.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A strict reader of one layout of table. It is handed the lines, so that {@link BareTable} can ask
 * several in one pass, and it throws at the first that does not fit.
 */
abstract class TableReader implements Parser {
  final Text text;

  /** The id of the format. */
  final String format;

  /** What messages call the layout, as in "an adjacency list". */
  final String title;

  final Deque<Draft> graphs = new ArrayDeque<>();

  /** Whether the user chose this format. */
  final boolean asked;

  private @Nullable String doubt;
  private boolean ended;

  TableReader(Text text, String format, String title, boolean asked) {
    this.title = title;
    this.text = text;
    this.format = format;
    this.asked = asked;
  }

  /** Takes a line without the white space at its ends. Blank lines and comments come too. */
  abstract void take(String line);

  /** Takes the end of the input. */
  abstract void end();

  /** Why the text, though it fits, is too unusual to be read this way unasked; or null. */
  final @Nullable String doubt() {
    return doubt;
  }

  final void doubt(@Nullable String reason) {
    if (!asked && doubt == null) {
      doubt = reason;
    }
  }

  /** Refuses a text with a fault that is put up with only if the user chose the format. */
  final void refuseUnasked(boolean faulty, String fault) {
    if (faulty && !asked) {
      throw text.unlessAsked(fault, "the file is whole and is " + title, format);
    }
  }

  final Draft startGraph() {
    return graphs.isEmpty() ? Draft.start(text) : Draft.numbered(text, text.line());
  }

  /** Takes a line as it came, or null for the end. */
  final void feed(@Nullable String line) {
    if (line == null) {
      end();
    } else {
      take(line.strip());
    }
  }

  /** Whether some lines are a whole table of this layout. */
  public final boolean fits(Stream<String> lines) {
    try {
      lines.forEach(this::take);
      end();
      return true;
    } catch (InputException misfit) {
      return false;
    }
  }

  /** Reads on alone, where the format is settled. */
  @Override
  public final @Nullable Draft next() {
    while (graphs.isEmpty() && !ended) {
      String line = text.readLine();
      ended = line == null;
      feed(line);
    }
    refuseUnasked(doubt != null, String.valueOf(doubt));
    return graphs.poll();
  }
}
