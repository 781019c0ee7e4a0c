package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.markup.ArchitectureTest;
import dev.markup.Markup;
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
 * What programs and scripts may rely on stands in one list, so that no change to it is an accident.
 */
class PromisesTest {
  private static final Path PROMISED = Path.of("src/test/resources/promised.txt");

  @Test
  void allThatIsPromisedIsOfferedAndNoMore() throws IOException {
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
                .flatMap(one -> usageOf("markup " + one.word(), one.create())),
            Markup.inputFormats().stream().map(name -> "markup --from " + name),
            Markup.outputFormats().stream().map(name -> "markup --to " + name))
        .flatMap(lines -> lines);
  }

  private static Stream<String> usageOf(String name, Command command) {
    Stream<String> flags =
        command.flags().stream()
            .flatMap(
                flag -> flag.names().stream().map(one -> flag.takesValue() ? one + " VALUE" : one));
    return Stream.concat(flags, command.tools().stream()).map(word -> name + " " + word);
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

  /** Each line starts with the type's full name, in a form that is not shortened. */
  private static Stream<String> signaturesOf(Class<?> type) {
    Stream<String> methods =
        Stream.<Executable>concat(
                Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .map(Executable::toGenericString);
    Stream<String> fields = Stream.of(type.getFields()).map(Field::toGenericString);
    Stream<String> supertypes =
        Stream.of(type.getGenericInterfaces()).map(one -> "is " + one.getTypeName());
    return Stream.of(Stream.of("type"), supertypes, fields, methods)
        .flatMap(lines -> lines)
        .map(
            line ->
                type.getName().replace('.', '/')
                    + ": "
                    + line.replace("public ", "").replace(type.getName() + ".", ""));
  }
}
