package dev.markup.book.svg;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSFontFaceRuleImpl;
import org.htmlunit.cssparser.dom.CSSMediaRuleImpl;
import org.htmlunit.cssparser.dom.CSSRuleListImpl;
import org.htmlunit.cssparser.dom.CSSStyleRuleImpl;
import org.htmlunit.cssparser.dom.Property;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.selector.Selector;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/**
 * Finds what each element of a document declares, by attributes, style sheets and its own style.
 */
final class Cascade {
  /** Each selector is tried on each element. */
  private static final long MAX_MATCHES = 50_000_000;

  private static final Pattern FONT =
      Pattern.compile("((?:(?:[a-z-]+|\\d00) ){0,4})([\\d.]+[a-z%]+)(?: ?/ ?(\\S+))? (.+)");

  private static final Pattern HAS_WORD = Pattern.compile("~=\"([\\w-]+)\"]");

  private final CSSOMParser parser = new CSSOMParser();
  private final Map<Element, List<Property>> fromSheets = new HashMap<>();
  private final Map<String, List<Property>> parsedStyles = new HashMap<>();
  private final Set<String> embeddedFonts = new HashSet<>();

  private record Rule(Selector selector, List<Property> properties) {}

  Cascade(Element root) throws IOException {
    parser.setErrorHandler(new Lenient());
    List<Rule> rules = new ArrayList<>();
    for (Element sheet : root.getElementsByTag("style")) {
      InputSource css = new InputSource(new StringReader(sheet.wholeText()));
      addRules(parser.parseStyleSheet(css, null).getCssRules(), rules);
    }
    if ((long) rules.size() * root.getAllElements().size() > MAX_MATCHES) {
      throw new IOException("it has too many style rules for its size");
    }
    rules.sort(Comparator.comparing(rule -> rule.selector.getSelectorSpecificity()));
    for (Rule rule : rules) {
      for (Element match : select(root, rule.selector)) {
        fromSheets.computeIfAbsent(match, any -> new ArrayList<>()).addAll(rule.properties);
      }
    }
  }

  /** Returns the families, in lower case, that the document defines with {@code @font-face}. */
  Set<String> embeddedFonts() {
    return embeddedFonts;
  }

  /** Returns the values that are declared for each property, the winning one last. */
  Map<String, List<String>> declarations(Element element) throws IOException {
    Map<String, List<String>> declared = new LinkedHashMap<>();
    for (Attribute attribute : element.attributes()) {
      if (ComputedStyle.isProperty(attribute.getKey())
          || attribute.getKey().matches("writing-mode|direction")) {
        add(attribute.getKey(), attribute.getValue().strip(), declared);
      }
    }
    List<Property> properties = new ArrayList<>(fromSheets.getOrDefault(element, List.of()));
    String style = element.attr("style");
    if (!style.isBlank()) {
      if (!parsedStyles.containsKey(style)) {
        parsedStyles.put(style, parser.parseStyleDeclaration(style).getProperties());
      }
      properties.addAll(parsedStyles.getOrDefault(style, List.of()));
    }
    properties.sort(Comparator.comparing(Property::isImportant));
    for (Property property : properties) {
      add(property.getName(), Objects.toString(property.getValue(), ""), declared);
    }
    return declared;
  }

  private static void add(String name, String value, Map<String, List<String>> declared) {
    Matcher font = name.equals("font") ? FONT.matcher(value) : null;
    if (font != null && font.matches()) {
      add(
          "font-style",
          font.group(1).matches(".*(italic|oblique).*") ? "italic" : "normal",
          declared);
      add("font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal", declared);
      add("font-size", font.group(2), declared);
      add("line-height", Objects.toString(font.group(3), "normal"), declared);
      add("font-family", font.group(4), declared);
    } else if (name.equals("marker")) {
      Stream.of("-start", "-mid", "-end").forEach(place -> add(name + place, value, declared));
    } else {
      String longhand = name.equals("background") ? "background-color" : name;
      declared.computeIfAbsent(longhand, any -> new ArrayList<>(1)).add(value);
    }
  }

  private void addRules(CSSRuleListImpl list, List<Rule> rules) {
    for (AbstractCSSRuleImpl rule : list.getRules()) {
      if (rule instanceof CSSStyleRuleImpl style) {
        style
            .getSelectors()
            .forEach(selector -> rules.add(new Rule(selector, style.getStyle().getProperties())));
      } else if (rule instanceof CSSMediaRuleImpl media
          && media
              .getMediaList()
              .getMediaText()
              .matches(".*(all|screen|print|scheme: light\\)|min-width: [^)]*\\))")) {
        addRules(media.getCssRules(), rules);
      } else if (rule instanceof CSSFontFaceRuleImpl face) {
        embeddedFonts.add(
            SvgFonts.familiesIn(face.getStyle().getPropertyValue("font-family")).get(0));
      }
    }
  }

  private static List<Element> select(Element root, Selector selector) {
    // jsoup has selectors of its own, and for it ~= starts a regular expression.
    String query = selector.toString();
    if (query.matches("(?is).*(:matches|:contains).*")
        || HAS_WORD.matcher(query).replaceAll("").contains("~=")) {
      return List.of();
    }
    try {
      return root.select(HAS_WORD.matcher(query).replaceAll("~=(^|\\\\s)$1(\\\\s|\\$)]"));
    } catch (IllegalArgumentException | IllegalStateException noMatchInAPicture) {
      // Such as :hover.
      return List.of();
    }
  }

  /** Like a browser, it skips what it cannot read. The parser's own handler prints. */
  private static final class Lenient implements CSSErrorHandler {
    @Override
    public void warning(CSSParseException skipped) {}

    @Override
    public void error(CSSParseException skipped) {}

    @Override
    public void fatalError(CSSParseException skipped) {}
  }
}
