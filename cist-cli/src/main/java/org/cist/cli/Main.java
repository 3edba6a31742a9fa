package org.cist.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.solver.SolverException;
import org.cist.solver.UnsolvedException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code cist} command. */
@Command(
    name = "cist",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    sortOptions = false,
    description = "Builds, finds and verifies completely independent spanning trees (CIST).",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cist build dualcube:8 -o f8.json     two verified trees of F_8",
      "  cist verify f8.json                  check a certificate",
      "  cist route dualcube:32 0 123456789   two disjoint paths, without building the graph",
      "  cist solve network.gml -k max        as many trees as your own graph has",
      "",
      "Exit status: 0 answered, 1 invalid certificate or failed check, 2 bad usage or input,",
      "3 some answer is unknown, 4 solver unavailable or failed."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          BuildCommand.class,
          SolveCommand.class,
          VerifyCommand.class,
          RouteCommand.class,
          ProtectCommand.class,
          FailuresCommand.class,
          AugmentCommand.class,
          DrawCommand.class,
          ConvertCommand.class,
          ExportCommand.class,
          ReproduceCommand.class,
          TableCommand.class,
          ConjectureCommand.class,
          WitnessCommand.class,
          BenchCommand.class,
          SolversCommand.class,
          Main.Completion.class);

  final Terminal terminal;
  final SolverChoice choice;
  final Interrupts interrupts = new Interrupts();

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  private boolean debug;

  Main(Terminal terminal) {
    this.terminal = terminal;
    this.choice = new SolverChoice(terminal);
  }

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    // No option has one of these types, and picocli would look each up by reflection.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Main main = new Main(Terminal.system());
    main.interrupts.install(main.terminal);
    System.exit(main.run(args));
  }

  /** Reading a command's options is most of the start-up, so only the one that is named is read. */
  CommandLine parser(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> args.length > 0 && type != Completion.class)
            .filter(type -> type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine parser = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser;
  }

  int run(String... args) {
    CommandLine parser =
        parser(args)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionStrategy(
                parsed -> {
                  Offered.noteFaults(terminal);
                  return new CommandLine.RunLast().execute(parsed);
                })
            .setParameterExceptionHandler((e, given) -> misuse(e))
            .setExecutionExceptionHandler((e, command, parsed) -> fail(e));
    try {
      return parser.execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      return fail(e);
    } finally {
      terminal.flush();
    }
  }

  private int misuse(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    String remedy =
        command.getSubcommands().isEmpty()
            ? "see `" + command.getCommandSpec().qualifiedName() + " --help`"
            : "the commands are "
                + String.join(", ", command.getSubcommands().keySet())
                + "; see `cist --help`";
    terminal.note(e.getMessage() + "; " + remedy);
    return Exit.BAD_INPUT;
  }

  private int fail(Throwable thrown) {
    Throwable e =
        thrown instanceof CommandLine.ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (debug) {
      e.printStackTrace(terminal.err());
    }
    if (ClosedPipe.caused(e)) {
      return Exit.CLOSED_PIPE;
    }
    if (e instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.note(
          "the heap of "
              + megabytes
              + " MB is full; run with a larger one, such as JAVA_OPTS=-Xmx"
              + (megabytes / 256 + 1)
              + "g");
      return Exit.BAD_INPUT;
    }
    if (e instanceof InvalidTreesException) {
      terminal.note("invalid trees: " + e.getMessage());
      return Exit.INVALID;
    }
    if (e instanceof InvalidRefutationException) {
      terminal.note("invalid refutation: " + e.getMessage());
      return Exit.INVALID;
    }
    if (e instanceof InputException || e instanceof InvalidPathException) {
      terminal.note(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    }
    if (e instanceof UnsolvedException) {
      terminal.note("unknown: " + e.getMessage());
      return Exit.UNKNOWN;
    }
    terminal.note(
        e instanceof SolverException
            ? String.valueOf(e.getMessage())
            : "internal error: " + e + "; --debug shows where");
    return Exit.FAILED;
  }

  @Command(
      name = "completion",
      description = "Print a completion script for bash and zsh.",
      footer = "  source <(cist completion)")
  static final class Completion implements Runnable {
    @Spec private CommandLine.Model.CommandSpec spec;

    @Override
    public void run() {
      spec.commandLine().getOut().print(AutoComplete.bash("cist", spec.root().commandLine()));
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"cist " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
