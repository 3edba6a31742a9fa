package org.cist.core.refutation;

import java.io.Serializable;
import java.util.BitSet;

/**
 * A list of steps that is still to come, and the state from which it goes on. In both sets, the
 * vertex v with the colour c is the bit vk + c.
 *
 * @param name its name in the list that it continues
 * @param lost the colours that the vertices may no longer have
 * @param assumed what the steps above it assume
 */
public record OpenPart(String name, BitSet lost, BitSet assumed) implements Serializable {
  /** Keeps copies, so that nobody can change what a checker awaits. */
  public OpenPart {
    lost = (BitSet) lost.clone();
    assumed = (BitSet) assumed.clone();
  }

  /** The whole of a refutation: nothing is lost or assumed yet. */
  public static OpenPart whole(String name) {
    return new OpenPart(name, new BitSet(), new BitSet());
  }

  /** A copy. */
  @Override
  public BitSet lost() {
    return (BitSet) lost.clone();
  }

  /** A copy. */
  @Override
  public BitSet assumed() {
    return (BitSet) assumed.clone();
  }
}
