package org.cist.core.refutation;

/** The checker's "no". The message names the step at fault; steps count from 1. */
public final class InvalidRefutationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what is wrong with the refutation. */
  public InvalidRefutationException(String fault) {
    super(fault);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidRefutationException(otherwise);
    }
  }
}
