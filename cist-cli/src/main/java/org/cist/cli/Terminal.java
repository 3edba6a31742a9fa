package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cist.core.InputException;
import org.cist.solver.SolveListener;
import org.jspecify.annotations.Nullable;

/** Results go to standard output. Notes, and on a terminal a progress bar, go to standard error. */
final class Terminal implements SolveListener {
  private static final long QUIET_NANOS = 500_000_000;
  private static final int REDRAW_MILLIS = 200;
  private static final int BAR_WIDTH = 78;
  private static final String BLANK = "\r" + " ".repeat(BAR_WIDTH) + "\r";

  private final InputStream in;
  private final Optional<Path> inputFile;
  private final OutputStream data;
  private final PrintWriter out;
  private final PrintStream errStream;
  private final PrintWriter err;
  private final boolean interactive;
  private @Nullable ProgressBar bar;
  private boolean outputReserved;
  private volatile boolean mayBeGone;
  private int statusLength;
  private String task = "";
  private long taskStart;

  Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this(in, Optional.empty(), out, err, interactive);
  }

  private Terminal(
      InputStream in,
      Optional<Path> inputFile,
      OutputStream out,
      OutputStream err,
      boolean interactive) {
    this.in = in;
    this.inputFile = inputFile;
    this.data = out;
    this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
    this.errStream = new PrintStream(err, true, UTF_8);
    this.err = new PrintWriter(errStream, true, UTF_8);
    this.interactive = interactive;
  }

  /** The launcher sets {@code cist.terminal}, since Java cannot ask about standard error alone. */
  static Terminal system() {
    return new Terminal(
        System.in,
        Optional.of(Path.of("/dev/stdin")),
        new FileOutputStream(FileDescriptor.out),
        System.err,
        Boolean.getBoolean("cist.terminal"));
  }

  InputStream in() {
    return in;
  }

  /** A name for what standard input reads, which the shell may have taken from a file. */
  Optional<Path> inputFile() {
    return inputFile;
  }

  /** Keeps standard output for {@link #data}, and sends the results to standard error. */
  synchronized void reserveOutput() {
    if (outputReserved) {
      throw new InputException("only one output can be standard output; name a file for the other");
    }
    outputReserved = true;
  }

  /** Standard output, unbuffered. */
  OutputStream data() {
    return data;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Writes whole lines of results at once. */
  synchronized void result(String line) {
    endBar();
    if (outputReserved) {
      err.print(line + "\n");
      err.flush();
      return;
    }
    try {
      data.write((line + "\n").getBytes(UTF_8));
      data.flush();
    } catch (IOException e) {
      if (!mayBeGone) {
        throw new InputException("cannot write to standard output: it is closed or full", e);
      }
      note("standard output is closed or full, and missed: " + line);
    }
  }

  /** A signal may have ended the reader of the results too, which must not cost the files. */
  void mayBeGone() {
    mayBeGone = true;
  }

  @Override
  public synchronized void note(String message) {
    endBar();
    err.println("cist: " + oneLine(message));
  }

  /** Users' names may hold line breaks or escape codes. */
  static String oneLine(String text) {
    String line = text;
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line = line.replace(line.charAt(i), ' ');
      }
    }
    return line;
  }

  @Override
  public synchronized void advance(String name, long done, long total) {
    if (!interactive) {
      return;
    }
    if (!name.equals(task)) {
      endBar();
      task = name;
      taskStart = System.nanoTime();
    }
    if (bar == null && System.nanoTime() - taskStart > QUIET_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> errStream.print("\r" + line), BAR_WIDTH))
              .build();
    }
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    }
  }

  /**
   * Shows how far a stream or a search is, once it has taken some time, until the next line is
   * written.
   */
  synchronized void status(double seconds, Supplier<String> text) {
    if (interactive && bar == null && seconds * 1e9 > QUIET_NANOS) {
      String line = text.get() + "  ";
      // It covers what is left of a longer line.
      errStream.print("\r" + line + " ".repeat(Math.max(0, statusLength - line.length())));
      statusLength = line.length();
    }
  }

  private void endBar() {
    task = "";
    if (statusLength > 0) {
      statusLength = 0;
      errStream.print(BLANK);
    }
    if (bar != null) {
      bar.close();
      bar = null;
      errStream.print(BLANK);
    }
  }

  synchronized void flush() {
    endBar();
    out.flush();
    err.flush();
  }
}
