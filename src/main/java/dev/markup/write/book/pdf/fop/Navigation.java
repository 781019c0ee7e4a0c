package dev.markup.write.book.pdf.fop;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.render.intermediate.IFContext;
import org.apache.fop.render.intermediate.IFDocumentHandler;
import org.apache.fop.render.intermediate.IFDocumentNavigationHandler;
import org.apache.fop.render.intermediate.IFException;
import org.apache.fop.render.intermediate.extensions.AbstractAction;
import org.apache.fop.render.intermediate.extensions.Bookmark;
import org.apache.fop.render.intermediate.extensions.BookmarkTree;
import org.apache.fop.render.intermediate.extensions.GoToXYAction;
import org.apache.fop.render.intermediate.extensions.Link;
import org.apache.fop.render.intermediate.extensions.URIAction;
import org.jspecify.annotations.Nullable;

/** Writes the links and bookmarks of a PDF. A link may lead to a page that is not written yet. */
final class Navigation {
  private final IFDocumentNavigationHandler pdf;
  private final IFContext context;
  private final Map<String, GoToXYAction> actions = new HashMap<>();
  private final Map<List<String>, URIAction> addresses = new HashMap<>();

  Navigation(IFDocumentHandler document) {
    this.pdf = document.getDocumentNavigationHandler();
    this.context = document.getContext();
  }

  /** Says where an id is, on a page that has been started. */
  void define(String id, int page, Point point) throws IFException {
    GoToXYAction awaited = actions.putIfAbsent(id, new GoToXYAction(id, page, point, context));
    if (awaited != null && !awaited.isComplete()) {
      awaited.setPageIndex(page);
      awaited.setTargetLocation(point);
      pdf.addResolvedAction(awaited);
    }
  }

  void link(
      FoDocument.Target target,
      String description,
      @Nullable StructureTreeElement tag,
      Rectangle area)
      throws IFException {
    AbstractAction action =
        target.isInternal()
            ? goTo(target.name())
            : addresses.computeIfAbsent(
                List.of(target.name(), description), any -> open(target.name(), description));
    action.setStructureTreeElement(tag);
    pdf.renderLink(new Link(action, area));
  }

  void bookmarks(List<Outline> entries) throws IFException {
    BookmarkTree tree = new BookmarkTree();
    entries.forEach(entry -> tree.addBookmark(bookmarkOf(entry)));
    pdf.renderBookmarkTree(tree);
  }

  private Bookmark bookmarkOf(Outline entry) {
    Bookmark bookmark = new Bookmark(entry.title(), true, actions.get(entry.id()));
    entry.children().forEach(child -> bookmark.addChildBookmark(bookmarkOf(child)));
    return bookmark;
  }

  private GoToXYAction goTo(String id) {
    return actions.computeIfAbsent(id, any -> new GoToXYAction(id, -1, null, context));
  }

  private URIAction open(String url, String description) {
    URIAction action = new URIAction(url, false, description);
    action.setID("url" + addresses.size());
    return action;
  }
}
