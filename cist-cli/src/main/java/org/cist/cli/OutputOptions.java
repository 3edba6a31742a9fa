package org.cist.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.experiments.Answer;
import org.cist.io.CertificateWriter;
import org.cist.io.RefutationWriter;
import org.cist.solver.Objective;
import org.cist.solver.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the answers of {@code build}, {@code solve}, {@code augment} and {@code conjecture} go. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a certificate for each graph that has trees; - is standard output.")
  private @Nullable String file;

  @Option(names = "--json", description = "Print one JSON line for each graph.")
  private boolean json;

  boolean json() {
    return json;
  }

  boolean takesStandardOutput() {
    return Destination.STANDARD.equals(file);
  }

  /** Opens the output, lets the work fill it, and gives the exit status. */
  int run(Main main, List<String> inputs, Consumer<Answers> work) {
    return run(main, inputs, null, work);
  }

  /** As above, with a file for refutations too. */
  int run(Main main, List<String> inputs, @Nullable String proof, Consumer<Answers> work) {
    if (proof != null && file != null && Destination.same(proof, file)) {
      throw new InputException("--proof and -o both name %s; give each a file of its own", file);
    }
    try (RecordFile certificates = open(main, file, inputs, "certificates");
        RecordFile refutations = open(main, proof, inputs, "refutations")) {
      Answers answers = new Answers(main.terminal, certificates, refutations);
      work.accept(answers);
      if (!answers.incomplete) {
        Stream.of(certificates, refutations).filter(Objects::nonNull).forEach(RecordFile::commit);
      }
      return answers.anyUnknown || answers.incomplete ? Exit.UNKNOWN : Exit.ANSWERED;
    }
  }

  private static @Nullable RecordFile open(
      Main main, @Nullable String name, List<String> inputs, String contents) {
    return name == null
        ? null
        : new RecordFile(Destination.of(main.terminal, name, inputs), contents, main.interrupts);
  }

  /** Takes answers as they become known. */
  final class Answers {
    private final Terminal terminal;
    private final @Nullable RecordFile certificates;
    private final @Nullable RecordFile refutations;
    private boolean anyUnknown;
    private boolean incomplete;

    private Answers(
        Terminal terminal, @Nullable RecordFile certificates, @Nullable RecordFile refutations) {
      this.refutations = refutations;
      this.terminal = terminal;
      this.certificates = certificates;
    }

    /** Prints an answer, and writes its certificate. */
    void add(Answer answer) {
      store(answer);
      print(answer);
    }

    /** Only writes an answer's files. */
    void store(Answer answer) {
      if (answer.result() instanceof Result.Found found) {
        store(found.cist(), Optional.empty());
      }
      if (refutations == null) {
        return;
      }
      answer.denial().ifPresent(no -> store(refutations, answer, no.refutation(), ""));
      // The trees of a single vertex have no diameter to undercut.
      if (answer.result() instanceof Result.Found found
          && found.objective() != Objective.NONE
          && found.optimal()
          && found.cist().diameterAtMost() > 0) {
        store(
            refutations,
            answer,
            found.refutation().filter(proof -> found.optimalChecked()),
            " of better trees");
      }
    }

    /** Writes trees, and a refutation if there is one. */
    void store(Cist cist, Optional<CheckedRefutation> proof) {
      if (certificates != null) {
        certificates.add((out, progress) -> CertificateWriter.write(cist, out, progress));
      }
      if (refutations != null && proof.isPresent()) {
        refutations.add((out, progress) -> RefutationWriter.write(proof.get(), out));
      }
    }

    private void store(
        RecordFile file, Answer answer, Optional<CheckedRefutation> proof, String of) {
      if (proof.isPresent()) {
        file.add((out, progress) -> RefutationWriter.write(proof.get(), out));
      } else {
        terminal.note(
            answer.network().name()
                + ": no refutation"
                + of
                + " was found within the limits, so none is written");
        anyUnknown = true;
      }
    }

    /** Only prints an answer. */
    void print(Answer answer) {
      anyUnknown |= answer.result() instanceof Result.Unknown;
      terminal.result(line(answer));
    }

    String line(Answer answer) {
      if (!json) {
        return answer.text();
      }
      JsonLine line = new JsonLine();
      answer.fields(line::with);
      return line.toString();
    }

    boolean json() {
      return json;
    }

    boolean writesFiles() {
      return certificates != null || refutations != null;
    }

    /** Some answer that was not printed here is unknown. */
    void unknown() {
      anyUnknown = true;
    }

    /** Some of the input has no answer, so the output is a fragment. */
    void incomplete() {
      incomplete = true;
    }
  }
}
