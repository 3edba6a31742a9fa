package org.cist.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.graphs.GraphReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The GRAPH of {@code solve} and {@code export}. */
final class GraphArgument {
  private static final Pattern OPERAND_START = Pattern.compile("[:,+(]");
  private static final Pattern OPERAND_END = Pattern.compile("[+)]|\\z");

  /** No argument of a program can hold this character. */
  private static final char HIDDEN_DOT = '\0';

  @Parameters(
      paramLabel = "GRAPH",
      completionCandidates = Offered.Graphs.class,
      description = "A file, - for standard input, or a family: ${COMPLETION-CANDIDATES}.")
  private String graph = "";

  @Mixin private ReadingOptions reading = new ReadingOptions();

  private final List<String> operandFiles = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Network named;

  /** For a command that takes the graph in another way than as its one parameter. */
  static GraphArgument of(String graph, ReadingOptions reading) {
    GraphArgument argument = new GraphArgument();
    argument.graph = graph;
    argument.reading = reading;
    return argument;
  }

  /** Whether the argument names a family, and so exactly one graph. A file of that name wins. */
  boolean isFamily() {
    return Families.looksLikeName(graph) && !new File(graph).isFile();
  }

  boolean isRegularFile() {
    return !graph.equals(Destination.STANDARD) && new File(graph).isFile();
  }

  /** One argument for each name that a family's ranges give. A file's name has no ranges. */
  List<GraphArgument> expanded() {
    return isFamily()
        ? Families.expand(withFilesHidden()).stream()
            .map(name -> of(name.replace(HIDDEN_DOT, '.'), reading))
            .toList()
        : List.of(this);
  }

  /** Hides the dots of each file that stands where an operand can. */
  private String withFilesHidden() {
    StringBuilder hidden = new StringBuilder(graph);
    int[] ends = OPERAND_END.matcher(graph).results().mapToInt(MatchResult::start).toArray();
    for (int from : OPERAND_START.matcher(graph).results().mapToInt(MatchResult::end).toArray()) {
      for (int to : ends) {
        String text = graph.substring(from, Math.max(from, to));
        if (text.contains("..") && new File(text).isFile()) {
          hidden.replace(from, to, text.replace('.', HIDDEN_DOT));
        }
      }
    }
    return hidden.toString();
  }

  /** The files that no output may replace. */
  List<String> inputs() {
    if (!isFamily()) {
      return List.of(graph);
    }
    named();
    return List.copyOf(operandFiles);
  }

  /** Opens the graphs, which are read as they are asked for. */
  GraphSource open(Terminal terminal) {
    if (isFamily()) {
      Network network = named();
      notes.forEach(terminal::note);
      notes.clear();
      return new GraphSource.Made(List.of(network));
    }
    return configured(
        graph.equals("-")
            ? GraphReader.open(terminal.in(), "stdin", reading.chosen(), terminal::note)
            : GraphReader.open(Path.of(graph), reading.chosen(), terminal::note));
  }

  /** The family's graph, made once. */
  private Network named() {
    if (named == null) {
      named = Families.graph(graph, this::operand);
      if (operandFiles.isEmpty() && reading.anyGiven()) {
        throw new InputException(
            "%s is for files, and there is no file %s",
            reading.chosen() != null ? "--format" : "--columns", graph);
      }
    }
    return named;
  }

  private Optional<Network> operand(String text) {
    if (!new File(text).isFile()) {
      return Optional.empty();
    }
    operandFiles.add(text);
    return Optional.of(
        only(configured(GraphReader.open(Path.of(text), reading.chosen(), notes::add)), text));
  }

  private GraphSource configured(GraphReader reader) {
    try {
      reading.configure(reader);
    } catch (InputException e) {
      reader.close();
      throw e;
    }
    return new GraphSource.Read(reader);
  }

  /** The graph, where there must be just one. */
  Network one(Terminal terminal) {
    return only(open(terminal), graph);
  }

  private static Network only(GraphSource graphs, String name) {
    try (graphs) {
      Network first = graphs.next().orElseThrow();
      if (graphs.next().isPresent()) {
        throw new InputException("%s holds several graphs; this command takes one", name);
      }
      return first;
    }
  }
}
