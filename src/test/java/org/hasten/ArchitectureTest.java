package org.hasten;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A request flows one way through the packages. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hasten");

  @ParameterizedTest
  @CsvSource({
    "text, text",
    "model, text",
    "solver, text model",
    "fit, text model",
    "chart, text model",
    "format, text model fit",
    "http, text model solver format",
    "access, text model format http api",
    "metrics, text model http api",
    "api, text model solver fit chart format http",
    "page, text model solver fit chart format http"
  })
  void eachPackageUsesOnlyThoseBelowIt(String name, String below) {
    List<String> allowed = Stream.of((name + " " + below).split(" ")).toList();
    String[] forbidden =
        CODE.getPackage("org.hasten").getSubpackages().stream()
            .filter(other -> !allowed.contains(other.getRelativeName()))
            .map(other -> other.getName() + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.hasten." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CODE);
  }

  @Test
  void theSolverAndWhatItStandsOnArePlainJava() {
    classes()
        .that()
        .resideInAnyPackage("org.hasten.text..", "org.hasten.model..", "org.hasten.solver..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.hasten..", "org.jspecify..", "")
        .check(CODE);
  }

  /** A stream corrects its sum's rounding, in a way that differs between Java versions. */
  @Test
  void theSolverAddsItsNumbersPlainly() {
    noClasses()
        .that()
        .resideInAPackage("org.hasten.solver..")
        .should()
        .callMethod(DoubleStream.class, "sum")
        .orShould()
        .callMethod(DoubleStream.class, "average")
        .check(CODE);
  }

  @Test
  void theSolversPartsAreItsOwn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hasten.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hasten.solver.*")
        .check(CODE);
  }

  @Test
  void noPackagesDependOnOneAnother() {
    slices().matching("org.hasten.(**)").should().beFreeOfCycles().check(CODE);
  }
}
