package dev.markup.book.bind;

import dev.markup.book.Link;
import dev.markup.book.Urls;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.tree.Range;

/** Leads a link out of the book, if its URL is safe and can be followed from the output. */
final class OutsideLinks {
  private final Binding binding;

  OutsideLinks(Binding binding) {
    this.binding = binding;
  }

  void lead(Link link, String written, Range range) {
    String url = Urls.encoded(written);
    String quoted = Messages.quoted(written);
    if (!binding.options.raw() && Urls.isUnsafe(written)) {
      binding.faults.report(
          Code.UNSAFE_LINK,
          "a " + Urls.scheme(written) + ": link could do harm, so it stays text",
          "if you trust the document, give --raw",
          range);
    } else if (!isTakenAsWritten() && !Urls.isWellFormed(url)) {
      binding.faults.report(
          Code.DEAD_LINK,
          quoted + " is not a URL, so the link stays text",
          Urls.scheme(url).isEmpty() ? "start it with https://" : "correct it",
          range);
    } else if (leadsNowhere(url)) {
      binding.faults.report(
          Code.DEAD_LINK,
          "in " + binding.medium.title() + ", " + quoted + " leads nowhere, so the link stays text",
          "give a whole URL, as in https://…",
          range);
    } else {
      link.pointAt(url);
    }
  }

  private boolean isTakenAsWritten() {
    return binding.options.raw() && binding.medium.isWebPage();
  }

  private boolean leadsNowhere(String url) {
    if (binding.medium.isPackage()) {
      return !Urls.isCommon(url) && (!binding.options.raw() || Urls.scheme(url).isEmpty());
    }
    return !binding.medium.isOnline() && (url.isEmpty() || url.equals("#"));
  }
}
