package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a copy of the launcher with stubs for Maven and Java that report how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest extends TempFolderFixture {
  private static final String ROOT = "my project/";

  @BeforeEach
  void createCheckout() throws IOException {
    script(ROOT + "markup", Files.readString(Path.of("markup")));
    write(ROOT + "src/dist/lib/launch.sh", Files.readString(Path.of("src/dist/lib/launch.sh")));
    for (String source : List.of("pom.xml", "grammar/A.g4", "src/main/A.java")) {
      write(ROOT + source, "");
    }
    script("jdk/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"; cat\n");
    script(
        "bin/mvn",
        """
        #!/bin/sh
        echo noise; cat; echo built >>builds; sleep 0.2
        mkdir -p 'my project/target/lib'; cd 'my project/target'
        touch markup.jar lib/antlr4-runtime.jar lib/commons-io.jar lib/tomlj.jar lib/jackson-core.jar
        """);
    Files.createSymbolicLink(at("link"), Path.of(ROOT, "markup"));
  }

  @Test
  void itBuildsQuietlyAndPassesEverythingOn() throws Exception {
    Run run = Run.of(start("echo input | ./link 'a b' '*'", Map.of("JAVA_OPTS", "-Da=1 *")));
    String root = at(ROOT).toRealPath().toString();
    assertTrue(run.out().contains("\n-Da=1\n*\n-cp\n" + root + "/target/markup.jar:"), run.out());
    assertTrue(
        run.out()
            .endsWith(":" + root + "/target/lib/tomlj.jar\ndev.markup.cli.Main\na b\n*\ninput\n"),
        run.out());
    assertEquals(
        List.of(0, "", false), List.of(run.status(), run.err(), run.out().contains("noise")));
  }

  @Test
  void itBuildsOnceUntilASourceChanges() throws Exception {
    assertEquals(0, Run.of(start("./link & ./link & ./link; wait; ./link", Map.of())).status());
    assertEquals("built\n", read("builds"));
    Files.setLastModifiedTime(at(ROOT + "target/markup.jar"), FileTime.fromMillis(0));
    Run.of(start("./link", Map.of()));
    assertEquals("built\nbuilt\n", read("builds"));
  }

  @Test
  void aGrammarCanBeTriedWithNoBuildEvenAfterOneHasFailed() throws Exception {
    Run.of(start("./link", Map.of()));
    Files.setLastModifiedTime(at(ROOT + "grammar/A.g4"), FileTime.fromMillis(Long.MAX_VALUE >> 21));
    String error = "error(56): A.g4:7:6: undefined\n";
    assertEquals(2, failWith("[WARNING] warning(154): A.g4:3:0: odd\n[ERROR] " + error).status());
    Run refused = Run.of(start("./link grammar check", Map.of()));
    assertEquals(1, refused.status());
    assertTrue(
        refused.err().startsWith(error + failure(": ANTLR refuses the grammar")), refused.err());
    assertEquals(0, Run.of(start("./link grammar check --grammar A.g4", Map.of())).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a:b", "wow!"})
  void aPathThatJavaCannotLoadFromIsNamedAsTheCause(String name) throws Exception {
    Files.move(at(ROOT), at(name));
    Run run = Run.of(start("'./" + name + "/markup'", Map.of()));
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("markup: Java cannot load from"), run.err());
  }

  @Test
  void javaGetsAUtf8LocaleInPlaceOfAMissingOne() throws Exception {
    script("jdk/bin/java", "#!/bin/sh\necho $LC_ALL\n");
    assertEquals("C.UTF-8\n", Run.of(start("./link", Map.of("LC_ALL", "xx_XX.UTF-8"))).out());
  }

  @Test
  void theLockOfADeadBuildIsTakenOver() throws Exception {
    String lock = "mkdir 'my project/target'; sh -c 'ln -s $$ \"my project/target/launcher.lock\"'";
    Run run = Run.of(start(lock + "; ./link", Map.of()));
    assertEquals(0, run.status(), run.err());
    assertEquals("built\n", read("builds"));
  }

  @Test
  void aFailedBuildShowsTheCompilersErrorsOnceAndBlamesNothingElse() throws Exception {
    String errors = "[ERROR] /a/A.java:[1,41] cannot find symbol\n  symbol:   variable nope\n";
    String log =
        "[WARNING] warning(154): A.g4:3:0: rule a contains an optional block\n  detail\n"
            + "[ERROR] COMPILATION ERROR : \n[INFO] ---\n"
            + errors
            + "[INFO] BUILD FAILURE\n[ERROR] Failed to execute goal\n"
            + errors;
    assertEquals(new Run(2, "", errors + failure("")), failWith(log));
  }

  @Test
  void aFailedBuildShowsTheFirstErrorsOrElseTheEndOfTheLog() throws Exception {
    String error = "[ERROR] /a/A.java:[1,1] ';' expected\n";
    assertEquals(error.repeat(5) + failure(""), failWith(error.repeat(9)).err());
    assertEquals("Killed\n" + failure(""), failWith("Killed\n").err());
  }

  @ParameterizedTest
  @CsvSource({
    "No compiler is provided in this environment., true",
    "Fatal error compiling: error: release version 17 not supported, true",
    "Fatal error compiling: invalid flag: --release, true",
    "java.lang.UnsupportedClassVersionError: org/antlr/v4/Tool, true",
    "The JAVA_HOME environment variable is not defined correctly, true",
    "Could not resolve dependencies, false"
  })
  void theJdkIsBlamedOnlyIfItIsTheCause(String cause, boolean isJdk) throws Exception {
    String error = "[ERROR] " + cause + "\n";
    String log = "[INFO] BUILD FAILURE\n" + error + "[ERROR] \n[ERROR] To see the full stack\n";
    assertEquals(error + failure(isJdk ? ": it needs a JDK 17 or newer" : ""), failWith(log).err());
  }

  @Test
  void aMissingJavaIsExplained() throws Exception {
    Run noJava = Run.of(start("./link", Map.of("JAVA_HOME", "/nowhere")));
    assertEquals(2, noJava.status());
    assertTrue(noJava.err().startsWith("markup: cannot find /nowhere/bin/java"), noJava.err());
  }

  @Test
  void theArchiveIsMadeOnceUntilTheJarsOrJavaChange() throws Exception {
    useAJavaThatDumps("echo classes >\"${3#*=}\"");
    assertEquals(new Run(0, "shares\nshares\n", ""), Run.of(start("./link; ./link", Map.of())));
    assertEquals("made\n", read("dumps"));
    for (String changed : List.of("jdk/bin/java", ROOT + "target/lib/tomlj.jar", archive())) {
      // An older date counts too: a package keeps that of its build.
      Files.setLastModifiedTime(at(changed), FileTime.fromMillis(0));
      assertEquals(new Run(0, "shares\n", ""), Run.of(start("./link", Map.of())));
    }
    assertEquals("made\n".repeat(4), read("dumps"));
  }

  @Test
  void anotherBuildWithTheSameDatesGetsAnArchiveOfItsOwn() throws Exception {
    useAJavaThatDumps("echo classes >\"${3#*=}\"");
    Run.of(start("./link", Map.of()));
    FileTime date = Files.getLastModifiedTime(at(ROOT + "target/markup.jar"));
    Files.setLastModifiedTime(write(ROOT + "target/markup.jar", "other"), date);
    assertEquals("shares\nshares\n", Run.of(start("./link; ./link", Map.of())).out());
    assertEquals("made\nmade\n", read("dumps"));
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, 2", "11.0.22, 2", "16, 2", "17.0.15, 0", "25, 0", "100.1, 0"})
  void aJavaThatIsTooOldIsNamedAsTheCause(String version, int status) throws Exception {
    script(
        "jdk/bin/java",
        "#!/bin/sh\n[ $1 != -version ] || echo 'openjdk version \"" + version + "\"' >&2\n");
    Run run = Run.of(start("./link", Map.of()));
    assertEquals(status, run.status());
    assertEquals(status != 0, run.err().contains("is older than Java 17"), run.err());
  }

  @Test
  void aRunDoesNotWaitForAnArchiveThatAnotherIsMaking() throws Exception {
    useAJavaThatDumps("./link >meanwhile 2>&1; echo classes >\"${3#*=}\"");
    assertEquals(new Run(0, "shares\n", ""), Run.of(start("./link", Map.of())));
    assertEquals(List.of("plain\n", "made\n"), List.of(read("meanwhile"), read("dumps")));
  }

  @Test
  void aTruncatedArchiveIsRebuilt() throws Exception {
    useAJavaThatDumps(
        "[ -e killed ] || { touch killed; kill -9 $PPID; exit; }; echo classes >\"${3#*=}\"");
    assertEquals("plain\nshares\n", Run.of(start("./link; ./link", Map.of())).out());
    assertTrue(files().stream().noneMatch(file -> file.contains("draft")), "a draft is left");
  }

  @Test
  void aJavaThatMakesNoArchiveIsAskedOnceADay() throws Exception {
    useAJavaThatDumps("echo noise; echo noise >&2; exit 1");
    assertEquals(new Run(0, "plain\nplain\n", ""), Run.of(start("./link; ./link", Map.of())));
    assertEquals("made\n", read("dumps"));
    for (String file : List.of(archive(), archive() + ".stamp")) {
      Files.setLastModifiedTime(at(file), FileTime.fromMillis(0));
    }
    Run.of(start("./link", Map.of()));
    assertEquals("made\nmade\n", read("dumps"));
  }

  @Test
  void anUnwritableCacheIsSkipped() throws Exception {
    useAJavaThatDumps("exit 1");
    write("cache", "a file, in which not even root can make a folder");
    assertEquals(
        new Run(0, "plain\nplain\n", ""),
        Run.of(start("./link; XDG_CACHE_HOME= HOME= ./link", Map.of())));
    assertFalse(Files.exists(at("dumps")));
  }

  @Test
  void aRelativeCacheIsIgnored() throws Exception {
    useAJavaThatDumps("echo classes >\"${3#*=}\"");
    String script = "export XDG_CACHE_HOME=relative; HOME=relative ./link; HOME=$PWD/home ./link";
    assertEquals(new Run(0, "plain\nshares\n", ""), Run.of(start(script, Map.of())));
    assertTrue(archive().startsWith("home/.cache/markup/"), archive());
    assertFalse(Files.exists(at("relative")));
  }

  @ParameterizedTest
  @CsvSource({
    "'', reads writes",
    "<&-, writes",
    ">&-, reads",
    "2>&-, reads writes",
    "<&- >&- 2>&-, ''"
  })
  void aClosedStreamReachesJavaOpenButUnusable(String closing, String works) throws Exception {
    script(
        "jdk/bin/java",
        """
        #!/bin/sh
        true 3<&0 4>&1 5>&2 || exit 9
        ! cat || works="$works reads"
        ! echo || works="$works writes"
        echo $works >works
        """);
    for (String shell : List.of("sh", "bash --posix")) {
      assertEquals(0, Run.of(start(shell + " ./link " + closing, Map.of())).status(), shell);
      assertEquals(works + "\n", read("works"), shell);
    }
  }

  private Run failWith(String log) throws Exception {
    write("log", log);
    script("bin/mvn", "#!/bin/sh\ncat log; exit 1\n");
    return Run.of(start("./link", Map.of()));
  }

  private String failure(String cause) throws IOException {
    Path log = at(ROOT).toRealPath().resolve("target/launcher.log");
    return "markup: the build failed" + cause + "; see " + log + "\n";
  }

  private String archive() throws IOException {
    return files().stream().filter(file -> file.endsWith(".jsa")).findFirst().orElseThrow();
  }

  /** The stub runs a script to dump, and otherwise reports whether it got an archive. */
  private void useAJavaThatDumps(String dump) throws IOException {
    script(
        "jdk/bin/java",
        """
        #!/bin/sh
        case $* in
          *CdsTrainingRun* | -version) ;;
          -Xshare:dump*) echo made >>dumps; %s ;;
          *SharedArchiveFile*) echo shares ;;
          *) echo plain ;;
        esac
        """
            .formatted(dump));
  }

  private void script(String name, String content) throws IOException {
    assertTrue(write(name, content).toFile().setExecutable(true));
  }

  private Process start(String script, Map<String, String> variables) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    shell.environment().put("PATH", at("bin") + ":" + System.getenv("PATH"));
    shell.environment().put("JAVA_HOME", at("jdk").toString());
    shell.environment().put("XDG_CACHE_HOME", at("cache").toString());
    shell.environment().putAll(variables);
    return shell.start();
  }
}
