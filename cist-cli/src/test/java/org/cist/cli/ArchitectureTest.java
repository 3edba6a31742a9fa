package org.cist.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directions of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.cist");

  private static final String PLUGINS =
      "solver.ortools solver.choco solver.gurobi solver.search solver.sat";

  private static String[] packages(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "org.cist." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "core, io solver hypercube dualcube bench experiments cli",
    "io, solver hypercube dualcube bench experiments cli",
    "solver, io hypercube dualcube bench experiments cli",
    "hypercube, io dualcube bench experiments cli",
    "dualcube, io bench experiments cli",
    "experiments, hypercube dualcube bench cli",
    "bench, cli"
  })
  void modulesDependDownwards(String module, String above) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(above))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "solver.ortools, com.google.ortools",
    "solver.choco, org.chocosolver",
    "solver.gurobi, com.gurobi",
    "families, org.cist.families",
    "solver.sat, org.logicng",
    // The module's public entrances alone may reach into the plugin.
    "solver.search solver.symmetric solver.augment solver.counting, org.cist.solver.search"
  })
  void nothingOutsideAPluginNamesItOrItsEngine(String plugin, String engine) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(plugin))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(plugin)[0], engine + "..")
        .check(PRODUCT);
  }

  @Test
  void theFamiliesModuleIsWrittenAsAPluginWouldBe() {
    classes()
        .that()
        .resideInAnyPackage(packages("families"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.cist.families..", "org.cist.core", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineUsesWhatALibraryUserCan() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.cist..internal..")
        .check(PRODUCT);
  }

  @Test
  void routingRestsOnCoreAlone() {
    classes()
        .that()
        .resideInAnyPackage(packages("routing"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.cist.routing", "org.cist.core..", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theManualGivesTheLinesOfTheTrustedFiles() throws IOException {
    List<String> listed =
        ManualTest.matches(Path.of("../docs/architecture.md"), "`(\\w+` \\d+)(?:,| \\|)");
    List<String> counted = new ArrayList<>();
    for (String module : List.of("core", "evidence", "solver-api")) {
      try (Stream<Path> files = Files.walk(Path.of("../cist-" + module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = file.getFileName().toString().replace(".java", "");
          counted.add(name + "` " + Files.readAllLines(file).size());
        }
      }
    }
    assertThat(listed).hasSizeGreaterThan(30).isSubsetOf(counted);
  }

  /** Both classes called Claim are released. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info") && !name.equals("Claim"))
        .doesNotHaveDuplicates();
  }

  @Test
  void enginesKnowNothingOfTrees() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("solver.ortools solver.choco solver.gurobi"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.cist\\..*\\.(Tree|Cist|Network|Problem)")
        .check(PRODUCT);
  }

  @Test
  void guiceStaysAtThePluginBoundary() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(PLUGINS))
        .and()
        .haveNameNotMatching(
            "org\\.cist\\.solver\\.(SolverPlugin|PluginBindings|Solvers|internal\\.BuiltInPlugin).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(PRODUCT);
  }

  /** Released signatures tie {@code solver} to {@code solver.linear}, so the two count as one. */
  @Test
  void packagesFormNoCycle() {
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(PRODUCT);
  }

  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("org.cist")
          ? SliceIdentifier.of(name.equals("org.cist.solver.linear") ? "org.cist.solver" : name)
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}
