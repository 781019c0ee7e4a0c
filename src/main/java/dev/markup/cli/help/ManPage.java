package dev.markup.cli.help;

import dev.markup.flags.Flag;
import dev.markup.io.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the help of all the commands as one manual page, in roff. */
public final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  public static String text(CommandUsage convert, Map<String, CommandUsage> subcommands) {
    ManPage manual = new ManPage();
    manual
        .request("TH MARKUP 1 \"\" \"markup " + Version.current() + "\"")
        .request("nh")
        .request("ad l");
    manual
        .request("SH NAME")
        .line("markup - turn plain-text prose into books, web pages and trees");
    manual.request("SH SYNOPSIS").preformatted(convert.help().synopsis());
    manual.request("SH DESCRIPTION").describe(convert, List.of());
    subcommands.forEach(
        (name, command) -> {
          manual
              .request("SH MARKUP " + name.toUpperCase(Locale.ROOT))
              .preformatted(command.help().synopsis());
          manual.describe(command, convert.flags());
        });
    return manual.page + Resources.text(ManPage.class, "man-page-end.roff");
  }

  /** Flags that are already documented are only listed by name. */
  private void describe(CommandUsage command, List<Flag> documented) {
    HelpText help = command.help();
    preformatted(help.description());
    if (!help.operand().isEmpty()) {
      entry(help.operand() + "...", help.operandDescription());
    }
    List<String> shared = new ArrayList<>();
    for (Flag flag : command.flags()) {
      if (documented.contains(flag)) {
        shared.add(flag.name());
      } else {
        entry((String.join(", ", flag.names()) + " " + flag.label()).strip(), flag.description());
      }
    }
    if (!shared.isEmpty()) {
      request("PP").line("It also takes " + String.join(", ", shared) + ".");
    }
    preformatted(help.footer());
  }

  private void entry(String term, String description) {
    request("TP").request("B").line(term).line(description);
  }

  private void preformatted(String text) {
    request("PP").request("nf");
    text.lines().forEach(this::line);
    request("fi");
  }

  private ManPage request(String request) {
    page.append('.').append(request).append('\n');
    return this;
  }

  /** The leading zero-width escape stops roff from reading a dot as a request. */
  private ManPage line(String text) {
    page.append("\\&").append(text.replace("\\", "\\e").replace("-", "\\-")).append('\n');
    return this;
  }
}
