package dev.markup.write.book.site;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.text.Urls;
import dev.markup.tree.Range;
import dev.markup.write.book.html.PageContext;

/** Makes the relative URLs of one file of a site, and adds what they point to. */
final class SiteContext implements PageContext {
  private final SiteMap map;
  private final String file;
  private final String toTop;
  private final SiteFiles files;

  SiteContext(SiteMap map, String file, SiteFiles files) {
    this.map = map;
    this.file = file;
    this.toTop = "../".repeat((int) file.chars().filter(c -> c == '/').count());
    this.files = files;
  }

  String urlOfFile(String path) {
    return toTop + Urls.ofPath(path);
  }

  @Override
  public boolean isEpub() {
    return false;
  }

  @Override
  public boolean linksHeadings() {
    return true;
  }

  @Override
  public String urlOf(Anchor target) {
    return map.pageOf(target).file().equals(file)
        ? Urls.fragment(target.id())
        : toTop + map.urlOf(target);
  }

  @Override
  public String urlOf(String url, Range link) {
    String path = Urls.withoutQuery(url);
    return Urls.isAbsolute(url) || url.matches("([/#?].*)?")
        ? url
        : files
            .copy(Urls.decoded(path), link)
            .map(copy -> urlOfFile(copy) + url.substring(path.length()))
            .orElse(url);
  }

  @Override
  public String[] attributesOf(Image image, String alt) {
    return new String[] {"src", addAsset(image.fileName(), image.bytes()), "alt", alt};
  }

  @Override
  public String urlOfFont(String name, byte[] font) {
    return addAsset(name + ".ttf", font);
  }

  private String addAsset(String name, byte[] content) {
    files.put(SiteFiles.ASSETS + name, content);
    return urlOfFile(SiteFiles.ASSETS + name);
  }
}
