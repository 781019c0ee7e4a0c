package dev.markup.benchmark;

import dev.markup.cli.LspClient;
import java.util.List;

/** Times the language server, from a keystroke to its diagnostics. */
final class Typing {
  private static final String CHAPTER = "15.markup";

  private Typing() {}

  static void measure() throws Exception {
    ChapterFiles.write();
    try (ServerProcess server = new ServerProcess(ServerProcess.command("./markup lsp").start());
        LspClient editor =
            new LspClient(
                ChapterFiles.FOLDER,
                server.process().getInputStream(),
                server.process().getOutputStream())) {
      editor.open(CHAPTER, editor.text(CHAPTER));
      int at = editor.text(CHAPTER).indexOf("held on");
      Stopwatch.Work keystroke =
          () -> {
            boolean isTyped = editor.text(CHAPTER).charAt(at) == '}';
            editor.edit(CHAPTER, at, isTyped ? at + 1 : at, isTyped ? "" : "}").get();
          };
      double[] times =
          Stopwatch.medians(
              21,
              keystroke,
              () ->
                  Commands.require(
                      List.of(
                          "./markup", "check", "--config", ChapterFiles.FOLDER + "/markup.toml")));
      Table.cost(
          "From a keystroke to its diagnostics, to markup check",
          SampleBook.PROSE,
          times[0],
          times[1],
          0.1);
      server.measureMemory("markup lsp", 10_000, keystroke);
    }
  }
}
