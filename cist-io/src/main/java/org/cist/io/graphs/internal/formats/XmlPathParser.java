package org.cist.io.graphs.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.cist.core.InputException;
import org.cist.io.graphs.internal.text.Text;
import org.xml.sax.Attributes;

/** An XML format in which an element's meaning follows from its name and its parent's. */
abstract class XmlPathParser extends XmlParser {
  private final Deque<String> open = new ArrayDeque<>(List.of(""));
  private final StringBuilder content = new StringBuilder();

  /** How many open elements are being passed over. */
  private int ignored;

  XmlPathParser(Text text) {
    super(text);
  }

  /** Takes names in lower case, without prefix. Returns false to pass over the whole element. */
  abstract boolean start(String parent, String name, Attributes attributes);

  /** Takes the end of an element that was not passed over, with its text. */
  abstract void end(String name, String content);

  @Override
  public final void startElement(String uri, String local, String tag, Attributes attributes) {
    text.requireDepth(open.size() + ignored);
    String name = tag.substring(tag.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    if (ignored == 0) {
      requireNoText();
    }
    if (ignored == 0 && start(open.element(), name, attributes)) {
      open.push(name);
    } else {
      ignored++;
    }
  }

  @Override
  public final void characters(char[] characters, int start, int length) {
    if (ignored == 0) {
      content.append(characters, start, length);
    }
  }

  @Override
  public final void endElement(String uri, String local, String tag) {
    if (ignored > 0) {
      ignored--;
      return;
    }
    String inside = content.toString();
    requireNoText();
    end(open.pop(), inside);
  }

  /** Text in a list of nodes or edges is what is left of a damaged element. */
  private void requireNoText() {
    if (open.element().matches("nodes|edges|links") && !content.toString().isBlank()) {
      throw text.wording.at(
          line(), "there is loose text inside <" + open.element() + ">; is a '<' missing?");
    }
    content.setLength(0);
  }

  final InputException misplaced(String parent, String name) {
    return text.wording.at(
        line(), "<" + name + "> does not belong inside <" + parent + ">; move it or remove it");
  }
}
