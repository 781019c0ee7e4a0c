package dev.markup.book.pass;

import dev.markup.book.expand.LinkDefinitions;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.diagnostic.Code;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points each link at its target. One that has none stays text, with a diagnostic. */
final class LinkPass implements Pass {
  @Override
  public void run(Draft draft) {
    List<Request.LinkTarget> requests = draft.all(Request.LinkTarget.class);
    if (requests.isEmpty()) {
      return;
    }
    List<LinkDefinitions.@Nullable Definition> definitions = findDefinitions(requests, draft);
    LinkResolver resolver = new LinkResolver(draft);
    for (int i = 0; i < requests.size(); i++) {
      Request.LinkTarget request = requests.get(i);
      switch (request.form()) {
        case KEY -> resolver.resolveKey(request, definitions.get(i));
        case URL -> resolver.resolveUrl(request, request.text(), request.range());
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

  /**
   * Returns each link's definition, or null. It counts every copy of a URL before any is made, so
   * that a book past the limit is refused quickly.
   */
  private static List<LinkDefinitions.@Nullable Definition> findDefinitions(
      List<Request.LinkTarget> links, Draft draft) {
    List<LinkDefinitions.@Nullable Definition> definitions = new ArrayList<>(links.size());
    for (Request.LinkTarget link : links) {
      LinkDefinitions.Definition definition =
          link.form() == Request.LinkTarget.Form.KEY
              ? draft.source().links().find(link.text(), link.range())
              : null;
      if (definition != null) {
        draft.context().copies().count(definition.url().length(), "a link's URL", link.range());
      }
      definitions.add(definition);
    }
    return definitions;
  }
}
