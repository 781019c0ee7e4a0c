package dev.markup.cli;

import dev.markup.cli.terminal.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the common commands on small samples, so that the launcher can record which classes belong
 * in its class-data archive. The argument is an empty working folder.
 */
public final class CdsTrainingRun {
  private static final Map<String, String> SAMPLES =
      Map.of(
          "a.markup",
              "* A\n\nb \\i{c\nd}\\note{e} [f|g] [A] \\h{i’}\n\n  - j\n\n  # k\n\n  l\n\n   m\n\n[g] <https://example.org>\n",
          "b.md",
              "# A\n\nb *c*[^1] [d][e] `f` [g](#a)\n\n- h\n\n> i\n\n    <j\n\n[e]: https://example.org\n[^1]: k\n",
          "c.mess", "# A\n**b** ''c''(https://example.org)\n\n1. d\n\n| e\n\n::\nf\n::\n",
          "d.structured", "\\h1: A\n\nb \\link[href=\"https://example.org\"]{c}\n\n\\pre!\n  d\n",
          "e.markup", "\\i{a\n",
          "f.markup",
              "-*- edition: 2; -*-\n\n* A \\label{a}\n\n\"Hyphenation\" \\b{b} \\ref{a} `c`\n\n| d |\n",
          "markup.toml", "title = \"A\"\n");

  private CdsTrainingRun() {}

  /** The launcher removes the files afterwards. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
      Files.writeString(folder.resolve(sample.getKey()), sample.getValue());
    }
    Console console = Console.ofProcess();
    for (String format : List.of("xml", "json", "markup", "html", "epub", "latex", "rtf")) {
      Main.run(console, folder.toString(), "-t", format, "-d", folder.resolve(".out").toString());
    }
    Main.run(
        console,
        folder.toString(),
        "-f",
        "gfm",
        "-t",
        "html",
        "-d",
        folder.resolve(".out").toString());
    Main.run(
        console,
        folder.resolve("f.markup").toString(),
        folder.resolve("a.markup").toString(),
        "--toc",
        "-o",
        folder.resolve(".out/a.pdf").toString());
    Main.run(console, "check", folder.toString());
    Main.run(console, "fmt", "--check", folder.toString());
    Main.main(new String[] {folder.resolve("a.markup").toString(), "-t", "html", "--fragment"});
  }
}
