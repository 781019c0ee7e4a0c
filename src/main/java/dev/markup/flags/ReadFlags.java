package dev.markup.flags;

import dev.markup.options.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;

/** The flags that set {@link ReadOptions}. */
public final class ReadFlags {
  private static final Flag ENCODING =
      Flag.withValue(
          "--encoding",
          "NAME",
          "The input's encoding, if it has no byte-order mark. Default: UTF-8.");

  private static final Flag SUBDOCS =
      Flag.withValue("--subdocs", "A,B", "The tags that contain blocks. Default: note,comment.");

  private static final Flag NO_LINKS = Flag.toggle("--no-links", "Read [ and ] as text.");

  private static final Flag NO_EXTENSIONS =
      Flag.toggle(
          "--no-extensions",
          "Read the 2010 language: no % terms, ## sections, dividers or \\tag<...>.");

  private static final Flag BACKTICKS = Flag.toggle("--backticks", "Read `text` as code.");

  private static final Flag EDITION =
      Flag.withValue(
              "--edition",
              "N",
              "2 adds backticks, fences, tables, maths and attributes. Default: 1.")
          .withChoices(List.of("1", "2"));

  /** Whoever takes these flags loads this one's file, and reports its errors. */
  public static final Flag GRAMMAR =
      Flag.withValue(
          "--grammar",
          "FILE.g4",
          "Read with this parser grammar, and the tokens grammar beside it.");

  public static final Flag UNTRUSTED =
      Flag.toggle(
          "--untrusted",
          "For text from anyone: read no other file, write safe HTML, and use small limits.");

  public static final List<Flag> ALL =
      Flag.concat(
          List.of(
              EDITION, GRAMMAR, ENCODING, SUBDOCS, NO_LINKS, NO_EXTENSIONS, BACKTICKS, UNTRUSTED),
          LimitFlags.ALL);

  private ReadFlags() {}

  /**
   * Returns options with the given flags applied.
   *
   * @throws IllegalArgumentException if a flag's value is invalid
   */
  public static ReadOptions apply(Arguments arguments, ReadOptions configured) {
    ReadOptions base = arguments.has(UNTRUSTED) ? configured.asUntrusted() : configured;
    ReadOptions options =
        base.withLinks(base.links() && !arguments.has(NO_LINKS))
            .withExtensions(base.extensions() && !arguments.has(NO_EXTENSIONS))
            .withBackticks(base.backticks() || arguments.has(BACKTICKS))
            .withEdition(arguments.number(EDITION, base.edition()))
            .withLimits(LimitFlags.apply(arguments, base.limits()));
    if (arguments.has(SUBDOCS)) {
      options =
          options.withSubdocuments(
              List.of(String.join(",", arguments.values(SUBDOCS)).split("[,\\s]+")));
    }
    String encoding = arguments.value(ENCODING);
    return encoding == null ? options : options.withEncoding(charset(encoding));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "there is no encoding '" + name + "'; try utf-8, utf-16le, windows-1252 or iso-8859-1",
          e);
    }
  }
}
