package dev.markup.write.book.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.text.Languages;
import dev.markup.tree.Range;
import dev.markup.write.book.pdf.fop.FopResources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fop.hyphenation.HyphenationTree;
import org.apache.fop.hyphenation.Hyphenator;
import org.jsoup.Jsoup;

/**
 * The hyphenation patterns of each language: the writer's own, or else those that come with the
 * program.
 */
final class HyphenationPatterns {
  private static final Pattern TEX_COMMENT = Pattern.compile("%.*");
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}\\d.'’-]{1,60}");
  private static final Pattern WORD = Pattern.compile("\\p{L}{5,60}");
  private static final int MIN_KEPT = 2;

  private final FopResources files;
  private final Map<String, Boolean> offered = new HashMap<>();
  private final Map<String, Optional<HyphenationTree>> trees = new HashMap<>();

  HyphenationPatterns(
      Map<String, Path> own, Workspace workspace, FopResources files, Reporter reporter) {
    this.files = files;
    own.forEach(
        (language, file) -> {
          try {
            byte[] xml = toXml(new String(workspace.readAllBytes(file), UTF_8)).getBytes(UTF_8);
            files.offer(Languages.base(language) + ".xml", () -> new ByteArrayInputStream(xml));
            files.dependOn((language + new String(xml, UTF_8)).getBytes(UTF_8));
            offered.put(Languages.base(language), true);
          } catch (IOException e) {
            reporter.report(
                Diagnostic.of(
                    Code.BAD_CONFIG,
                    "cannot hyphenate with this file: " + Messages.reason(e, "no such file"),
                    "name patterns in UTF-8, as TeX or FOP has them",
                    Range.ofFile(file.toString())));
          }
        });
  }

  /**
   * Gives FOP the patterns of a language, and returns whether there are any. It cannot find them
   * itself, since a module hides its files.
   */
  boolean offer(String language) {
    return offered.computeIfAbsent(
        language,
        any -> {
          String name = language.equals("en") ? "en.hyp" : language + ".xml";
          String resource = "hyph/" + (language.equals("de") ? "de_DR.xml" : name);
          boolean exists = HyphenationPatterns.class.getResource(resource) != null;
          if (exists) {
            files.offer(
                name,
                () ->
                    Objects.requireNonNull(
                        HyphenationPatterns.class.getResourceAsStream(resource)));
          }
          return exists;
        });
  }

  /**
   * Returns text with a soft hyphen wherever a language allows one. FOP knows only one language in
   * a block.
   */
  String withSoftHyphens(String text, String language) {
    Optional<HyphenationTree> patterns =
        trees.computeIfAbsent(
            language,
            any ->
                Optional.ofNullable(
                    offer(language)
                        ? Hyphenator.getUserHyphenationTree(language, files.resolver())
                        : null));
    return patterns.isEmpty()
        ? text
        : WORD.matcher(text)
            .replaceAll(
                word -> {
                  var found =
                      patterns.get().hyphenate(word.group(), MIN_KEPT, Hyphenation.MIN_PUSHED);
                  int[] points = found == null ? new int[0] : found.getHyphenationPoints();
                  StringBuilder divided = new StringBuilder(word.group());
                  for (int i = points.length - 1; i >= 0; i--) {
                    divided.insert(points[i], Hyphenation.SOFT_HYPHEN);
                  }
                  return divided.toString();
                });
  }

  /**
   * Only the patterns themselves are taken from a file, since FOP would fetch the DTD that it
   * names.
   */
  private static String toXml(String file) throws IOException {
    String text = file.replace("\ufeff", "").strip();
    List<String> patterns;
    List<String> exceptions;
    if (text.startsWith("<")) {
      var document = Jsoup.parse(text, "", org.jsoup.parser.Parser.xmlParser());
      patterns = tokens(document.select("patterns").text());
      exceptions = tokens(document.select("exceptions").text());
    } else {
      String tex = TEX_COMMENT.matcher(text).replaceAll("");
      patterns = tokens(tex.contains("\\patterns") ? argumentOf("\\patterns", tex) : tex);
      exceptions = tokens(argumentOf("\\hyphenation", tex));
    }
    if (text.indexOf('\ufffd') >= 0
        && patterns.stream().allMatch(one -> one.chars().allMatch(c -> c <= 'z'))) {
      throw new IOException("it is not in UTF-8");
    }
    if (patterns.stream().noneMatch(one -> one.matches(".*\\p{L}.*") && one.matches(".*\\d.*"))) {
      throw new IOException("it has no patterns");
    }
    return "<hyphenation-info><exceptions>%s </exceptions><patterns>%s </patterns></hyphenation-info>"
        .formatted(String.join(" ", exceptions), String.join(" ", patterns));
  }

  private static String argumentOf(String command, String tex) {
    Matcher argument = Pattern.compile(Pattern.quote(command) + "\\s*\\{([^}]*)").matcher(tex);
    return argument.find() ? argument.group(1) : "";
  }

  private static List<String> tokens(String text) {
    return Stream.of(text.split("\\s+", -1)).filter(TOKEN.asMatchPredicate()).toList();
  }

  /** Returns the languages whose patterns FOP has been given. */
  List<String> languages() {
    return offered.keySet().stream()
        .filter(language -> offered.getOrDefault(language, false))
        .sorted()
        .toList();
  }
}
