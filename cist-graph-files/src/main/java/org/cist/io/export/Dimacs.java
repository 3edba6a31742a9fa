package org.cist.io.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.ClausalProof;
import org.cist.core.refutation.Formula;
import org.jspecify.annotations.Nullable;

/** Clauses as text: DIMACS for SAT solvers, and DRAT for proof checkers. */
public final class Dimacs {
  private final String comment;
  private final int variables;
  private final Consumer<Consumer<int[]>> clauses;
  private final @Nullable ClausalProof proof;

  private Dimacs(
      String comment,
      int variables,
      Consumer<Consumer<int[]>> clauses,
      @Nullable ClausalProof proof) {
    this.comment = comment.replaceAll("[^ -~]", "?");
    this.variables = variables;
    this.clauses = clauses;
    this.proof = proof;
  }

  /**
   * Clauses that have no solution only if a claim is true. Unless it bounds the diameter, they lack
   * the cuts, so a solution need not be trees.
   */
  public static Dimacs of(Claim claim) {
    Formula formula = Formula.of(claim);
    String comment = "If unsatisfiable: " + claim + ", in " + claim.network().name();
    return new Dimacs(comment, formula.variables(), formula::forEachClause, null);
  }

  /** The clauses of a refutation with their proof, if it is of a kind that has clauses. */
  public static Optional<Dimacs> of(CheckedRefutation checked) {
    return ClausalProof.of(checked)
        .map(
            proof ->
                new Dimacs(checked.toString(), proof.variables(), proof::forEachClause, proof));
  }

  /** The variables are 1 to this. */
  public int variables() {
    return variables;
  }

  /** Writes the formula, and returns the number of its clauses. */
  public long writeCnf(Writer out) throws IOException {
    AtomicLong count = new AtomicLong();
    clauses.accept(clause -> count.incrementAndGet());
    out.write("c " + comment + "\np cnf " + variables + " " + count + "\n");
    write(clauses, out);
    return count.get();
  }

  /**
   * Writes the proof that the formula has no solution.
   *
   * @throws IllegalStateException unless these are the clauses of a refutation
   */
  public void writeDrat(Writer out) throws IOException {
    if (proof == null) {
      throw new IllegalStateException("only the clauses of a refutation have a proof");
    }
    write(proof::forEachLemma, out);
  }

  private static void write(Consumer<Consumer<int[]>> lines, Writer out) throws IOException {
    try {
      lines.accept(
          clause -> {
            StringBuilder line = new StringBuilder();
            Arrays.stream(clause).distinct().forEach(literal -> line.append(literal).append(' '));
            try {
              out.append(line).append("0\n");
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
