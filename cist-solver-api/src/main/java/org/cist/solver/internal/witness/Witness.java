package org.cist.solver.internal.witness;

import java.util.ArrayList;
import java.util.List;
import org.cist.core.Cist;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.Verifier;

/**
 * The text of a stored witness: comments, {@code graph NAME}, and for each tree the word {@code
 * tree} and then one character a vertex. That is the port to its parent in base 36, or a dot for
 * the root.
 */
public final class Witness {
  static final int LINE = 128;

  private Witness() {}

  /** The text for trees, under one line of comment. */
  public static String write(Cist cist, String comment) {
    StringBuilder text =
        new StringBuilder("# " + comment + "\ngraph " + cist.network().name() + "\n");
    for (int i = 0; i < cist.k(); i++) {
      text.append("tree");
      byte[] ports = PortTree.of(cist.network(), cist.trees().get(i)).ports();
      for (int v = 0; v < ports.length; v++) {
        text.append(v % LINE == 0 ? "\n" : "");
        text.append(
            ports[v] == PortTree.ROOT ? '.' : Character.forDigit(ports[v], Character.MAX_RADIX));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /**
   * Reads and verifies trees of a graph.
   *
   * @throws InvalidTreesException if the text holds no CIST of that graph
   */
  public static Cist read(Network network, String text) {
    String[] sections = text.replaceAll("(?m)^#.*$", "").split("(?m)^tree$", -1);
    if (!sections[0].strip().equals("graph " + network.name())) {
      throw new InvalidTreesException("the witness is not one of " + network.name());
    }
    List<Tree> trees = new ArrayList<>();
    for (int i = 1; i < sections.length; i++) {
      String digits = sections[i].replaceAll("\\s", "");
      byte[] ports = new byte[network.order()];
      boolean sound = digits.length() == ports.length;
      for (int v = 0; sound && v < ports.length; v++) {
        ports[v] = (byte) Character.digit(digits.charAt(v), network.degree(v) + 1);
        sound = digits.charAt(v) == '.' || (ports[v] >= 0 && ports[v] < network.degree(v));
      }
      if (!sound) {
        throw new InvalidTreesException(
            "tree " + i + " of the witness does not have one port a vertex");
      }
      trees.add(new PortTree(network, ports));
    }
    return Verifier.verify(network, trees);
  }
}
