package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.image.Image;
import dev.markup.book.image.Images;
import dev.markup.book.lower.Draft;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;

/** Loads the cover, if one is given and the format has a place for it. */
final class CoverPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    Path file = context.options().cover().orElse(null);
    if (file == null || !context.supports(Capabilities.Feature.COVER)) {
      return;
    }
    try {
      Image image = Images.read(file.toString(), context.workspace().readAllBytes(file));
      new ImageAdapter(context)
          .adapt(image, 1, file.toString(), Range.ofFile(file.toString()))
          .ifPresent(draft::setCover);
    } catch (IOException e) {
      context
          .diagnostics()
          .report(
              Code.BAD_IMAGE,
              "the book has no cover: " + Messages.reason(e, "no such file"),
              "",
              Range.ofFile(file.toString()));
    }
  }
}
