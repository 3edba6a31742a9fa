package org.cist.bench.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.cist.core.Cist;
import org.cist.dualcube.published.internal.TableRow;
import org.cist.io.CertificateWriter;
import org.cist.io.draw.Drawing;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;
import org.cist.io.tabular.Table;
import org.cist.io.tabular.TableFormat;

/** The files of a reproduction. */
final class OutputFolder {
  private static final List<String> FIGURE_ENDINGS = List.of(".svg", ".tex");

  private final Path folder;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  static OutputFolder create(Path folder) {
    try {
      Files.createDirectories(AtomicFile.target(folder));
      AtomicFile.open(folder.resolve("claims.md")).close();
    } catch (IOException e) {
      throw FileErrors.cannot("write to the folder", folder, e);
    }
    return new OutputFolder(folder);
  }

  void claims(ClaimTable claims) {
    table("claims", claims.forPeople(), claims.forPrograms());
  }

  /** A certificate and its picture. */
  void trees(String name, Cist cist) {
    CertificateWriter.write(cist, folder.resolve(name + ".json"));
    figure(name, Drawing.of(cist));
  }

  /** Trees of F_5 with both their tables, and G_1 and G_2 weighed from the centres in those. */
  void f5(String prefix, Cist cist, IntFunction<LocalTreeTable> tables) {
    trees(prefix + "-f5", cist);
    for (int tree = 1; tree <= 2; tree++) {
      LocalTreeTable table = tables.apply(tree);
      table(prefix + "-table" + tree, table.forPeople(), table.forPrograms());
      figure(
          prefix + "-g" + tree,
          Drawing.clusterGraph(
              cist, tree - 1, table.rows().stream().map(TableRow::centre).toList()));
    }
  }

  private void figure(String name, Drawing drawing) {
    FIGURE_ENDINGS.forEach(ending -> drawing.write(folder.resolve(name + ending)));
  }

  private void table(String name, Table forPeople, Table forPrograms) {
    write(name + ".md", forPeople);
    write(name + ".tex", forPeople);
    write(name + ".csv", forPrograms);
  }

  private void write(String name, Table table) {
    AtomicFile.write(
        folder.resolve(name), out -> out.write(table.render(TableFormat.forFile(name))));
  }
}
