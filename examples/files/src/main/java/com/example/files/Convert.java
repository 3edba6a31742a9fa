package com.example.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.io.CertificateWriter;
import org.cist.io.draw.Drawing;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.GraphReader;
import org.cist.io.tabular.Table;
import org.cist.io.tabular.TableFormat;
import org.cist.io.trees.TreeReader;

/** From a graph file and a colouring to a certificate, a picture and a table. */
public final class Convert {
  private Convert() {}

  /** It takes no arguments, and writes to the current folder. */
  public static void main(String[] args) throws IOException {
    Path edges = Files.writeString(Path.of("k4.txt"), "a b\na c\na d\nb c\nb d\nc d\n");
    Path colours = Files.writeString(Path.of("k4.csv"), "vertex,colour\na,1\nb,1\nc,2\nd,2\n");
    Network graph = GraphReader.read(edges);
    Cist cist = new TreeReader(graph, System.err::println).read(colours).verify(Progress.SILENT);
    CertificateWriter.write(cist, Path.of("k4.json"));
    Drawing.of(cist).write(Path.of("k4.svg"));
    Table table = new Table(List.of("graph6", "diameter"));
    table.row(List.of(GraphWriter.line(graph), cist.diameter()));
    table.render(TableFormat.CSV).lines().forEach(System.out::println);
  }
}
