package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cli.files.Output;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.workbench.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes the built-in grammars of some languages to a folder. It replaces no edited file. */
public record GrammarExport(List<InputFormat> languages, Path folder) implements Job {
  @Override
  public void run(JobContext context) {
    List<Path> files =
        languages.stream()
            .flatMap(format -> Language.readerOf(format).parser().grammar().builtInFiles().stream())
            .map(folder::resolve)
            .toList();
    try {
      for (Path file : files) {
        if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), contentOf(file))) {
          IOException reason = new IOException("it is there, and differs from the built-in one");
          context.fail(SystemErrors.cannotWrite(file.toString(), reason));
        }
      }
    } catch (IOException e) {
      context.fail(SystemErrors.cannotReadUnder(folder, e));
    }
    if (context.status() == ExitStatus.SUCCESS
        && files.stream()
            .allMatch(
                file -> context.write(new Output(file.toString(), file, true), contentOf(file)))) {
      context.print(files.stream().map(Path::toString).toList());
    }
  }

  private static byte[] contentOf(Path file) {
    return CompiledGrammar.builtInText(String.valueOf(file.getFileName())).getBytes(UTF_8);
  }
}
