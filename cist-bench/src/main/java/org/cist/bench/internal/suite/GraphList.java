package org.cist.bench.internal.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.cist.bench.internal.run.PortableGraph;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.io.files.FileErrors;
import org.cist.io.graphs.GraphReader;

/** The graphs that one entry of a suite names. */
final class GraphList {
  /** A graph under the name that its rows get. */
  record Entry(String name, Network network, PortableGraph source) {}

  private final Path base;
  private final Progress progress;
  private final Consumer<Path> onFile;

  /** Files are relative to the base. */
  GraphList(Path base, Progress progress, Consumer<Path> onFile) {
    this.base = base;
    this.progress = progress;
    this.onFile = onFile;
  }

  /** Takes a file, a family with ranges, or a file name with wildcards, in that order. */
  void forEach(String text, Consumer<Entry> action) {
    try {
      if (Families.looksLikeName(text) && !new File(base.toFile(), text).isFile()) {
        Families.expand(text).forEach(name -> action.accept(family(name)));
      } else if (text.matches("(?s).*[*?].*") && !new File(base.toFile(), text).isFile()) {
        matches(text).forEach(name -> file(name, action));
      } else {
        file(text, action);
      }
    } catch (InvalidPathException | PatternSyntaxException e) {
      throw new InputException("'" + text + "' is no family and no file name", e);
    }
  }

  /** A graph with a file as an operand travels as its edges. */
  private Entry family(String name) {
    List<Path> files = new ArrayList<>();
    Network network = Families.graph(name, operand -> operand(operand, files));
    Limits.requireStorable(name, network.order(), network.edgeCount().longValueExact());
    return new Entry(
        network.name(),
        network,
        files.isEmpty()
            ? new PortableGraph.Named(name)
            : PortableGraph.Listed.of(network.name(), network));
  }

  private Optional<Network> operand(String text, List<Path> files) {
    if (!new File(base.toFile(), text).isFile()) {
      return Optional.empty();
    }
    files.add(base.resolve(text));
    List<Entry> graphs = new ArrayList<>();
    file(text, graphs::add);
    if (graphs.size() != 1) {
      throw new InputException("%s holds several graphs; an operand is one", text);
    }
    return Optional.of(graphs.get(0).source().network());
  }

  private List<String> matches(String pattern) {
    int slash = pattern.lastIndexOf('/') + 1;
    String folder = pattern.substring(0, slash);
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(base.resolve(folder), pattern.substring(slash))) {
      for (Path file : files) {
        if (Files.isRegularFile(file) && !Files.isHidden(file)) {
          names.add(folder + file.getFileName());
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", base.resolve(folder), e);
    }
    if (names.isEmpty()) {
      throw new InputException("no file matches %s in %s", pattern, base);
    }
    Collections.sort(names);
    return names;
  }

  /** The graphs of a file with several are called {@code name#1}, {@code name#2} and so on. */
  private void file(String name, Consumer<Entry> action) {
    onFile.accept(base.resolve(name));
    try (GraphReader reader = GraphReader.open(base.resolve(name), null, progress::note)) {
      Optional<Network> graph = reader.next();
      for (int number = 1; graph.isPresent(); number++) {
        Optional<Network> next = reader.next();
        String full = number == 1 && next.isEmpty() ? name : name + "#" + number;
        action.accept(new Entry(full, graph.get(), PortableGraph.Listed.of(full, graph.get())));
        graph = next;
      }
    }
  }
}
