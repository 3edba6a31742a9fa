package org.cist.io.tabular;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cist.io.internal.LatexFile;

/**
 * A table in LaTeX. A short one is a {@code tabular}. That never breaks across pages, so a long one
 * is a {@code longtable} where that can stand, and elsewhere a run of short ones.
 */
record LatexTable(Table table) {
  /** The lines of a short table. They fit a page of any usual class. */
  private static final int SHORT = 30;

  private static final String RULES =
      "\\ifdefined\\toprule\\else\\def\\toprule{\\hline}\\let\\midrule\\toprule"
          + "\\let\\bottomrule\\toprule\\fi\n";

  String file() {
    // A page of its own grows to hold each column: few characters are wider than 2.5 mm.
    int millimetres = 40 + table.columns().map(i -> table.width(i) * 5 / 2 + 5).sum();
    return LatexFile.of(
        "booktabs,longtable",
        table.wraps.isEmpty() && millimetres > 210
            ? "paperwidth=" + Math.min(millimetres, 5000) + "mm,paperheight=297mm,margin=2cm"
            : "a4paper,margin=2cm",
        fragment());
  }

  String fragment() {
    return "\\begingroup"
        + (table.wraps.isEmpty() ? "" : "\\small\\def\\arraystretch{1.2}")
        + RULES
        + body()
        + "\\endgroup\n";
  }

  private String body() {
    StringBuilder rows = new StringBuilder();
    int lines = 0;
    int sinceBreak = 0;
    for (int i = 0; i < table.rows.size(); i++) {
      Entry title = table.titles.get(i);
      int height = table.height(table.rows.get(i)) + (title == null ? 0 : 2);
      if (i > 0 && sinceBreak + height > SHORT) {
        rows.append("\\cistbreak\n");
        sinceBreak = 0;
      }
      sinceBreak += height;
      lines += height;
      if (title != null) {
        rows.append("\\noalign{\\medskip}\\multicolumn{" + table.heads.size() + "}{l}{");
        rows.append(entry(title.markedIf(true)) + "} \\\\*\n");
      }
      rows.append(row(table.rows.get(i)));
    }
    String columns = table.columns().mapToObj(this::column).collect(joining());
    String head = "\\toprule\n" + row(table.heads) + "\\midrule\n";
    String body =
        lines > SHORT
            ? breakable(columns, head, lines, rows.toString())
            : "\\noindent\\begin{tabular}{"
                + columns
                + "}\n"
                + head
                + rows
                + "\\bottomrule\n\\end{tabular}\n";
    return body
        + table
            .legend
            .map(words -> "\\par\\smallskip\\noindent{\\footnotesize " + entry(words) + "\\par}\n")
            .orElse("");
  }

  /**
   * A hidden row that gives the heads their widths, which would else take a second run of LaTeX.
   */
  private String widest() {
    Comparator<Entry> length = Comparator.comparingInt(entry -> entry.toString().length());
    return table
        .columns()
        .mapToObj(i -> table.rows.stream().map(row -> row.get(i)).max(length).orElseThrow())
        .map(LatexTable::entry)
        .collect(joining(" & ", "", " \\kill\n"));
  }

  private String breakable(String columns, String head, int lines, String rows) {
    return String.format(
        Locale.ROOT,
        """
        \\def\\cisthead{%2$s}
        \\def\\cistopen{\\noindent\\begin{tabular}{%1$s}\\cisthead}
        \\def\\cistclose{\\bottomrule\\end{tabular}}
        \\def\\cistbreak{\\cistclose\\par\\medskip\\cistopen}
        \\par\\ifdefined\\longtable\\ifinner\\else\\ifdim\\columnwidth=\\textwidth
        \\def\\cistopen{\\begin{longtable}[l]{%1$s}
        %5$s\\cisthead\\endhead\\bottomrule\\endfoot}
        \\def\\cistclose{\\end{longtable}\\addtocounter{table}{-1}}
        \\def\\cistbreak{}
        \\fi\\fi\\fi
        \\ifcsname @captype\\endcsname\\ifnum%3$d>\\numexpr\\textheight/\\baselineskip\\relax
        \\errmessage{This table is longer than a page, so a float would lose rows; input it outside}
        \\fi\\fi
        \\cistopen
        %4$s\\cistclose
        """,
        columns,
        head,
        lines,
        rows,
        widest());
  }

  private String column(int i) {
    if (table.wraps.isEmpty()) {
      return i < table.words ? "l" : "r";
    }
    int whole = table.wraps.stream().mapToInt(width -> width + 3).sum();
    return "p{\\dimexpr\\linewidth*" + (table.wraps.get(i) + 3) + "/" + whole + "-2\\tabcolsep}";
  }

  /** In a paragraph that is set ragged, a double backslash would not end the row. */
  private String row(List<Entry> row) {
    return table.wraps.isEmpty()
        ? row.stream().map(LatexTable::entry).collect(joining(" & ", "", " \\\\\n"))
        : row.stream()
            .map(entry -> "\\raggedright " + entry(entry))
            .collect(joining(" & ", "", " \\tabularnewline\n"));
  }

  private static String entry(Entry entry) {
    String bold = entry.latex.matches("[^$]*") ? "\\textbf{" : "\\textbf{\\boldmath ";
    return entry.marked ? bold + entry.latex + "}" : entry.latex;
  }
}
