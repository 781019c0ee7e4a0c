package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.context.Capabilities;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Slug;
import dev.markup.text.Urls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gives each cross-reference its text and its target. One that has none keeps the name that was
 * written.
 */
final class ReferencePass implements Pass {
  private static final Attributes LINK = Attributes.NONE.withClass(Link.REFERENCE_CLASS);

  @Override
  public void run(Draft draft) {
    List<Request.Reference> references = draft.all(Request.Reference.class);
    if (references.isEmpty()) {
      return;
    }
    LinkResolver resolver = new LinkResolver(draft);
    // A title may hold references, so titles are copied last.
    for (Request.Reference reference :
        references.stream().sorted(Comparator.comparing(Request.Reference::form)).toList()) {
      resolver
          .findTarget(reference.name(), reference.range(), reference.chapter())
          .ifPresentOrElse(
              target -> resolve(reference, target, draft.context()),
              () -> reportUndefined(reference, draft.context()));
    }
  }

  private static void resolve(Request.Reference reference, Symbol target, BookContext context) {
    List<Inline> text = new ArrayList<>(textOf(reference, target, context));
    context
        .copies()
        .count(
            PlainText.of(text).length() + target.anchor().id().length(),
            "a reference's text",
            reference.range());
    context.symbols().giveUniqueId(target, Slug.of(reference.name()));
    target.addReference(
        reference.range(),
        Urls.decoded(reference.name().substring(reference.name().indexOf('#') + 1)));
    if (reference.hasPage() && context.supports(Capabilities.Feature.PAGES)) {
      String[] phrase = context.appearance().vocabulary().around("on-page", reference.language());
      text.add(Inline.Text.of(" " + phrase[0].replaceFirst(" $", "\u00a0")));
      text.add(new Inline.PageNumber(target.anchor()));
      text.add(Inline.Text.of(phrase[1]));
    }
    Link link =
        new Link(
            reference.form() == Request.Reference.Form.TITLE || target.numbered().isEmpty()
                ? Attributes.NONE
                : LINK,
            text);
    if (!reference.isInLink()) {
      link.pointAt(target.anchor());
    }
    reference.place().set(link);
  }

  private static List<Inline> textOf(
      Request.Reference reference, Symbol target, BookContext context) {
    List<Inline> title = target.titleCopy();
    boolean wantsTitle = reference.form() == Request.Reference.Form.TITLE;
    Symbol numbered = target.numbered().orElse(null);
    if (wantsTitle && !title.isEmpty()) {
      return title;
    }
    if (wantsTitle || numbered == null) {
      context
          .diagnostics()
          .report(
              Code.UNNUMBERED_TARGET,
              Messages.quoted(reference.name())
                  + BookDiagnostics.at(target.range())
                  + (wantsTitle ? " has no title" : " has no number")
                  + ", so the reference prints its "
                  + (numbered != null ? "number" : title.isEmpty() ? "name" : "title"),
              target.kind() == Symbol.Kind.HEADING
                  ? "ask for form=title, or set number-depth in markup.toml"
                  : "give it a caption, or link to it with text of your own",
              reference.range());
    }
    if (numbered == null) {
      return title.isEmpty()
          ? List.of(new Inline.Text(reference.name(), reference.range()))
          : title;
    }
    return List.of(
        new Inline.Text(
            reference.form() == Request.Reference.Form.NUMBER
                ? numbered.numeral()
                : context.numbered(numbered.word(), reference.language(), numbered.numeral()),
            reference.range()));
  }

  private static void reportUndefined(Request.Reference reference, BookContext context) {
    Supplier<List<String>> names =
        () ->
            context.symbols().all().stream()
                .flatMap(
                    symbol ->
                        Stream.concat(
                            symbol.names().labels().stream(), Stream.of(symbol.names().id())))
                .filter(name -> !name.isEmpty())
                .toList();
    context
        .diagnostics()
        .report(
            Code.UNDEFINED_REFERENCE,
            "nothing has the label or id "
                + Messages.quoted(reference.name())
                + ", so the reference prints that name",
            context
                .diagnostics()
                .suggest(
                    names,
                    reference.name().substring(reference.name().indexOf('#') + 1),
                    "put \\label{…} in the heading or the caption that you mean"),
            reference.range());
  }
}
