package dev.markup.flags;

import dev.markup.options.Limits;
import java.util.List;

/** The flags that change the limits. */
final class LimitFlags {
  private static final Flag MAX_DEPTH =
      Flag.withValue("--max-depth", "N", "How deep sections and tags may nest. Default: 100.");

  private static final Flag MAX_BLOCK_SIZE =
      Flag.withValue(
          "--max-block-size", "SIZE", "The maximum size of a top-level block. Default: 64M.");

  private static final Flag MAX_DOCUMENT_SIZE =
      Flag.withValue(
          "--max-document-size",
          "SIZE",
          "The maximum size of a document held in memory. Default: 256M.");

  private static final Flag MAX_DIAGNOSTICS =
      Flag.withValue(
          "--max-diagnostics", "N", "How many problems to show for a file. Default: 100.");

  private static final Flag MAX_INCLUDE_DEPTH =
      Flag.withValue("--max-include-depth", "N", "How deep includes may nest. Default: 16.");

  static final List<Flag> ALL =
      List.of(MAX_DEPTH, MAX_BLOCK_SIZE, MAX_DOCUMENT_SIZE, MAX_DIAGNOSTICS, MAX_INCLUDE_DEPTH);

  private LimitFlags() {}

  static Limits apply(Arguments arguments, Limits base) {
    return base.withMaxDepth(arguments.number(MAX_DEPTH, base.maxDepth()))
        .withMaxBlockSize(arguments.size(MAX_BLOCK_SIZE, base.maxBlockSize()))
        .withMaxDocumentSize(arguments.size(MAX_DOCUMENT_SIZE, base.maxDocumentSize()))
        .withMaxIncludeDepth(arguments.number(MAX_INCLUDE_DEPTH, base.maxIncludeDepth()))
        .withMaxDiagnostics(arguments.number(MAX_DIAGNOSTICS, base.maxDiagnostics()));
  }
}
