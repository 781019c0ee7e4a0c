package dev.markup;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The walls between the packages, and what shows through them. */
public class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.markup");

  /** The table of docs/architecture.md, from the top. */
  private static final List<String> PACKAGES =
      List.of(
          "dev.markup.cli",
          "dev.markup.cli.help",
          "dev.markup.cli.args",
          "dev.markup.cli.job",
          "dev.markup.cli.files",
          "dev.markup.cli.terminal",
          "dev.markup.lsp",
          "dev.markup.lsp.feature",
          "dev.markup.lsp.analysis",
          "dev.markup.serve.playground",
          "dev.markup.serve",
          "dev.markup.golden",
          "dev.markup.workbench..",
          "dev.markup.fmt",
          "dev.markup.cases",
          "dev.markup.cases.diff",
          "dev.markup.flags",
          "dev.markup",
          "dev.markup.driver",
          "dev.markup.dialect",
          "dev.markup.formats",
          "dev.markup.config",
          "dev.markup.write..",
          "dev.markup.layout",
          "dev.markup.book",
          "dev.markup.book.pass",
          "dev.markup.book.lower",
          "dev.markup.book.expand",
          "dev.markup.book.cite",
          "dev.markup.book.highlight",
          "dev.markup.book.math",
          "dev.markup.book.script",
          "dev.markup.book.context",
          "dev.markup.book.model",
          "dev.markup.book.theme",
          "dev.markup.book.image",
          "dev.markup.book.svg",
          "dev.markup.book.style",
          "dev.markup.toml",
          "dev.markup.read..",
          "dev.markup.grammar",
          "dev.markup.notation",
          "dev.markup.html",
          "dev.markup.schema",
          "dev.markup.source",
          "dev.markup.text",
          "dev.markup.io",
          "dev.markup.report",
          "dev.markup.data",
          "dev.markup.project",
          "dev.markup.spi",
          "dev.markup.options",
          "dev.markup.extension",
          "dev.markup.diagnostic",
          "dev.markup.tree");

  private static final Set<String> MODEL_RECURSION = Set.of("BookNode", "Block", "Inline");

  private static final Set<String> EXPORTED =
      Set.of(
          "dev.markup",
          "dev.markup.tree",
          "dev.markup.diagnostic",
          "dev.markup.options",
          "dev.markup.data",
          "dev.markup.extension",
          "dev.markup.project",
          "dev.markup.spi",
          "dev.markup.golden");

  @Test
  void everyPackageIsInTheTable() {
    noClasses().should().resideOutsideOfPackages(PACKAGES.toArray(String[]::new)).check(CLASSES);
  }

  @Test
  void importsPointDownTheTable() {
    for (int row = 1; row < PACKAGES.size(); row++) {
      noClasses()
          .that()
          .resideInAPackage(PACKAGES.get(row))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(PACKAGES.subList(0, row).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void noFormatKnowsAnotherButThatMarkupFollowsItsReaderAndSomeAreMadeOfHtml() {
    slices()
        .matching("dev.markup.(read|write.tree|write.book).(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage("..write.tree.markup"), resideInAPackage("..read.markup"))
        .ignoreDependency(
            resideInAnyPackage("..write.book.epub", "..write.book.site"),
            resideInAPackage("..write.book.html"))
        .check(CLASSES);
  }

  @Test
  void onlyTheTableAndTheFormatterKnowAFormat() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.markup.formats", "dev.markup.read.*..", "dev.markup.write.*.*")
        .and()
        .resideOutsideOfPackage("dev.markup.fmt")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.markup.read.*..", "dev.markup.write.*.*")
        .check(CLASSES);
  }

  /** The nodes of the model are left out, since they contain each other. */
  @Test
  void noClassesOfTheBookPackagesFormACycle() {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                String outermost = type.getName().replaceFirst("\\$.*", "");
                boolean isChecked =
                    outermost.matches("dev.markup.(book|layout|schema|driver|write.book)\\..*")
                        && !MODEL_RECURSION.contains(
                            outermost.replace("dev.markup.book.model.", ""));
                return isChecked ? SliceIdentifier.of(outermost) : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "top-level classes";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void theModuleExportsOnlyTheApi() throws IOException {
    assertEquals(EXPORTED, exportedPackages());
  }

  public static Set<String> exportedPackages() throws IOException {
    try (InputStream file = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
      return ModuleDescriptor.read(file).exports().stream()
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());
    }
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> leaks =
        CLASSES.stream()
            .filter(type -> EXPORTED.contains(type.getPackageName()))
            .filter(ArchitectureTest::isPublic)
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(ArchitectureTest::isPublic)
            .filter(ArchitectureTest::showsInternalType)
            .map(JavaCodeUnit::getFullName)
            .toList();
    assertEquals(List.of(), leaks);
  }

  @Test
  void everyInternalMethodIsCalled() {
    assertEquals(
        List.of(),
        internalMethods()
            .filter(method -> method.getAccessesToSelf().isEmpty())
            .map(JavaMethod::getFullName)
            .sorted()
            .toList());
  }

  @Test
  void anInternalClassIsPublicOnlyIfAnotherPackageUsesIt() {
    List<String> needlessly =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && isWrittenByHand(type) && isPublic(type))
            .filter(
                type ->
                    !EXPORTED.contains(type.getPackageName())
                        && type.tryGetMethod("main", String[].class).isEmpty())
            .filter(
                type ->
                    type.getDirectDependenciesToSelf().stream()
                        .allMatch(
                            use ->
                                use.getOriginClass().getPackage().equals(type.getPackage())
                                    && !isPublic(use.getOriginClass())))
            .map(JavaClass::getName)
            .sorted()
            .toList();
    assertEquals(List.of(), needlessly);
  }

  /** Leaves out those that the compiler writes, and those that are called by way of a supertype. */
  private static Stream<JavaMethod> internalMethods() {
    return CLASSES.stream()
        .filter(ArchitectureTest::isWrittenByHand)
        .flatMap(type -> type.getMethods().stream())
        .filter(
            method -> !EXPORTED.contains(method.getOwner().getPackageName()) || !isPublic(method))
        .filter(method -> !method.getName().matches("main|values|valueOf|.*\\$.*"))
        .filter(
            method ->
                !method.getOwner().isRecord()
                    || method.getOwner().tryGetField(method.getName()).isEmpty())
        .filter(method -> !overrides(method));
  }

  private static boolean overrides(JavaMethod method) {
    JavaClass owner = method.getOwner();
    return Stream.concat(
            owner.getAllRawSuperclasses().stream(), owner.getAllRawInterfaces().stream())
        .flatMap(type -> type.getMethods().stream())
        .anyMatch(
            inherited ->
                inherited.getName().equals(method.getName())
                    && inherited.getParameters().size() == method.getParameters().size());
  }

  private static boolean isWrittenByHand(JavaClass type) {
    return !type.getName()
        .matches("dev.markup.read.[a-z]+(.syntax)?\\.(\\w+Parser|MarkupTokens).*");
  }

  private static boolean isPublic(HasModifiers declared) {
    return declared.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static boolean showsInternalType(JavaCodeUnit member) {
    return member.getAllInvolvedRawTypes().stream()
        .map(JavaClass::getPackageName)
        .anyMatch(name -> !name.matches("javax?\\..*") && !EXPORTED.contains(name));
  }
}
