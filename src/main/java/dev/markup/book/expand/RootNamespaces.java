package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.diagnostic.Severity;
import dev.markup.report.Messages;
import dev.markup.tree.Element;

/** Reports the namespaces that {@code body} declares, since it has no node in a book. */
final class RootNamespaces {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";

  private RootNamespaces() {}

  static void report(Element root, BookContext context) {
    if (!root.tag().equals(Element.BODY) || context.capabilities().isCheck()) {
      return;
    }
    root.attributes()
        .forEach(
            (name, uri) -> {
              if (!uri.isEmpty() && (name.equals("xmlns") || name.startsWith("xmlns:"))) {
                context.diagnostics().report(leftOut(root, name, uri));
              }
            });
  }

  /** Tags with no prefix are read much as XHTML's, so that namespace is no loss. */
  private static Diagnostic leftOut(Element root, String name, String uri) {
    return new Diagnostic(
        name.equals("xmlns") && uri.equals(XHTML) ? Severity.INFO : Severity.WARNING,
        Code.UNWRITABLE_ATTRIBUTE,
        "a book has no namespaces, so " + Messages.quoted(uri) + " is left out",
        "remove the attribute " + Messages.quoted(name),
        root.range(),
        Excerpt.NONE);
  }
}
