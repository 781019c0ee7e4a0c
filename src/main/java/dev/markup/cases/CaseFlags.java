package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.read.Wording;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags of {@code NAME.options}: those of the command that bear on a tree or a diagnostic. */
final class CaseFlags {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");

  @Option(names = {"-f", "--from"})
  private @Nullable String from;

  @Option(names = {"-t", "--to"})
  private @Nullable String to;

  @Option(names = "--pretty")
  private boolean pretty;

  @Option(names = "--positions")
  private boolean positions;

  @Option(names = "--strict")
  private boolean strict;

  @Option(names = "--ignore-layout")
  private boolean ignoresLayout;

  /** A case is always compared with the recovered tree, so this changes nothing. */
  @Option(names = "--recover")
  boolean recover;

  @Mixin private ReadFlags readFlags = new ReadFlags();

  static Settings read(Path file, Settings base) throws IOException, BadCaseException {
    String[] words =
        Rows.of(file).content().stream()
            .flatMap(row -> WORD.matcher(row).results())
            .map(word -> word.group().replaceAll("[\"']", ""))
            .toArray(String[]::new);
    CaseFlags flags = new CaseFlags();
    try {
      new CommandLine(flags)
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(words);
      return flags.appliedTo(base);
    } catch (ParameterException | IllegalArgumentException e) {
      String message = "these options cannot be used: " + Wording.asClause(e.getMessage());
      throw new BadCaseException(
          Diagnostic.of(Code.BAD_CASE, message, "", Range.ofFile(file.toString())));
    }
  }

  private Settings appliedTo(Settings base) {
    if (to != null && !Case.TREES.contains(to)) {
      throw new IllegalArgumentException("a case's tree is xml or json, not " + to);
    }
    return new Settings(
        readFlags.appliedTo(base.reading()),
        base.writing().withPretty(pretty).withPositions(positions),
        Optional.ofNullable(from).map(Formats.INPUT::named),
        to == null ? base.newTreeFormat() : to,
        strict || base.isStrict(),
        ignoresLayout || base.ignoresLayout());
  }
}
