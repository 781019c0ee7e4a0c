package dev.markup.formats;

import dev.markup.io.Library;
import java.util.List;

/** A row of the table in {@link Formats}. */
public sealed interface Format permits InputFormat, OutputFormat {
  /** Returns the name that users give. */
  String name();

  /** Returns the extensions of its files, without the dot, the usual one first. */
  List<String> extensions();

  /** Returns the optional dependencies that it needs. */
  List<Library> libraries();
}
