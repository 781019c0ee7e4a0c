package dev.markup.book.bind;

import dev.markup.book.Anchor;
import dev.markup.book.Link;
import dev.markup.book.Urls;
import dev.markup.diagnostic.Code;
import dev.markup.io.FileTree;
import dev.markup.report.Messages;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Leads each link to its target, once the whole book is set. */
final class Links {

  private final Binding binding;
  private final LinkDefinitions definitions;
  private final OutsideLinks outside;
  private final Map<String, Start> startsByName = new LinkedHashMap<>();

  /** Filled at the first link to a file, since it takes a look at the disk for each. */
  private final Map<Path, Start> starts = new HashMap<>();

  private final List<Runnable> waiting = new ArrayList<>();

  /** A link, and where it stands. */
  private record Use(Link link, Range range, int chapter) {}

  /** The start of the chapter that a source file begins. */
  private record Start(String file, Anchor anchor) {}

  Links(Binding binding) {
    this.binding = binding;
    this.outside = new OutsideLinks(binding);
    this.definitions = new LinkDefinitions(binding.faults);
  }

  boolean define(Element definition) {
    return definitions.add(definition);
  }

  void addChapter(String file, Anchor start) {
    if (!file.isEmpty()) {
      startsByName.putIfAbsent(file, new Start(file, start));
    }
  }

  void leadByKey(Link link, String key, Range range) {
    Use use = new Use(link, range, binding.chapter);
    waiting.add(() -> resolveKey(use, key));
  }

  void leadByUrl(Link link, String url, Range range) {
    Use use = new Use(link, range, binding.chapter);
    waiting.add(() -> resolveUrl(use, url, range.file()));
  }

  void resolve() {
    waiting.forEach(Runnable::run);
    definitions.reportUnused();
  }

  private void resolveKey(Use use, String key) {
    Optional<LinkDefinitions.Definition> definition = definitions.find(key, use.range);
    if (definition.isPresent()) {
      resolveUrl(use, definition.get().url(), definition.get().range().file());
      return;
    }
    Optional<Anchor> target = find(use, key, false).or(() -> binding.anchors.written(key));
    if (target.isPresent()) {
      use.link.pointAt(target.get());
    } else if (isUrl(key) || sourceFile(key, use.range.file()).isPresent()) {
      resolveUrl(use, key, use.range.file());
    } else {
      use.link.restoreBrackets();
      Supplier<List<String>> keys =
          () ->
              Stream.concat(definitions.names().stream(), binding.anchors.targets.names().stream())
                  .toList();
      binding.faults.report(
          Code.UNDEFINED_LINK,
          "no definition, header or label is called "
              + Messages.quoted(key)
              + ", so the link stays text",
          Keys.FILE_NAME.matcher(key).matches()
              ? "a chapter must be an input of the same book; before any other file, write ./"
              : binding.faults.suggest(
                  keys,
                  key,
                  "give it an href or, in Markup, define it as [key] <url> or write \\[ for a plain bracket"),
          use.range);
    }
  }

  private static boolean isUrl(String key) {
    return Keys.URL.matcher(key).matches() || (Urls.isUnsafe(key) && !key.contains(": "));
  }

  private void resolveUrl(Use use, String url, String writtenIn) {
    if (Urls.isPlainWebAddress(url)) {
      use.link.pointAt(url);
      return;
    }
    int hash = url.indexOf('#');
    String name = hash < 0 ? "" : Urls.decoded(url.substring(hash + 1));
    Optional<Start> start = sourceFile(url, writtenIn);
    if (hash == 0 && !name.isEmpty()) {
      pointInside(
          use,
          url,
          binding
              .anchors
              .written(name)
              .or(() -> find(use, name, true))
              .or(() -> binding.anchors.withId(name))
              // In Markless, a header that is typed with -- holds a dash.
              .or(() -> find(use, name.replace("---", "—").replace("--", "–"), true)));
    } else if (start.isEmpty()) {
      outside.lead(use.link, url, use.range);
    } else if (name.isEmpty()) {
      binding.anchors.give(start.get().anchor, Slug.of(FileTree.stem(start.get().file)));
      use.link.pointAt(start.get().anchor);
    } else {
      pointInside(
          use,
          url,
          binding
              .anchors
              .targets
              .findInFile(name, start.get().file)
              .map(Targets.Match::anchor)
              .or(() -> binding.anchors.writtenIn(start.get().file, name)));
    }
  }

  private Optional<Start> sourceFile(String url, String writtenIn) {
    int hash = url.indexOf('#');
    String path = Urls.decoded(hash < 0 ? url : url.substring(0, hash));
    // Only a likely name is looked for on the disk.
    if (Urls.isAbsolute(url) || FileTree.extension(path).isEmpty()) {
      return Optional.empty();
    }
    if (starts.isEmpty()) {
      startsByName.forEach(
          (file, start) -> starts.putIfAbsent(binding.files.identity(file), start));
    }
    try {
      return Optional.ofNullable(
          starts.get(FileTree.resolved(binding.files.locate(path, writtenIn))));
    } catch (IOException notAName) {
      return Optional.empty();
    }
  }

  private Optional<Anchor> find(Use use, String name, boolean bySlugToo) {
    Optional<Targets.Match> match =
        binding.anchors.targets.find(name, use.chapter, use.range, bySlugToo);
    Range rival = match.map(Targets.Match::rival).orElse(null);
    if (rival != null) {
      binding.faults.report(
          Code.AMBIGUOUS_LINK,
          Messages.quoted(name)
              + " is the name of a place"
              + Faults.at(match.orElseThrow().range())
              + " and of another"
              + Faults.at(rival)
              + "; the link goes to the first",
          "give the one that you mean a label, and link to that",
          use.range);
    }
    return match.map(Targets.Match::anchor);
  }

  private void pointInside(Use use, String url, Optional<Anchor> target) {
    if (target.isPresent()) {
      use.link.pointAt(target.get());
      return;
    }
    String name = url.substring(url.indexOf('#') + 1);
    binding.faults.report(
        Code.BROKEN_ANCHOR,
        "no id, label or header matches " + Messages.quoted(url),
        binding.faults.suggest(
            binding.anchors::ids, name, "add a label where the link should lead"),
        use.range);
    // The page around a fragment may have it.
    if (binding.isFragment() && binding.medium.isWebPage()) {
      use.link.pointAt(Urls.encoded(url));
    }
  }

  /** Compiled at the first key that nothing defines. */
  private static final class Keys {
    /**
     * What can be a key only as a URL: a scheme that is plainly one, a path, or a {@code #name}.
     */
    static final Pattern URL =
        Pattern.compile(
            "(?i)([a-z][a-z0-9+.-]*://|(mailto|tel|sms|urn|geo|news|xmpp|doi):|\\.{0,2}/|#)\\S+");

    /** It looks for spaces first, or each # would cost a scan to the next space. */
    static final Pattern FILE_NAME = Pattern.compile("(?=\\S*+\\z)\\S+\\.[a-z]{2,10}(#\\S*)?");
  }
}
