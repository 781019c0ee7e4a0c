package dev.markup.write.book.pdf.fop;

import dev.markup.book.image.Image;
import dev.markup.book.image.Orientation;
import dev.markup.book.script.ResultCache;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.fop.apps.io.InternalResourceResolver;
import org.apache.fop.apps.io.ResourceResolverFactory;
import org.apache.xmlgraphics.io.Resource;
import org.apache.xmlgraphics.io.ResourceResolver;

/** All that FOP can open: the fonts and images that are offered here, and no file or URL. */
public final class FopResources implements ResourceResolver {
  static final URI BASE = URI.create("book:/");

  private final Map<String, Supplier<InputStream>> offered = new HashMap<>();

  private final StringBuilder identity = new StringBuilder();
  private final Map<String, Range> firstUses = new HashMap<>();
  private final Map<String, Orientation> orientations = new HashMap<>();

  /** Returns the URI under which FOP gets a file. */
  public String offer(String name, Supplier<InputStream> content) {
    String uri = BASE + name;
    offered.put(uri, content);
    return uri;
  }

  public String offer(Image image, Range use) {
    String uri = offer(image.fileName(), () -> new ByteArrayInputStream(image.bytes()));
    firstUses.putIfAbsent(uri, use);
    orientations.put(uri, image.orientation());
    return uri;
  }

  /** Notes the content of a font or of patterns, whose name alone does not tell it. */
  public void dependOn(byte[] content) {
    identity.append(ResultCache.digest(content));
  }

  String identity() {
    return identity.toString();
  }

  Orientation orientationOf(String uri) {
    return orientations.getOrDefault(uri, Orientation.UPRIGHT);
  }

  /** Returns where an image is first used. */
  Optional<Range> useOf(String uri) {
    return Optional.ofNullable(firstUses.get(uri));
  }

  @Override
  public Resource getResource(URI uri) throws IOException {
    Supplier<InputStream> content = offered.get(uri.toString());
    if (content == null) {
      throw new java.io.FileNotFoundException(uri.toString());
    }
    return new Resource(content.get());
  }

  @Override
  public OutputStream getOutputStream(URI uri) throws IOException {
    throw new IOException("FOP may write no file: " + uri);
  }

  public InternalResourceResolver resolver() {
    return ResourceResolverFactory.createInternalResourceResolver(BASE, this);
  }
}
