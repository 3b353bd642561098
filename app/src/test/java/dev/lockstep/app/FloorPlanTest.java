package dev.lockstep.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.internal.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md on packages. Those on modules are in the parent pom. */
class FloorPlanTest {
  private static final String TESTS =
      FloorPlanTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains(TESTS) && !place.contains("benchmarks"))
          .importPackages("dev.lockstep");

  private static final int MOST_FILES = 20;

  /** A released class cannot move, so these packages may hold more. */
  private static final Set<String> RELEASED =
      Set.of("core", "line", "grid", "periodic", "analysis", "formats");

  /** The API packages that have internal ones below them. */
  private static final DescribedPredicate<JavaClass> API =
      resideInAnyPackage(
          "dev.lockstep.core",
          "dev.lockstep.line",
          "dev.lockstep.grid",
          "dev.lockstep.periodic",
          "dev.lockstep.formats");

  private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage("..internal..");

  /**
   * Besides the families, which name their solvers, only these lead from an API to its workings.
   * ExhaustiveSearch is the solver round CostTable, and shares its package for that. HeldPrices has
   * a solution's prices put into words. Loop and the classes after it run the steps that solvers
   * bring.
   */
  private static final Set<String> FACADES =
      Set.of(
          "Solvers",
          "CostTable",
          "ExhaustiveSearch",
          "HeldPrices",
          "Certifier",
          "Loop",
          "Attempt",
          "Scope",
          "Opening",
          "Turn",
          "SideBySide",
          "Alone",
          "Combinations",
          "Requests",
          "Answer",
          "Verdict");

  private static final DescribedPredicate<JavaClass> FACADE =
      API.and(describe("are facades", FloorPlanTest::isFacade));

  private static boolean isFacade(JavaClass type) {
    boolean family = type.isAssignableTo(RotationFamily.class) && !type.isInterface();
    return family
        || FACADES.contains(type.getSimpleName())
        || type.getEnclosingClass().filter(FloorPlanTest::isFacade).isPresent();
  }

  @Test
  void packagesDependOneWay() {
    slices()
        .matching("dev.lockstep.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(FACADE, INTERNAL)
        .ignoreDependency(Input.class, InvalidInputException.class)
        .check(PRODUCT);
  }

  @Test
  void valuesKnowNothingInternalButTheInputChecks() {
    noClasses()
        .that(API.and(not(FACADE)))
        .should()
        .dependOnClassesThat(INTERNAL.and(not(equivalentTo(Input.class))))
        .check(PRODUCT);
  }

  @Test
  void aPackageIsSmallAndSaysWhatItIsFor() throws IOException {
    Map<String, List<String>> packages = new TreeMap<>();
    for (Path module : list(Path.of(".."))) {
      Path root = module.resolve("src/main/java/dev/lockstep");
      if (Files.isDirectory(root)) {
        try (Stream<Path> tree = Files.walk(root)) {
          for (Path file : tree.filter(path -> path.toString().endsWith(".java")).toList()) {
            packages
                .computeIfAbsent(
                    root.relativize(file.getParent()).toString(), k -> new ArrayList<>())
                .add(file.getFileName().toString());
          }
        }
      }
    }
    assertThat(packages).containsKeys("core", "formats", "app");
    packages.forEach(
        (name, files) -> {
          assertThat(files).as(name).contains("package-info.java");
          if (!RELEASED.contains(name)) {
            assertThat(files).as(name).hasSizeLessThanOrEqualTo(MOST_FILES);
          }
        });
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
