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
import dev.markup.extension.UrlResolver;
import dev.markup.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Loads pictures. What the format cannot show becomes a link, or leaves its description. */
final class MediaPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    ImageLoader loader = new ImageLoader(context);
    Map<Image, List<Request.Media>> uses = new LinkedHashMap<>();
    for (Request.Media written : draft.all(Request.Media.class)) {
      Optional<String> resolved =
          context.resolve(
              UrlResolver.Kind.MEDIA, written.picture().source(), written.picture().range());
      Request.Media media = resolved.map(written::withSource).orElse(written);
      if (context.isUntrusted() && resolved.isEmpty()) {
        // Even a relative URL would have each visitor's browser make a request.
        media.place().set(link(media, "untrusted text loads nothing", draft));
      } else if (media.isImage() && isEmbedded(media.picture().source(), context)) {
        loader
            .load(media.picture().source(), media.picture().range())
            .ifPresentOrElse(
                image -> uses.computeIfAbsent(image, any -> new ArrayList<>()).add(media),
                () -> describe(media));
      } else {
        media.place().set(media.isImage() ? reference(media, draft) : player(media, draft));
      }
    }
    uses.forEach((image, places) -> embed(image, places, draft));
  }

  /** What cannot be drawn is reported at an image's first use. */
  private static void embed(Image original, List<Request.Media> uses, Draft draft) {
    Inline.Picture first = uses.get(0).picture();
    Image image =
        new ImageAdapter(draft.context())
            .adapt(original, uses.size(), ImageLoader.displayName(first.source()), first.range())
            .orElse(null);
    if (image == null) {
      uses.forEach(MediaPass::describe);
      return;
    }
    draft.addImage(image, uses.size());
    for (Request.Media media : uses) {
      media.place().set(media.picture().withImage(image));
      checkDescription(media.picture(), draft);
    }
  }

  private static void checkDescription(Inline.Picture picture, Draft draft) {
    if (picture.alt().isBlank()) {
      draft.countUndescribedImage();
      if (draft.context().plan().isEdition2()) {
        draft
            .context()
            .diagnostics()
            .report(
                Code.MISSING_ALT_TEXT,
                "this image has no alternative text, so the book does not claim to be accessible",
                "describe it, as with \\alt{…}",
                picture.range());
      }
    }
  }

  private static void describe(Request.Media media) {
    Inline.Picture picture = media.picture();
    media
        .place()
        .set(Inline.Span.plain(picture.attributes().onlyGlobal(), List.of(description(picture))));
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
    if (media.isInLink() && draft.context().isUntrusted()) {
      return link;
    }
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
        || (!context.isUnsafeUrl(source) && Urls.isWellFormed(Urls.encoded(source)));
  }

  private static void warn(String message, Inline.Picture picture, BookContext context) {
    context
        .diagnostics()
        .report(
            Code.UNEMBEDDED_MEDIA,
            message,
            context.isUntrusted()
                ? ""
                : "a book holds only images that are in files beside its chapters",
            picture.range());
  }
}
