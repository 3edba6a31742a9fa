package org.cist.io.internal;

import java.util.Locale;
import java.util.stream.Collectors;

/** A LaTeX file that compiles alone, and can also be {@code \input} where its package is loaded. */
public final class LatexFile {
  private LatexFile() {}

  /**
   * Wraps a body. The preamble is skipped inside a document.
   *
   * @param latexPackage the package that the body needs
   * @param geometry the options of the geometry package, for the page when it compiles alone
   */
  public static String of(String latexPackage, String geometry, String body) {
    return "% Compile this file alone, or \\input it after \\usepackage{"
        + latexPackage
        + "}.\n"
        + "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\cistend{}\\else\n"
        + "\\def\\cistend{\\end{document}}\n"
        + "\\documentclass{article}\n"
        + "\\usepackage["
        + geometry
        + "]{geometry}\n"
        + "\\usepackage{"
        + latexPackage
        + "}\n"
        + letters(body)
        + "\\pagestyle{empty}\\setlength{\\parindent}{0pt}\n"
        + "\\begin{document}\n"
        + "\\fi\n"
        + body
        + "\\cistend%\n";
  }

  /** pdfLaTeX stops at a character that it has no glyph for; this has it print the code point. */
  private static String letters(String body) {
    String fallbacks =
        body.codePoints()
            .filter(c -> c > 127)
            .distinct()
            .sorted()
            .mapToObj(
                c ->
                    String.format(
                        Locale.ROOT,
                        "\\ifcsname"
                            + " u8:\\detokenize{%1$c}\\endcsname\\else\\DeclareUnicodeCharacter{%1$04X}{[U+%1$04X]}\\fi\n",
                        c))
            .collect(Collectors.joining());
    return fallbacks.isEmpty()
        ? ""
        : "\\ifdefined\\DeclareUnicodeCharacter\n\\usepackage[T1]{fontenc}\n"
            + fallbacks
            + "\\fi\n";
  }
}
