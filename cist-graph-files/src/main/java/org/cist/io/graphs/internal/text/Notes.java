package org.cist.io.graphs.internal.text;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the graphs of an input from its parser, and gives the input's one note. */
public final class Notes {
  private final Text text;
  private final Consumer<String> listener;

  private boolean noted;

  public Notes(Text text, Consumer<String> listener) {
    this.text = text;
    this.listener = listener;
  }

  /** The next graph, or null after the last. The first that has something to say gets the note. */
  public @Nullable Draft next(Parser parser) {
    Draft parsed = parser.next();
    if (parsed == null && !text.gaveGraph) {
      throw text.error("the input ends without a graph");
    }
    text.gaveGraph = true;
    if (parsed != null && !noted && !parsed.notes().isEmpty()) {
      noted = true;
      listener.accept(parsed.graph().name() + ": " + String.join("; ", parsed.notes()));
    }
    return parsed;
  }

  /** Says that graphs were taken past the parser. */
  public void sawGraphs() {
    text.gaveGraph = true;
  }
}
