package org.cist.cli;

import java.util.Optional;
import java.util.function.Supplier;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.io.RefutationWriter;
import org.cist.io.StoredRefutation;

/** The line that {@code verify} prints for a refutation. */
final class RefutationReport {
  private RefutationReport() {}

  /**
   * Runs a check, prints its verdict, and says whether the refutation is valid.
   *
   * @param graph the graph that the user named, if any
   * @param check gives the claim that holds, or throws {@link InvalidRefutationException}
   */
  static boolean print(
      Terminal terminal,
      boolean json,
      String file,
      StoredRefutation stored,
      Optional<Network> graph,
      Supplier<Claim> check) {
    Claim claim = stored.refutation().claim();
    Network network = graph.orElse(claim.network());
    String kind = RefutationWriter.kind(stored.refutation());
    String reason = null;
    try {
      claim = check.get();
    } catch (InvalidRefutationException e) {
      reason = String.valueOf(e.getMessage());
    }
    JsonLine line = JsonLine.about(network).with("k", claim.k()).with("line", stored.line());
    claim.maxDiameter().ifPresent(bound -> line.with("maxDiameter", bound));
    if (claim.requiresInner()) {
      line.with("inner", claim.inner());
    }
    line.with("refutation", kind);
    String text = file + ":" + stored.line() + ": ";
    if (reason == null) {
      line.with("status", "valid").with("valid", true);
      String name =
          graph.isPresent() || network.family().isPresent()
              ? network.name()
              : "a graph of "
                  + network.vertexCount()
                  + " vertices and "
                  + network.edgeCount()
                  + " edges";
      text += "valid: " + claim + ", in " + name + " (a refutation of the kind " + kind + ")";
      if (stored.refutation().argument() instanceof Argument.Partition partition) {
        line.with("linksNeeded", partition.links());
        text += "; new links needed: at least " + partition.links();
      }
    } else {
      line.with("status", "invalid").with("valid", false).with("reason", reason);
      text += "invalid: " + reason;
    }
    terminal.result(json ? line.toString() : Terminal.oneLine(text));
    return reason == null;
  }
}
