package org.cist.io;

import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;

/**
 * What one {@code cist-refutation/1} object claims. {@link RefutationChecker} decides.
 *
 * @param refutation the claim and its argument
 * @param line the line of the file on which the object starts
 */
public record StoredRefutation(Refutation refutation, int line) implements Evidence {}
