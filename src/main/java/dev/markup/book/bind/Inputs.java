package dev.markup.book.bind;

import java.util.HashMap;
import java.util.Map;

/** Knows which input each file belongs to, since names are looked for there before elsewhere. */
final class Inputs {
  private final Map<String, String> byIncludedFile = new HashMap<>();

  void include(String file, String includer) {
    byIncludedFile.put(file, of(includer));
  }

  /** Returns the input that a file is, or was first included by. */
  String of(String file) {
    return byIncludedFile.getOrDefault(file, file);
  }
}
