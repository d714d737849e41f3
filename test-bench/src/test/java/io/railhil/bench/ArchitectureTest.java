package io.railhil.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import io.railhil.proto.Internal;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/proto/v1/"))
          .importPackages("io.railhil");

  private static final String[] PURE = {
    "io.railhil.plant..",
    "io.railhil.blocks..",
    "io.railhil.tcu..",
    "io.railhil.bcu..",
    "io.railhil.calc.."
  };

  private static final Pattern IMPURE =
      Pattern.compile(
          String.join(
              "|",
              "java\\.(io|nio\\.file|nio\\.channels|net|time|security|util\\.concurrent)\\..*",
              "java\\.lang\\.(Thread|Runtime|ProcessBuilder)\\..*",
              "java\\.lang\\.System\\.(?!arraycopy).*",
              "java\\.lang\\.(Strict)?Math\\.random\\(\\)",
              "java\\.util\\.(Date|Calendar|Timer|UUID)\\..*",
              "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)",
              "org\\.apache\\.commons\\.math3\\.random\\..*<init>\\(\\)",
              "java\\..*\\.parallel(Stream)?\\(\\)"));

  @Test
  void modulesUseOnlyWhatTheyMay() {
    String all = "proto blocks plant tcu bcu bridge calc";
    requireLayers(
        "io.railhil.",
        Map.of(
            "proto", "",
            "blocks", "proto",
            "tcu", "proto blocks",
            "bcu", "proto blocks",
            "plant", "proto",
            "bridge", "proto",
            "calc", "plant",
            "bench", all));
  }

  @Test
  void theBenchsPartsUseOnlyThoseBelowThem() {
    requireLayers(
        "io.railhil.bench.",
        Map.of(
            "api", "cli study view run files",
            "cli", "study view run files",
            "study", "view run files",
            "view", "run files",
            "run", "files",
            "files", ""));
  }

  /** Every class under the prefix is in one of the layers, so no benchmark is in the product. */
  private static void requireLayers(String prefix, Map<String, String> mayUse) {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name : mayUse.keySet()) {
      layers = layers.layer(name).definedBy(prefix + name + "..");
    }
    for (Map.Entry<String, String> layer : mayUse.entrySet()) {
      layers =
          layer.getValue().isEmpty()
              ? layers.whereLayer(layer.getKey()).mayNotAccessAnyLayer()
              : layers.whereLayer(layer.getKey()).mayOnlyAccessLayers(layer.getValue().split(" "));
    }
    layers
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(), JavaClass.Predicates.equivalentTo(Internal.class))
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT.that(JavaClass.Predicates.resideInAPackage(prefix + ".")));
  }

  @Test
  void onlyTheCommandLineAndTheApiKnowPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.railhil.bench.cli..", "io.railhil.bench.api..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void plantAndControllersHaveNoThreadsSocketsFilesClocksOrUnseededRandomness() {
    noClasses()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .accessTargetWhere(
            DescribedPredicate.<JavaAccess<?>>describe(
                "the world outside the simulation is reached",
                access -> IMPURE.matcher(access.getTarget().getFullName()).matches()))
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("io.railhil.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(), JavaClass.Predicates.equivalentTo(Internal.class))
        .check(PRODUCT);
  }
}
