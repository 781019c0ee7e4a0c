package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.Programs;
import dev.markup.flags.Flag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagingTest extends TempFolderFixture {
  @BeforeEach
  void writeTheFiles() throws IOException {
    Packaging.main(new String[] {folder.toString()});
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ch                     | check chapter.txt
          a.txt ch               | ''
          --no                   | --no-links --no-extensions
          -t l                   | latex
          -f mark                | markup markless markdown-extra
          --to = ht              | html
          --to=ht                | --to=html
          --paper =              | a4 a5 b5 letter legal
          -o ch                  | ''
          fmt --ch               | --check
          a.txt test --up        | ''
          test --up              | --update
          grammar t              | tokens tree
          grammar check --gr     | --grammar
          grammar tree t         | ''
          grammar tree --from x  | ''
          """)
  void bashOffersWhatFits(String line, String offers) throws Exception {
    write("chapter.txt", "");
    String script =
        ". share/bash-completion/completions/markup; COMP_WORDS=(markup %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _markup; echo \"${COMPREPLY[*]}\"";
    assertEquals(
        new Run(0, offers + "\n", ""),
        Run.of(
            new ProcessBuilder("bash", "-c", script.formatted(line))
                .directory(folder.toFile())
                .start()));
  }

  @Test
  void theManPageShowsEveryFlagAsItIsTyped() throws Exception {
    Programs.require("groff");
    Run page =
        Run.of(
            new ProcessBuilder(
                    "groff",
                    "-man",
                    "-ww",
                    "-Tascii",
                    "-P-cbou",
                    at("share/man/man1/markup.1").toString())
                .start());
    assertEquals(List.of(0, ""), List.of(page.status(), page.err()));
    assertTrue(page.out().contains("\\tag<...>"), page.out());
    List<Command> commands = new ArrayList<>(List.of(new ConvertCommand()));
    Stream.of(Subcommand.values()).map(Subcommand::create).forEach(commands::add);
    for (Command command : commands) {
      for (Flag flag : command.flags()) {
        assertTrue(page.out().contains(String.join(", ", flag.names())), flag.name());
      }
    }
  }
}
