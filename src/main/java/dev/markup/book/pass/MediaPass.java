package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.image.Image;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.diagnostic.Code;
import dev.markup.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Loads pictures. What the format cannot show becomes a link, or leaves its description. */
final class MediaPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    ImageLoader loader = new ImageLoader(context);
    List<Request.Media> files = new ArrayList<>();
    List<Optional<Image>> loaded = new ArrayList<>();
    Map<Image, Integer> uses = new HashMap<>();
    for (Request.Media media : draft.all(Request.Media.class)) {
      if (media.isImage() && isEmbedded(media.picture().source(), context)) {
        Optional<Image> image = loader.load(media.picture().source(), media.picture().range());
        image.ifPresent(found -> uses.merge(found, 1, Integer::sum));
        files.add(media);
        loaded.add(image);
      } else {
        media.place().set(media.isImage() ? reference(media, draft) : player(media, draft));
      }
    }
    ImageAdapter adapter = new ImageAdapter(context, uses);
    for (int i = 0; i < files.size(); i++) {
      Inline.Picture picture = files.get(i).picture();
      Optional<Image> image =
          loaded
              .get(i)
              .flatMap(
                  found ->
                      adapter.adapt(
                          found, ImageLoader.displayName(picture.source()), picture.range()));
      image.ifPresent(draft::addImageUse);
      files
          .get(i)
          .place()
          .set(
              image
                  .<Inline>map(picture::withImage)
                  .orElseGet(
                      () ->
                          Inline.Span.plain(
                              picture.attributes().onlyGlobal(), List.of(description(picture)))));
    }
  }

  private static boolean isEmbedded(String source, BookContext context) {
    return !isKeptInFragment(source, context) && !ImageLoader.isRemote(source);
  }

  private static boolean isKeptInFragment(String source, BookContext context) {
    return context.isFragment() && (isSafeUrl(source, context) || ImageLoader.isDataUrl(source));
  }

  private static Inline reference(Request.Media media, Draft draft) {
    BookContext context = draft.context();
    Inline.Picture picture = media.picture();
    String source = picture.source();
    if (isKeptInFragment(source, context)) {
      return picture;
    } else if (context.supports(Capabilities.Feature.REMOTE_MEDIA) && isSafeUrl(source, context)) {
      warn(
          "nothing is fetched from the network, so the book only points to this image",
          picture,
          context);
      return picture;
    }
    return link(media, "nothing is fetched from the network", draft);
  }

  private static Inline player(Request.Media media, Draft draft) {
    BookContext context = draft.context();
    Inline.Picture player = media.picture();
    String type = player.tag();
    boolean canPlay =
        (type.equals("video") || type.equals("audio"))
            && context.supports(Capabilities.Feature.REMOTE_MEDIA)
            && !player.source().isBlank()
            && isSafeUrl(player.source(), context)
            && !media.isInLink();
    if (!canPlay) {
      return link(media, context.capabilities().formatName() + " cannot play this " + type, draft);
    }
    Attributes attributes = player.attributes().with("controls", "");
    for (String name : media.playback()) {
      attributes = attributes.with(name, "");
    }
    return new Inline.Picture(
        attributes,
        type,
        player.source(),
        null,
        description(player).text(),
        player.size(),
        player.range());
  }

  private static Inline link(Request.Media media, String reason, Draft draft) {
    Inline.Picture picture = media.picture();
    warn(reason + ", so it is only referred to", picture, draft.context());
    Link link = new Link(picture.attributes(), List.of(description(picture)));
    Request.LinkTarget.Form form =
        media.isInLink() ? Request.LinkTarget.Form.NESTED : Request.LinkTarget.Form.URL;
    draft.collect(
        new Request.LinkTarget(link, form, picture.source(), picture.range(), media.chapter()));
    return link;
  }

  private static Inline.Text description(Inline.Picture picture) {
    String text =
        picture.alt().isEmpty() ? ImageLoader.displayName(picture.source()) : picture.alt();
    return new Inline.Text("[" + text + "]", picture.range());
  }

  private static boolean isSafeUrl(String source, BookContext context) {
    return context.options().raw()
        || (!Urls.isUnsafe(source) && Urls.isWellFormed(Urls.encoded(source)));
  }

  private static void warn(String message, Inline.Picture picture, BookContext context) {
    context
        .diagnostics()
        .report(
            Code.UNEMBEDDED_MEDIA,
            message,
            "a book holds only images that are in files beside its chapters",
            picture.range());
  }
}
