package org.cist.bench.jmh;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads large graph files with two releases in one JVM, and prints the ratios of the reading
 * thread's CPU time. The releases take turns, and each is given its least time of any round.
 */
public final class ReadingComparison {
  private static final int VERTICES = 50_000;
  private static final int EDGES = 300_000;
  private static final int ROUNDS = 5;

  /** A file is its head, its nodes, its middle, its edges and its tail. */
  private record Format(
      String name, String head, String node, String middle, String edge, String tail) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("pairs", "", "", "", "U V\n", ""),
          new Format("link list", "", "", "", "rU,rV,fibre,2.5\n", ""),
          new Format("DIMACS", "p edge " + VERTICES + " " + EDGES + "\n", "", "", "e U V\n", ""),
          new Format("DOT", "graph {\n", "", "", "\"rU\" -- rV;\n", "}"),
          new Format(
              "GML", "graph [\n", "node [ id U ]\n", "", "edge [ source U target V ]\n", "]"),
          new Format(
              "GraphML",
              "<graphml><graph>\n",
              "<node id='U'/>\n",
              "",
              "<edge source='U' target='V'/>\n",
              "</graph></graphml>"),
          new Format(
              "JSON",
              "{\"nodes\": [",
              "{\"id\": U},\n",
              "{\"id\": 0}], \"links\": [",
              "{\"source\": U, \"target\": V},\n",
              "{\"source\": 0, \"target\": 1}]}"));

  private ReadingComparison() {}

  /** Takes the two directories of jars, the older first. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    if (args.length != 2) {
      System.err.println("Give two directories of jars: the older release's, then the newer's.");
      System.exit(2);
    }
    List<Method> readers = List.of(reader(Path.of(args[0])), reader(Path.of(args[1])));
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    Path file = Files.createTempFile("cist", ".txt");
    file.toFile().deleteOnExit();
    for (Format format : FORMATS) {
      Files.writeString(file, text(format));
      double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
      for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        long start = clock.getCurrentThreadCpuTime();
        readers.get(turn % 2).invoke(null, file);
        least[turn % 2] =
            Math.min(least[turn % 2], (clock.getCurrentThreadCpuTime() - start) / 1e9);
      }
      System.out.printf(
          Locale.ROOT,
          "%s: newer %.3f s / older %.3f s = %.2f%n",
          format.name(),
          least[1],
          least[0],
          least[1] / least[0]);
    }
  }

  private static String text(Format format) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(format.head());
    text.append(
        IntStream.rangeClosed(1, VERTICES)
            .mapToObj(v -> format.node().replace("U", "" + v))
            .collect(Collectors.joining()));
    text.append(format.middle());
    for (int i = 0; i < EDGES; i++) {
      text.append(
          format
              .edge()
              .replace("U", "" + (1 + i % VERTICES))
              .replace("V", "" + (1 + random.nextInt(VERTICES))));
    }
    return text.append(format.tail()).toString();
  }

  private static Method reader(Path directory) throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.jar")) {
      for (Path jar : files) {
        jars.add(jar.toUri().toURL());
      }
    }
    return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
        .loadClass("org.cist.io.graphs.GraphReader")
        .getMethod("read", Path.class);
  }
}
