package org.cist.cli;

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
import org.cist.io.files.FileErrors;

/** The folder behind a table, with the files of each cell, such as {@code torus-4x5-k2.json}. */
final class EvidenceFolder {
  private static final int LONGEST_STEM = 100;
  private static final Pattern NAME =
      Pattern.compile("(.+)-k([1-9]\\d{0,8})(\\.refutation|\\.shorter)?\\.json");

  private final Main main;
  private final Path folder;
  private final List<String> inputs;
  private final Set<String> stems = new HashSet<>();

  /** What earlier runs left and this one has not replaced: for each stem, the files and their k. */
  private final Map<String, Map<Path, Integer>> older = new HashMap<>();

  /** Makes the folder. No file in it will replace one of the inputs. */
  EvidenceFolder(Main main, String name, List<String> inputs) {
    this.main = main;
    this.folder = Destination.folder(name);
    this.inputs = inputs;
    try {
      Files.createDirectories(folder);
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

  /** The start of a row's file names. It is another at each call, also where case is ignored. */
  String stem(Network network) {
    String safe = network.name().replaceAll("[^A-Za-z0-9.]+", "-");
    safe = safe.substring(Math.max(0, safe.length() - LONGEST_STEM)).replaceFirst("^[-.]+", "");
    String stem = safe.isEmpty() ? "graph" : safe;
    for (int copy = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = safe + "_" + copy;
    }
    return stem;
  }

  /** Writes the certificate or the refutation for one k. */
  void write(String stem, int k, String ending, RecordFile.Item item) {
    String name = folder.resolve(stem + "-k" + k + ending).toString();
    try (RecordFile file =
        new RecordFile(Destination.of(main.terminal, name, inputs), "results", main.interrupts)) {
      file.add(item);
      file.commit();
    }
    olderOf(stem).remove(Path.of(name));
  }

  /** Once a cell is written, removes what else earlier runs left for its numbers of trees. */
  void removeOlder(String stem, IntPredicate ofTheCell) {
    olderOf(stem)
        .forEach(
            (file, k) -> {
              if (ofTheCell.test(k)) {
                remove(file);
              }
            });
  }

  private void remove(Path file) {
    Destination stale = Destination.of(main.terminal, file.toString(), inputs);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannot("remove", stale, e);
    }
  }
}
