package dev.markup.book.pass;

import dev.markup.book.expand.LinkDefinitions;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.diagnostic.Code;

/** Points each link at its target. One that has none stays text, with a diagnostic. */
final class LinkPass implements Pass {
  @Override
  public void run(Draft draft) {
    countDefinedUrls(draft);
    LinkResolver resolver = new LinkResolver(draft);
    for (Request.LinkTarget request : draft.all(Request.LinkTarget.class)) {
      switch (request.form()) {
        case KEY -> resolver.resolveKey(request);
        case URL -> resolver.resolveUrl(request, request.text(), request.range().file());
        case NESTED ->
            draft
                .context()
                .diagnostics()
                .report(
                    Code.DEAD_LINK,
                    "a link cannot hold another, so this one stays text",
                    "move it out of the other",
                    request.range());
      }
    }
  }

  /** Counts every copy before any is made, so that a book past the limit is refused quickly. */
  private static void countDefinedUrls(Draft draft) {
    for (Request.LinkTarget link : draft.all(Request.LinkTarget.class)) {
      LinkDefinitions.Definition definition =
          link.form() == Request.LinkTarget.Form.KEY
              ? draft.source().links().find(link.text(), link.range())
              : null;
      if (definition != null) {
        draft.context().copies().count(definition.url().length(), "a link's URL", link.range());
      }
    }
  }
}
