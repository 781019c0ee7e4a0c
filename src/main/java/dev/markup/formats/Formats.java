package dev.markup.formats;

import static dev.markup.formats.Library.JACKSON;

import dev.markup.read.json.JsonReader;
import dev.markup.read.markup.MarkupReader;
import dev.markup.read.xml.XmlReader;
import dev.markup.write.NotationWriter;
import dev.markup.write.json.JsonNotation;
import dev.markup.write.markup.MarkupWriter;
import dev.markup.write.sexp.SexpNotation;
import dev.markup.write.xml.XmlNotation;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The table of readers or of writers. Each row names its class inside a lambda, so the class and
 * its libraries are loaded only when the format is used.
 */
public final class Formats<F extends Format> {
  /** All that can be read. The first is the default. */
  public static final Formats<InputFormat> INPUT =
      new Formats<>(
          "input",
          List.of(
              new InputFormat(
                  "markup", List.of("markup", "txt"), List.of(), true, () -> new MarkupReader()),
              new InputFormat("xml", List.of("xml"), List.of(), false, () -> new XmlReader()),
              new InputFormat(
                  "json", List.of("json"), List.of(JACKSON), false, () -> new JsonReader())));

  /** All that can be written. The first is the default. */
  public static final Formats<OutputFormat> OUTPUT =
      new Formats<>(
          "output",
          List.of(
              new OutputFormat(
                  "xml",
                  List.of("xml"),
                  List.of(),
                  true,
                  (options, out) -> new NotationWriter(new XmlNotation(), options, out)),
              new OutputFormat(
                  "json",
                  List.of("json"),
                  List.of(JACKSON),
                  true,
                  (options, out) -> new NotationWriter(new JsonNotation(), options, out)),
              new OutputFormat(
                  "sexp",
                  List.of("sexp", "lisp"),
                  List.of(),
                  true,
                  (options, out) -> new NotationWriter(new SexpNotation(), options, out)),
              new OutputFormat(
                  "markup",
                  List.of("markup"),
                  List.of(),
                  false,
                  (options, out) -> new MarkupWriter(options, out))));

  private final String direction;
  private final List<F> rows;

  private Formats(String direction, List<F> rows) {
    this.direction = direction;
    this.rows = rows;
  }

  /** Returns the format that is used when nothing names one. */
  public F defaultFormat() {
    return rows.get(0);
  }

  /** Returns the names of the formats. */
  public List<String> names() {
    return rows.stream().map(Format::name).toList();
  }

  /** Returns the extensions of all the formats. */
  public List<String> extensions() {
    return rows.stream().flatMap(format -> format.extensions().stream()).toList();
  }

  /**
   * Returns a format that is ready for use.
   *
   * @throws IllegalArgumentException if there is none of that name
   * @throws IllegalStateException if it needs a library that is missing
   */
  public F named(String name) {
    for (F format : rows) {
      if (format.name().equalsIgnoreCase(name)) {
        for (Library library : format.libraries()) {
          library.require("the format " + name);
        }
        return format;
      }
    }
    throw new IllegalArgumentException(
        "there is no " + direction + " format '" + name + "'; use " + String.join(", ", names()));
  }

  /** Returns the format that an extension, without its dot and in any case, stands for. */
  public Optional<F> withExtension(String extension) {
    for (F format : rows) {
      if (format.extensions().contains(extension.toLowerCase(Locale.ROOT))) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }
}
