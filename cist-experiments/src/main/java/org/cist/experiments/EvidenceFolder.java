package org.cist.experiments;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.io.CertificateWriter;
import org.cist.io.RefutationWriter;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;
import org.cist.solver.Problem;
import org.cist.solver.Result;

/** The folder behind a table, with the files of each cell, such as {@code torus-4x5-k2.json}. */
final class EvidenceFolder {
  private static final int LONGEST_STEM = 100;
  private static final Pattern NAME =
      Pattern.compile("(.+)-k([1-9]\\d{0,8})(\\.refutation|\\.shorter)?\\.json");

  private final Path folder;
  private final List<Path> inputs;

  /** The start of each row's file names. No two are the same, also where case is ignored. */
  private final List<String> stems;

  /** What earlier runs left and this one has not replaced: for each stem, the files and their k. */
  private final Map<String, Map<Path, Integer>> older = new HashMap<>();

  /** Makes the folder. No file in it will replace one of the inputs. */
  EvidenceFolder(Path folder, List<Path> inputs, List<Problem> rows) {
    this.folder = folder;
    this.inputs = inputs;
    Set<String> taken = new HashSet<>();
    this.stems = rows.stream().map(row -> stem(row.network(), taken)).toList();
    try {
      Files.createDirectories(AtomicFile.target(folder));
    } catch (IOException e) {
      throw FileErrors.cannot("create", folder, e);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher parts = NAME.matcher(file.getFileName().toString());
        if (parts.matches() && Files.isRegularFile(file)) {
          olderOf(parts.group(1)).put(file, Integer.valueOf(parts.group(2)));
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder, e);
    }
  }

  private Map<Path, Integer> olderOf(String stem) {
    return older.computeIfAbsent(stem, absent -> new HashMap<>());
  }

  private static String stem(Network network, Set<String> taken) {
    String safe = network.name().replaceAll("[^A-Za-z0-9.]+", "-");
    safe = safe.substring(Math.max(0, safe.length() - LONGEST_STEM)).replaceFirst("^[-.]+", "");
    String stem = safe.isEmpty() ? "graph" : safe;
    for (int copy = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = safe + "_" + copy;
    }
    return stem;
  }

  /** Writes a cell's files, and removes what else earlier runs left for its numbers of trees. */
  void replace(int row, Answer answer, IntPredicate ofTheCell, Progress progress) {
    String stem = stems.get(row);
    int k = answer.k();
    if (answer.result() instanceof Result.Found found) {
      try (CertificateWriter file = CertificateWriter.open(claim(stem, k, ".json"))) {
        file.add(found.cist(), progress);
        file.commit();
      }
      found
          .refutation()
          .ifPresent(proof -> RefutationWriter.write(proof, claim(stem, k, ".shorter.json")));
    }
    answer
        .denial()
        .flatMap(Result.Impossible::refutation)
        .ifPresent(
            proof ->
                RefutationWriter.write(
                    proof,
                    claim(stem, answer.status() == Status.FOUND ? k + 1 : k, ".refutation.json")));
    olderOf(stem)
        .forEach(
            (file, trees) -> {
              if (ofTheCell.test(trees)) {
                remove(file);
              }
            });
  }

  /** The path of a file of this run. */
  private Path claim(String stem, int k, String ending) {
    Path file = noInput(folder.resolve(stem + "-k" + k + ending));
    olderOf(stem).remove(file);
    return file;
  }

  private Path noInput(Path file) {
    inputs.forEach(input -> AtomicFile.requireDistinct(input, file));
    return file;
  }

  private void remove(Path file) {
    try {
      Files.deleteIfExists(noInput(file));
    } catch (IOException e) {
      throw FileErrors.cannot("remove", file, e);
    }
  }
}
