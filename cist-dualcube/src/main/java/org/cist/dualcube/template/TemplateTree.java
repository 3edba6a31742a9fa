package org.cist.dualcube.template;

import org.cist.core.Tree;
import org.cist.dualcube.DualCube;
import org.cist.solver.internal.witness.PortTree;

/**
 * One tree of a {@link Template} in F_n.
 *
 * @param ports the template's table
 * @param choices for each class, and each port plus one, the bits of which the parent flips one
 * @param lowBits the number of low bits in x and in y
 * @param m n - 1
 */
record TemplateTree(byte[] ports, long[] choices, int lowBits, int m) implements Tree {
  private static final int PER_CLASS = 32;

  static TemplateTree of(PortTree table, int t, DualCube target) {
    int lowBits = t - 2;
    int m = target.n() - 1;
    long[] choices = new long[2 * PER_CLASS];
    for (int c = 0; c < 2; c++) {
      for (int port = 0; port < lowBits; port++) {
        choices[c * PER_CLASS + port + 1] = 1L << (port + c * m);
      }
      choices[c * PER_CLASS + lowBits + 1] = ((1L << m) - (1L << lowBits)) << (c * m);
      choices[c * PER_CLASS + t] = target.id(1, 0, 0);
    }
    return new TemplateTree(table.ports(), choices, lowBits, m);
  }

  @Override
  public long parent(long vertex) {
    int vertexClass = (int) (vertex >>> (2 * m));
    int entry =
        (((vertexClass << (lowBits + 1)) | fold(vertex >>> m)) << (lowBits + 1)) | fold(vertex);
    long choice = choices[vertexClass * PER_CLASS + ports[entry] + 1];
    // The lowest chosen bit that is set, or else the only chosen bit. This has no branch to
    // mispredict.
    long set = vertex & choice;
    return vertex ^ Long.lowestOneBit(set | (choice & ((set - 1) >> 63)));
  }

  /** The low bits of the last m, and above them whether the high part is not zero. */
  private int fold(long bits) {
    long high = (bits & ((1L << m) - 1)) >>> lowBits;
    return ((int) bits & ((1 << lowBits) - 1)) | (Long.signum(high) << lowBits);
  }
}
