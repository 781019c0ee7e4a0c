package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.markup.ArchitectureTest;
import dev.markup.diagnostic.Code;
import dev.markup.flags.Flag;
import dev.markup.formats.Formats;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Everything that programs and scripts may rely on is in one list, so it cannot change by accident.
 */
class PromisesTest {
  private static final Path PROMISED = Path.of("src/test/resources/promised.txt");

  @Test
  void thePublicInterfaceMatchesThePromisedList() throws IOException {
    List<String> offered = Stream.concat(commandLine(), api()).sorted().toList();
    Files.write(Path.of("target/offered.txt"), offered);
    List<String> promised = Files.readAllLines(PROMISED);
    assertEquals(List.of(), missing(promised, offered), "users rely on these, so they must stay");
    assertEquals(
        List.of(),
        missing(offered, promised),
        "hide these, or promise them for good in " + PROMISED);
  }

  private static List<String> missing(List<String> wanted, List<String> among) {
    return wanted.stream().filter(line -> !among.contains(line)).toList();
  }

  private static Stream<String> commandLine() {
    return Stream.of(
            usageOf("markup", new ConvertCommand()),
            Stream.of(Subcommand.values())
                .flatMap(one -> usageOf("markup " + one.commandName(), one.create())),
            Formats.INPUT.extensions().stream().map(extension -> "input ." + extension),
            Formats.OUTPUT.extensions().stream().map(extension -> "output ." + extension),
            Stream.of(Code.values()).map(code -> "code " + code.id() + " " + code.severity().id()))
        .flatMap(lines -> lines);
  }

  private static Stream<String> usageOf(String name, Command command) {
    return Stream.concat(
            command.flags().stream().flatMap(PromisesTest::usageOf), command.tools().stream())
        .map(word -> name + " " + word);
  }

  private static Stream<String> usageOf(Flag flag) {
    return Stream.concat(
        flag.names().stream().map(name -> flag.takesValue() ? name + " VALUE" : name),
        flag.choices().stream().map(choice -> flag.name() + " " + choice));
  }

  private static Stream<String> api() throws IOException {
    Set<String> exported = ArchitectureTest.exportedPackages();
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.markup")
            .stream()
            .filter(type -> exported.contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(PromisesTest::signaturesOf)
            .map(line -> line.replaceAll("\\b(java|dev)(\\.[a-z]+)*\\.(?=[A-Z])", ""));
  }

  /** The slashes in the type's own name keep it from being shortened. */
  private static Stream<String> signaturesOf(Class<?> type) {
    Stream<String> methods =
        Stream.<Executable>concat(
                Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .map(Executable::toGenericString);
    Stream<String> fields = Stream.of(type.getFields()).map(Field::toGenericString);
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(one -> "is " + one.getTypeName());
    Stream<String> permitted =
        Stream.ofNullable(type.getPermittedSubclasses())
            .map(all -> "permits " + Stream.of(all).map(Class::getSimpleName).toList());
    return Stream.of(
            Stream.of(type.isInterface() ? "interface" : "class"),
            supertypes,
            permitted,
            fields,
            methods)
        .flatMap(lines -> lines)
        .map(
            line ->
                type.getName().replace('.', '/')
                    + ": "
                    + line.replace("public ", "").replace(type.getName() + ".", ""));
  }
}
