package org.cist.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.Cist;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.refutation.RefutationChecker;
import org.cist.experiments.Answer;
import org.cist.io.Certificate;
import org.cist.io.CertificateReader;
import org.cist.io.Evidence;
import org.cist.io.StoredRefutation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "verify",
    description = "Check each certificate or refutation in a file, and measure any trees.",
    footer = {
      "  cist verify f8.json",
      "  cist verify k7c6",
      "  cist verify --graph network.gml trees.csv",
      "  cist verify --graph network.gml no.json"
    })
final class VerifyCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "CERTIFICATE",
      arity = "1..*",
      description = "A file, a folder of parts, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON line for each certificate.")
  private boolean json;

  @Mixin private ForeignTrees foreign;

  @Override
  public Integer call() {
    if (foreign.asked()) {
      return foreign.verify(main, files, json);
    }
    boolean allValid = true;
    boolean anyOpen = false;
    for (String file : files) {
      if (FolderReport.isFolder(file)) {
        int status =
            FolderReport.print(main.terminal, json, file, Optional.empty(), claim -> claim);
        allValid &= status != Exit.INVALID;
        anyOpen |= status == Exit.UNKNOWN;
        continue;
      }
      boolean piped = file.equals("-");
      String name = piped ? "standard input" : file;
      try (CertificateReader reader =
          piped
              ? CertificateReader.open(main.terminal.in(), name)
              : CertificateReader.open(Path.of(file))) {
        for (Optional<Evidence> next = reader.nextEvidence();
            next.isPresent();
            next = reader.nextEvidence()) {
          allValid &=
              next.get() instanceof Certificate certificate
                  ? verify(name, certificate)
                  : check(name, (StoredRefutation) next.get());
        }
      }
    }
    return !allValid ? Exit.INVALID : anyOpen ? Exit.UNKNOWN : Exit.ANSWERED;
  }

  private boolean check(String file, StoredRefutation stored) {
    return RefutationReport.print(
        main.terminal,
        json,
        file,
        stored,
        Optional.empty(),
        () -> RefutationChecker.check(stored.refutation(), main.terminal).claim());
  }

  private boolean verify(String file, Certificate certificate) {
    Network network = certificate.network();
    JsonLine line =
        JsonLine.about(network)
            .with("k", certificate.trees().size())
            .with("line", certificate.line());
    String text = file + ":" + certificate.line() + ": ";
    boolean valid = true;
    try {
      Cist cist = certificate.verify(main.terminal);
      line.with("status", "valid").with("valid", true);
      Answer.measures(cist, line::with);
      text +=
          "valid: "
              + Answer.describe(cist)
              + network.family().map(id -> ", in " + network.name()).orElse("");
    } catch (InvalidTreesException e) {
      line.with("status", "invalid")
          .with("valid", false)
          .with("reason", String.valueOf(e.getMessage()));
      text += "invalid: " + e.getMessage();
      valid = false;
    }
    main.terminal.result(json ? line.toString() : Terminal.oneLine(text));
    return valid;
  }
}
