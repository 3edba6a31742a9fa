package org.cist.bench.reproduce;

import java.nio.file.Path;
import java.util.List;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Progress;
import org.cist.dualcube.clusters.EnhancedAssembly;
import org.cist.dualcube.published.internal.Appendix;
import org.cist.hypercube.Generators;
import org.cist.hypercube.LemmaOne;
import org.cist.io.tabular.TableFormat;
import org.cist.solver.SolverException;
import org.cist.solver.Subproblems;
import org.cist.solver.UnsolvedException;

/**
 * The paper's claims, each with a computed verdict.
 *
 * <pre>{@code
 * Reproduction.run(solver).claims().forEach(System.out::println);
 * }</pre>
 */
public final class Reproduction {
  /** The generators in the paper's figure of Q_4. */
  private static final Generators EXAMPLE = new Generators(0, 7, 3, 10);

  private static final String RETRIES =
      "the fresh F_5 retries seeds until it reaches the paper's diameter 31, or runs out of tries;"
          + " so it does not show what one run of Algorithm 2 gives";

  private final List<Claim> claims;
  private final List<String> failures;
  private final Appendix appendix;
  private final Cist q4;

  private Reproduction(Findings findings, Appendix appendix, Cist q4) {
    this.claims = findings.claims();
    this.failures = findings.failures();
    this.appendix = appendix;
    this.q4 = q4;
  }

  /**
   * Checks every claim. The solver is asked only for the base case of Lemma 1.
   *
   * @throws UnsolvedException if its budget ends first
   * @throws SolverException if it is unavailable or fails
   */
  public static Reproduction run(Subproblems solver) {
    return run(Appendix.load(), new LemmaOne(solver), solver.budget().listener());
  }

  static Reproduction run(Appendix appendix, LemmaOne lemma, Progress progress) {
    Findings findings = new Findings();
    Cist q4 = lemma.trees(4, EXAMPLE);
    GraphClaims.check(findings);
    LemmaClaims.checkLemmaOne(findings, lemma, progress);
    LemmaClaims.checkLemmaTwo(findings, appendix.printed());
    TableClaims.check(findings, appendix);
    if (findings.failures().isEmpty()) {
      try {
        Cist f5 = appendix.assemble();
        AssemblyClaims.check(findings, appendix, f5);
        RecursionClaims.check(findings, f5, q4, progress);
      } catch (InvalidTreesException e) {
        findings.fail("the repaired tables give no CIST: " + e.getMessage());
      }
    }
    return new Reproduction(findings, appendix, q4);
  }

  /**
   * The claims, in the order of the paper. After a failure, those that depend on it are left out.
   */
  public List<Claim> claims() {
    return claims;
  }

  /** The checks of the reproduction itself that failed. A verdict against the paper is not one. */
  public List<String> failures() {
    return failures;
  }

  /** The claims as a table for a terminal, with a count of the verdicts. */
  public String text() {
    return new ClaimTable(claims).forPeople().render(TableFormat.TXT).stripTrailing();
  }

  /**
   * Creates a folder for {@link #write}, so that a wrong path is found before the work.
   *
   * @throws InputException if that fails
   */
  public static void prepare(Path folder) {
    OutputFolder.create(folder);
  }

  /**
   * Solves F_5 afresh by Algorithms 1 and 2. That retries seeds until it reaches the paper's
   * diameter 31, which the budget's listener is told. Then writes the claims, and the tables,
   * certificates and figures of both the repaired and the fresh trees. Files of the same names are
   * replaced.
   *
   * @return the fresh trees
   * @throws IllegalStateException if there are {@link #failures}
   * @throws InputException if a file cannot be written
   */
  public Cist write(Path folder, Subproblems solver) {
    if (!failures.isEmpty()) {
      throw new IllegalStateException("the reproduction failed: " + failures.get(0));
    }
    OutputFolder output = OutputFolder.create(folder);
    solver.budget().listener().note(RETRIES);
    EnhancedAssembly fresh = EnhancedAssembly.solve(Appendix.F5, solver);
    output.claims(new ClaimTable(claims));
    output.trees("q4", q4);
    output.f5("repaired", appendix.assemble(), tree -> LocalTreeTable.repaired(appendix, tree));
    output.f5(
        "solved",
        fresh.cist(),
        tree -> LocalTreeTable.solved(fresh.localTrees().get(tree - 1), tree));
    return fresh.cist();
  }
}
