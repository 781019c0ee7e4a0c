package dev.markup.write.book.site;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.text.Urls;
import dev.markup.write.book.html.PageContext;
import java.nio.file.Path;
import java.util.Map;

/**
 * Makes the relative URLs of one file of a site, and adds the images and fonts that it points to.
 */
final class SiteLinks implements PageContext {
  static final String ASSETS = "assets/";

  private final SiteMap map;
  private final String file;
  private final String toTop;
  private final Map<Path, byte[]> files;

  SiteLinks(SiteMap map, String file, Map<Path, byte[]> files) {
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
  public String[] attributesOf(Image image, String alt) {
    return new String[] {"src", add(image.fileName(), image.bytes()), "alt", alt};
  }

  @Override
  public String urlOfFont(String name, byte[] font) {
    return add(name + ".ttf", font);
  }

  private String add(String name, byte[] content) {
    files.putIfAbsent(Path.of(ASSETS + name), content);
    return urlOfFile(ASSETS + name);
  }
}
