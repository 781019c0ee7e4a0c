package dev.markup.book.cite;

import dev.markup.diagnostic.Code;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.source.SourceSpan;
import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbibtex.BibTeXDatabase;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.Key;
import org.jbibtex.ParseException;
import org.jbibtex.TokenMgrException;
import org.jspecify.annotations.Nullable;

/**
 * Reads BibTeX files. JBibTeX gets one entry at a time, so that a broken one has its line and
 * spoils no other.
 */
final class BibtexReader {
  private static final Pattern START = Pattern.compile("@\\s*([a-zA-Z]+)\\s*([{(])");
  private static final Pattern KEY = Pattern.compile("\\s*([^\\s,={}]+)\\s*(,|$)");
  private static final Pattern LINE_IN_MESSAGE = Pattern.compile("at line (\\d+)");

  /**
   * Control characters, and the no-break spaces of text from a web page, unless they tie two words.
   */
  private static final String NOT_A_PLAIN_SPACE =
      "[\\p{Cntrl}&&[^\\n]]|(?<![\\p{L}\\p{N}.])\\xa0|\\xa0(?![\\p{L}\\p{N}])";

  private static final int MAX_STRING_LENGTH = 1000;

  /**
   * Stands for each {@code @} inside an entry, so that JBibTeX never meets an {@code @include},
   * which it would open.
   */
  private static final char AT = '\ue003';

  private final Reporter reporter;
  private final Parser parser = newParser();
  private final Map<String, Map<String, String>> fieldsByKey = new HashMap<>();

  private record Entry(String type, String key, Map<String, String> fields, Range range) {}

  BibtexReader(Reporter reporter) {
    this.reporter = reporter;
  }

  List<Work> read(WholeText file) {
    String text = file.text().replaceAll("(?m)^[ \\t]*%.*", "").replaceAll(NOT_A_PLAIN_SPACE, " ");
    List<Entry> entries = new ArrayList<>();
    Matcher start = START.matcher(text);
    int line = 1;
    for (int counted = 0, end = 0; start.find(end); ) {
      line += (int) text.substring(counted, start.start()).chars().filter(c -> c == '\n').count();
      counted = start.start();
      end = endOf(text, start.end(), start.group(2).equals("{") ? '}' : ')');
      String type = start.group(1).toLowerCase(Locale.ROOT);
      if (end < 0) {
        end = -end;
        refuse("it is never closed", "check its braces", file.at(line, 1));
      } else if (!type.equals("comment") && !type.equals("preamble")) {
        parse(type, text.substring(start.end(), end - 1), file, line).ifPresent(entries::add);
      }
    }
    return entries.stream()
        .map(
            entry ->
                new Work(
                    entry.key,
                    () -> BibtexFields.toCsl(entry.type, inherited(entry.fields)),
                    entry.range))
        .toList();
  }

  /** Returns the index after an entry, or minus that of the next entry if it is not closed. */
  private static int endOf(String text, int from, char closer) {
    Matcher next = START.matcher(text);
    int depth = 0;
    boolean isQuoted = false;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == closer && depth == 0 && (closer == '}' || !isQuoted)) {
        return i + 1;
      } else if (c == '@'
          && text.charAt(i - 1) == '\n'
          && next.region(i, text.length()).lookingAt()) {
        return -i;
      }
      isQuoted ^= c == '"' && depth == 0;
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return -text.length();
  }

  private Optional<Entry> parse(String type, String written, WholeText file, int line) {
    String body = written.replace('@', AT);
    Matcher key = KEY.matcher(body);
    SourceSpan place = file.at(line, 1);
    if (type.equals("string")) {
      parse("@string{" + body, file, line)
          .ifPresent(
              parsed -> parsed.getStrings().values().forEach(string -> define(string, place)));
      return Optional.empty();
    } else if (!key.lookingAt()) {
      refuse("it has no key", "start it with a key and a comma", place);
      return Optional.empty();
    }
    // JBibTeX takes fewer characters in a key than BibTeX does.
    Optional<Map<String, String>> fields =
        parse(
                "@misc{" + body.substring(0, key.start(1)) + "key," + body.substring(key.end()),
                file,
                line)
            .map(BibtexReader::fieldsOf);
    fields.ifPresent(own -> fieldsByKey.putIfAbsent(key.group(1).toLowerCase(Locale.ROOT), own));
    return fields.map(own -> new Entry(type, key.group(1).replace(AT, '@'), own, place.range()));
  }

  private Optional<BibTeXDatabase> parse(String unclosed, WholeText file, int line) {
    parser.undefined.clear();
    try {
      BibTeXDatabase parsed = parser.parse(new StringReader(unclosed + "}"));
      parser.undefined.forEach(
          name ->
              reporter.report(
                  file.at(line, 1)
                      .diagnostic(
                          Code.BAD_BIBLIOGRAPHY,
                          "no @string defines "
                              + Messages.shown(name)
                              + ", so it stands for itself",
                          "define it above, or put it in braces")));
      return Optional.of(parsed);
    } catch (ParseException | TokenMgrException | StackOverflowError e) {
      Matcher inner = LINE_IN_MESSAGE.matcher(String.valueOf(e.getMessage()));
      refuse(
          "it cannot be read from here on",
          "look for a missing comma, brace or quotation mark",
          file.at(line + (inner.find() ? Integer.parseInt(inner.group(1)) - 1 : 0), 1));
      return Optional.empty();
    }
  }

  private static Map<String, String> fieldsOf(BibTeXDatabase parsed) {
    Map<String, String> fields = new HashMap<>();
    for (BibTeXEntry entry : parsed.getEntries().values()) {
      entry
          .getFields()
          .forEach(
              (name, value) ->
                  fields.put(
                      name.getValue().toLowerCase(Locale.ROOT),
                      Whitespace.single(value.toUserString()).replace(AT, '@').strip()));
    }
    return fields;
  }

  private void define(BibTeXString string, SourceSpan place) {
    String text = string.getValue().toUserString();
    if (text.length() > MAX_STRING_LENGTH) {
      refuse(
          "its text passes the limit of " + MAX_STRING_LENGTH + " characters", "shorten it", place);
    } else {
      parser.addMacro(string.getKey().getValue(), text);
    }
  }

  private static Parser newParser() {
    try {
      return new Parser();
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }

  private Map<String, String> inherited(Map<String, String> fields) {
    Map<String, String> all =
        new HashMap<>(
            fieldsByKey.getOrDefault(
                fields.getOrDefault("crossref", "").toLowerCase(Locale.ROOT), Map.of()));
    all.computeIfAbsent("booktitle", any -> all.get("title"));
    all.putAll(fields);
    return all;
  }

  private void refuse(String reason, String fix, SourceSpan place) {
    reporter.report(
        place.diagnostic(Code.BAD_BIBLIOGRAPHY, "this entry is left out, since " + reason, fix));
  }

  /** Goes on where a name is not defined. */
  private static final class Parser extends BibTeXParser {
    private final Set<String> undefined = new LinkedHashSet<>();

    Parser() throws ParseException {}

    @Override
    public void checkStringResolution(Key key, @Nullable BibTeXString string) {
      if (string == null) {
        undefined.add(key.getValue());
      }
    }

    @Override
    public void checkCrossReferenceResolution(Key key, @Nullable BibTeXEntry entry) {}
  }
}
