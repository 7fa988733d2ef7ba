package org.simaudit.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules fail on a module without classes, so none of them can pass by looking at nothing. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.simaudit");

  @Test
  void dependenciesPointOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        new String[] {"model", "stats", "data", "engine", "report", "cli", "builder", "ui"}) {
      layers = layers.layer(module).definedBy(packageOf(module));
    }
    layers = layers.whereLayer("model").mayNotAccessAnyLayer();
    layers = layers.whereLayer("stats").mayNotAccessAnyLayer();
    layers = layers.whereLayer("data").mayNotAccessAnyLayer();
    layers = layers.whereLayer("engine").mayOnlyAccessLayers("model", "stats", "data");
    layers = layers.whereLayer("report").mayOnlyBeAccessedByLayers("cli", "ui");
    layers = layers.whereLayer("builder").mayOnlyBeAccessedByLayers("ui");
    layers = layers.whereLayer("cli").mayNotBeAccessedByAnyLayer();
    layers = layers.whereLayer("ui").mayNotBeAccessedByAnyLayer();
    layers.ensureAllClassesAreContainedInArchitecture().check(PRODUCT);
  }

  @Test
  void onlyTheModelTheDataAndTheEngineHaveAnApi() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("stats", "report", "cli", "builder", "ui"))
        .should()
        .resideOutsideOfPackage("..internal..")
        .check(PRODUCT);
  }

  @Test
  void statisticsTouchNoFiles() {
    forbid(modules("stats"), "java.nio.file..", "java.nio.channels..", "java.net..");
    noClasses()
        .that()
        .resideInAPackage(packageOf("stats"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\..*(File|Stream|Reader|Writer).*")
        .check(PRODUCT);
  }

  @Test
  void theMetamodelStaysBehindTheModel() {
    forbid(modules("stats", "data", "engine", "report", "cli"), "org.eclipse..", "org.osgi..");
  }

  @Test
  void theModelRunsWithoutEclipse() {
    forbid(modules("model"), "org.eclipse.core..", "org.osgi..");
  }

  @Test
  void onlyTheUserInterfaceUsesWidgets() {
    forbid(
        modules("model", "builder"),
        "org.eclipse.swt..",
        "org.eclipse.jface..",
        "org.eclipse.ui..",
        "org.eclipse.e4..");
  }

  @Test
  void auditingAPlanRunsNoCommandAndOpensNoConnection() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("model", "stats", "data", "engine", "builder"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.Process(Builder)?|java\\.net\\.(.*Socket|.*URLConnection|URLClassLoader|http\\..*)")
        .check(PRODUCT);
  }

  /** Beside the public API they have only pure helpers: statistics, expressions, words, charts. */
  @Test
  void techniquesSeeTheirDataAsAnExtensionDoes() {
    noClasses()
        .that()
        .resideInAnyPackage(engine("techniques", "charts"))
        .and()
        .doNotHaveSimpleName("ContributedTechnique")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "org.simaudit.engine.internal..",
                    "org.simaudit.data.internal..",
                    "org.simaudit.model.internal..")
                .and(not(resideInAnyPackage(engine("techniques", "charts", "text"))))
                .and(not(resideInAnyPackage(packageOf("data.internal.expression")))))
        .check(PRODUCT);
  }

  @Test
  void theStagesPointOneWay() {
    forbid(engine("read"), engine("transform", "align", "quality", "score", "live"));
    forbid(engine("transform"), engine("align", "quality", "score", "live"));
    forbid(engine("align"), engine("quality", "score", "live"));
    forbid(engine("quality"), engine("score", "live"));
  }

  private static String[] engine(String... stages) {
    return Stream.of(stages)
        .map(stage -> packageOf("engine.internal." + stage))
        .toArray(String[]::new);
  }

  private static void forbid(String[] modules, String... packages) {
    noClasses()
        .that()
        .resideInAnyPackage(modules)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  private static String[] modules(String... names) {
    return Stream.of(names).map(ArchitectureTest::packageOf).toArray(String[]::new);
  }

  private static String packageOf(String module) {
    return "org.simaudit." + module + "..";
  }
}
