package org.cist.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cist.core.Network;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.io.FolderCheck;
import org.cist.io.PartFolder;
import org.cist.io.StoredRefutation;

/** What {@code verify} prints for a folder of parts. */
final class FolderReport {
  private FolderReport() {}

  static boolean isFolder(String name) {
    return !name.equals(Destination.STANDARD) && Files.isDirectory(Path.of(name));
  }

  /**
   * Checks a folder, prints the verdict, and gives the exit status.
   *
   * @param graph the graph that the user named, if any
   * @param asked restates the claim for that graph, or throws {@link InvalidRefutationException}
   */
  static int print(
      Terminal terminal,
      boolean json,
      String name,
      Optional<Network> graph,
      UnaryOperator<Claim> asked) {
    PartFolder folder = new PartFolder(Path.of(name));
    StoredRefutation head = folder.head();
    Supplier<Claim> outcome;
    try {
      Claim claim = asked.apply(head.refutation().claim());
      FolderCheck.Verdict verdict = FolderCheck.of(folder, head.refutation(), terminal);
      if (!verdict.damaged().isEmpty()) {
        verdict.damaged().stream()
            .skip(1)
            .forEach(damage -> terminal.note(String.valueOf(damage.fault().getMessage())));
        throw verdict.damaged().get(0).fault();
      }
      if (verdict.proof().isEmpty()) {
        printOpen(terminal, json, name, claim, verdict);
        return Exit.UNKNOWN;
      }
      outcome = () -> claim;
    } catch (InvalidRefutationException e) {
      outcome =
          () -> {
            throw e;
          };
    }
    String file = folder.headFile().toString();
    return RefutationReport.print(terminal, json, file, head, graph, outcome)
        ? Exit.ANSWERED
        : Exit.INVALID;
  }

  private static void printOpen(
      Terminal terminal, boolean json, String name, Claim claim, FolderCheck.Verdict verdict) {
    int open = verdict.open().size();
    String first = verdict.open().get(0).name();
    String reason =
        (open == 1 ? "the part " + first + " is open" : open + " parts are open, such as " + first)
            + String.format(Locale.ROOT, "; the %,d steps so far are valid", verdict.steps());
    JsonLine line =
        JsonLine.about(claim.network())
            .with("k", claim.k())
            .with("refutation", "cases")
            .with("status", "open")
            .with("valid", false)
            .with("openParts", open)
            .with("reason", reason);
    terminal.result(json ? line.toString() : Terminal.oneLine(name + ": not finished: " + reason));
  }
}
