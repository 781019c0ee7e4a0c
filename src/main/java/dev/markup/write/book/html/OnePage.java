package dev.markup.write.book.html;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Book;
import dev.markup.book.style.Length;
import dev.markup.text.Urls;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;

/** Links within a single web page, which holds its images as {@code data:} URLs. */
final class OnePage implements PageContext {
  private static final String SHARED = "data-markup-image";

  /** Other programs find an image only in its element, so it stays there if that costs little. */
  private static final int MAX_COPIED_TWICE = 32_000;

  private final Map<Image, Integer> shared = new LinkedHashMap<>();

  OnePage(Book book) {
    book.imageUses()
        .forEach(
            (image, uses) -> {
              if (!book.options().fragment()
                  && (uses > 2 || (uses == 2 && image.bytes().length > MAX_COPIED_TWICE))) {
                shared.put(image, shared.size() + 1);
              }
            });
  }

  /** Writes the rules that put each image with many uses into its elements. */
  void writeSharedImages(HtmlWriter out) {
    shared.forEach(
        (image, number) ->
            out.raw(
                "img["
                    + SHARED
                    + "=\""
                    + number
                    + "\"] { content: url("
                    + image.dataUrl()
                    + ") }\n"));
  }

  @Override
  public boolean isEpub() {
    return false;
  }

  @Override
  public String urlOf(Anchor target) {
    return Urls.fragment(target.id());
  }

  @Override
  public String[] attributesOf(Image image, String alt) {
    Integer number = shared.get(image);
    if (number == null) {
      return new String[] {"src", image.dataUrl(), "alt", alt};
    }
    String blank =
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s'/>"
            .formatted(Length.decimal(image.width()), Length.decimal(image.height()));
    return new String[] {
      "src", "data:image/svg+xml," + Urls.encoded(blank), "alt", alt, SHARED, number.toString()
    };
  }

  @Override
  public String urlOfFont(String name, byte[] font) {
    return "data:font/ttf;base64," + Base64.getEncoder().encodeToString(font);
  }
}
