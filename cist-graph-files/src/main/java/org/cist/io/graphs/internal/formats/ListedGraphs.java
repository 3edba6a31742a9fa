package org.cist.io.graphs.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cist.io.files.FileErrors;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Notes;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;

/**
 * All graphs of a file, each with its edges as they are listed.
 *
 * @param graph6 whether the file is graph6 or sparse6, and so has no names
 */
public record ListedGraphs(List<Draft> drafts, boolean graph6) {
  /** Reads a stream to its end, and closes it. */
  public static ListedGraphs read(InputStream in, String name, Consumer<String> notes) {
    try (Text text = new Text(in, name, true)) {
      text.requireContent();
      Parser parser = Signatures.parser(text);
      Notes noted = new Notes(text, notes);
      List<Draft> drafts = new ArrayList<>();
      for (Draft each = noted.next(parser); each != null; each = noted.next(parser)) {
        drafts.add(each);
      }
      return new ListedGraphs(drafts, parser instanceof Graph6Parser);
    } catch (IOException e) {
      throw FileErrors.cannot("close", name, e);
    }
  }
}
