package dev.markup.read;

import java.util.Optional;

/** The readers for what a document has inside it. */
public interface ReaderTable {
  /** Returns the reader of an included file, if its extension is that of a document. */
  Optional<TreeReader> forExtension(String extension);

  /** Returns the reader of Markdown that is inside HTML. */
  TreeReader gfm();
}
