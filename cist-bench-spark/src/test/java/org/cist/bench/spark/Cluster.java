package org.cist.bench.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.deploy.master.ui.MasterWebUI;

/** A standalone master and its workers, as processes that listen on 127.0.0.1 only. */
final class Cluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private static final int MAX_POLLS = 2400;

  private final Path folder;
  private final Path home;
  private final List<Process> processes = new ArrayList<>();

  /** Until a master is started, an application runs in its driver's JVM. */
  private String url = "local[2]";

  /** The Spark home gets Spark's jars of this class path, but no jar that is only cist's. */
  Cluster(Path folder) throws IOException {
    this.folder = folder;
    this.home = folder.resolve("spark");
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));

    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      if (name.endsWith(".jar")
          && !name.matches("(cist|ortools|choco|gurobi|guice|picocli|protobuf).*")) {
        Files.createSymbolicLink(jars.resolve(jar.toString().hashCode() + name), jar);
      }
    }
    Files.copy(Path.of("target/protobuf-of-spark.jar"), jars.resolve("protobuf.jar"));
  }

  void startMaster() throws Exception {
    Process master = start("master", "master.Master", "--host", HOST, "--port", "0");
    url = await("master", master, "Starting Spark master at (spark://\\S+)\\s").group(1);
  }

  Process startWorker(String name) throws Exception {
    String work = folder.resolve(name).toString();
    Process worker =
        start(name, "worker.Worker", "--host", HOST, "-c", "1", "-m", "1g", "-d", work, url);
    await(name, worker, "Successfully registered");
    return worker;
  }

  /** Submits the packaged application with the options that the manual gives. */
  Process submit(String name, String... arguments) throws Exception {
    List<String> words =
        new ArrayList<>(
            List.of(
                "--master",
                url,
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=" + HOST,
                "--conf",
                "spark.driver.bindAddress=" + HOST,
                "--conf",
                "spark.executor.memory=512m",
                "--conf",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                // The least limit on a task, so that a graph need not be huge to pass it.
                "--conf",
                "spark.rpc.message.maxSize=1",
                "--class",
                SparkBench.class.getName(),
                "--jars",
                Path.of("target/lib").toAbsolutePath() + "/*.jar",
                "target/cist-bench-spark.jar"));
    words.addAll(List.of(arguments));
    return start(name, "SparkSubmit", words.toArray(String[]::new));
  }

  private Process start(String name, String main, String... arguments) throws Exception {
    Path withoutWebPages =
        Path.of(MasterWebUI.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                String.join(
                    File.pathSeparator, withoutWebPages.toString(), home.resolve("jars") + "/*"),
                "org.apache.spark.deploy." + main));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectError(log(name).toFile())
            .redirectOutput(folder.resolve(name + ".out").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "SPARK_LOCAL_DIRS",
                Files.createDirectories(folder.resolve("local")).toString()));
    processes.add(builder.start());
    return processes.get(processes.size() - 1);
  }

  private Path log(String name) {
    return folder.resolve(name + ".log");
  }

  /** Standard error, and then standard output. */
  String output(String name) throws IOException {
    return new String(Files.readAllBytes(log(name)), UTF_8) + results(name);
  }

  /** Standard output alone. */
  String results(String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name + ".out")), UTF_8);
  }

  Matcher await(String name, Process process, String pattern) throws Exception {
    for (int polls = 0; ; polls++) {
      boolean alive = process.isAlive() && polls < MAX_POLLS;
      Matcher found = Pattern.compile(pattern).matcher(output(name));
      if (found.find()) {
        return found;
      }
      assertThat(alive).as(output(name)).isTrue();
      Thread.sleep(100);
    }
  }

  static boolean signal(String name, ProcessHandle process) throws Exception {
    return new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor()
        == 0;
  }

  @Override
  public void close() {
    for (Process process : processes) {
      List<ProcessHandle> below = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      below.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
