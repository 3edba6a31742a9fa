package org.cist.cli;

/** The exit statuses. */
final class Exit {
  static final int ANSWERED = 0;
  static final int INVALID = 1;
  static final int BAD_INPUT = 2;
  static final int UNKNOWN = 3;
  static final int FAILED = 4;

  /** What a shell reports for a program that SIGPIPE ends. */
  static final int CLOSED_PIPE = 141;

  private Exit() {}
}
