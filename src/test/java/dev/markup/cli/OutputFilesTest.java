package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.markup.Markup;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outputs that are links, are on a full device, or belong to someone else. */
@EnabledOnOs(OS.LINUX)
class OutputFilesTest extends TempFolderFixture {
  private static final String LOOP =
      ": error: cannot write it: it leads into a loop of symbolic links [cannot-write]\n";
  private static final Element TREE = Markup.reader().readString("a", "a").tree();

  @ParameterizedTest
  @CsvSource({"x, x", "y, x", "x/below, x", "x/x/x, x", "x, x/a.xml", "y/z, x/z/a.xml"})
  void aLoopOfLinksIsAnErrorAndStaysAsItIs(String target, String output) throws IOException {
    link("x", target);
    link("y", "x");
    assertEquals(
        new Run(2, "", at(output) + LOOP), Run.markup(write("a.txt", "a"), "-o", at(output)));
    assertEquals(
        new Run(2, "", at(output + "/a.xml") + LOOP), Run.markup(at("a.txt"), "-d", at(output)));
    assertThrows(FileSystemLoopException.class, () -> Markup.writer("xml").write(TREE, at(output)));
    assertEquals(Path.of(target), Files.readSymbolicLink(at("x")));
    assertEquals(List.of("a.txt"), files());
  }

  @Test
  void anInputOrAnImageInALoopOfLinksCannotBeRead() throws IOException {
    link("x", "x/below");
    Run input = Run.markup("check", at("x"));
    assertEquals(2, input.status());
    assertTrue(input.err().matches(".*symbolic link.*\\[cannot-read]\n"), input.err());
    Run image = Run.markup("check", write("a.txt", "\\img{x}"));
    assertTrue(image.err().matches("(?s).*a.txt:1:1: [^\n]*symbolic link.*"), image.err());
  }

  @Test
  void linksToAFileThatIsNotThereYetAreFollowed() throws IOException {
    Files.createDirectory(at("real"));
    link("folder", "real");
    link("second", "folder/a.xml");
    link("first", "second");
    assertEquals(new Run(0, "", ""), Run.piping("a", "-o", at("first")));
    assertEquals("<body><p>a</p></body>\n", read("real/a.xml"));
  }

  @Test
  void aFullDiskIsOneErrorThatHidesNoOther() throws IOException {
    for (String name : List.of("a", "b", "c", "d", "e")) {
      write("in/" + name + ".txt", name);
    }
    link("out/a.xml", "a.xml");
    link("out/b.xml", "/dev/full");
    link("out/c.xml", "c.xml");
    Run run = Run.markup(at("in"), "-d", at("out"));
    List<String> lines = run.err().lines().toList();
    assertEquals(List.of(2, 3), List.of(run.status(), lines.size()), run.err());
    assertTrue(run.err().startsWith(at("out/a.xml") + LOOP + at("out/c.xml") + LOOP), run.err());
    assertTrue(lines.get(2).startsWith(at("out/b.xml") + ": error: cannot write it: "), run.err());
    assertEquals("<body><p>e</p></body>\n", read("out/e.xml"));
  }

  @Test
  void aReplacedFileKeepsItsOwnerGroupAndPermissions() throws IOException {
    Path file = write("a.markup", "a\nb");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    try {
      Files.setAttribute(file, "unix:gid", 4321);
      Files.setAttribute(file, "unix:uid", 1234);
    } catch (FileSystemException e) {
      abort("only root can give a file away");
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    assertEquals(new Run(0, "", ""), Run.markup("fmt", file));
    assertEquals("a b\n", read("a.markup"));
    assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
    Markup.writer("xml").write(TREE, file);
    assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
  }

  private void link(String name, String target) throws IOException {
    Files.createDirectories(at(name).getParent());
    Files.createSymbolicLink(at(name), Path.of(target));
  }
}
