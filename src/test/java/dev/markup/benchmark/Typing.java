package dev.markup.benchmark;

import dev.markup.cli.LspClient;

/** Times the language server, from a keystroke to its diagnostics. */
final class Typing {
  private static final String CHAPTER = ChapterFiles.EDITED + ".markup";

  private Typing() {}

  static void measure() throws Exception {
    ChapterFiles.write();
    try (ServerProcess server =
            new ServerProcess(Processes.builder(Commands.markup() + "lsp").start());
        LspClient editor =
            new LspClient(
                ChapterFiles.FOLDER,
                server.process().getInputStream(),
                server.process().getOutputStream())) {
      editor.open(CHAPTER, editor.text(CHAPTER));
      int at = editor.text(CHAPTER).indexOf(". ") + 1;
      Stopwatch.Work keystroke =
          () -> {
            boolean isTyped = editor.text(CHAPTER).charAt(at) == '}';
            editor.edit(CHAPTER, at, isTyped ? at + 1 : at, isTyped ? "" : "}").get();
          };
      double[] times =
          Stopwatch.medians(
              21, keystroke, Processes.command(Commands.markup() + "check " + ChapterFiles.CONFIG));
      Table.cost("From a keystroke to its diagnostics, to `markup check`", 0.1, times[0], times[1]);
      server.measureMemory("`markup lsp`", 2000, keystroke);
    }
  }
}
