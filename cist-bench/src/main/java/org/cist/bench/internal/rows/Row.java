package org.cist.bench.internal.rows;

import java.io.Serializable;
import java.util.Optional;
import org.cist.solver.Objective;

/**
 * One line of {@code runs.jsonl}.
 *
 * @param run what was asked
 * @param measured what came of it
 * @param machine where
 * @param ended when, in ISO 8601
 */
public record Row(Run run, Measurement measured, Machine machine, String ended)
    implements Serializable {

  /** How the run ended. */
  public RunStatus status() {
    return measured.status();
  }

  /** Whether the objective, by default the largest diameter, is proved least. */
  public boolean optimal() {
    Measurement.Trees trees = measured.trees();
    Objective objective = run.instance().objective();
    return status() == RunStatus.FOUND
        && trees != null
        && objective.valueAt(trees.diameter()) == objective.valueAt(trees.diameterBound());
  }

  /** Whether the run ended with a proof: of impossibility, or of optimality. */
  public boolean proved() {
    return status() == RunStatus.IMPOSSIBLE || optimal();
  }

  /** Whether the question that was asked got its full answer within the time limit. */
  public boolean solved() {
    return answered() && measured.seconds() <= run.allowance().seconds();
  }

  private boolean answered() {
    return proved()
        || (status() == RunStatus.FOUND && run.instance().objective() == Objective.NONE);
  }

  /** How the run ended, for people. It tells why a full answer may not count as solved. */
  public String outcome() {
    boolean unchecked = status() == RunStatus.IMPOSSIBLE && !measured.checked();
    return (optimal() ? "optimal" : status().id())
        + (unchecked ? " (unchecked)" : "")
        + (answered() && !solved() ? " but late" : "");
  }

  /** The file that holds the trees, relative to the folder. Each try has a name of its own. */
  public Optional<String> certificate() {
    return measured.trees() == null
        ? Optional.empty()
        : Optional.of("certificates/" + fileName() + ".json");
  }

  /** The file that proves its "impossible", relative to the folder. */
  public Optional<String> refutation() {
    return measured.checked()
        ? Optional.of("refutations/" + fileName() + ".json")
        : Optional.empty();
  }

  /** Its certificate or its refutation. No row has both. */
  public Optional<String> evidence() {
    return certificate().or(this::refutation);
  }

  /** The file that holds the child's last output, if the run broke off. */
  public String log() {
    return "logs/" + fileName() + ".log";
  }

  private String fileName() {
    return run.id() + "-" + Digest.of(ended).substring(0, 6);
  }
}
