package dev.markup.write.tree.xml;

import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_PREFIX;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.markup.notation.Indentation;
import dev.markup.notation.XmlNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The namespaces that the open elements declare. In a tree a declaration is an ordinary attribute,
 * and a prefix is part of a name. Both are written as they are wherever XML allows that, and are
 * escaped elsewhere, so a parser that knows namespaces accepts any output.
 */
final class Namespaces {
  private static final String DECLARATION = XMLNS_ATTRIBUTE + ":";

  private final Map<String, String> uris = new HashMap<>(Map.of(XML_NS_PREFIX, XML_NS_URI));
  private final Deque<Binding> replaced = new ArrayDeque<>();
  private int depth;

  /** What a prefix meant outside the element at some depth. */
  private record Binding(int depth, String prefix, @Nullable String uri) {}

  /** Starts an element, whose declarations apply to its own names too. */
  void open(Map<String, String> attributes) {
    depth++;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      if (name.startsWith(DECLARATION) && isDeclaration(name, attribute.getValue())) {
        String prefix = name.substring(DECLARATION.length());
        replaced.push(new Binding(depth, prefix, uris.put(prefix, attribute.getValue())));
      }
    }
  }

  void close() {
    while (!replaced.isEmpty() && replaced.element().depth == depth) {
      Binding outer = replaced.pop();
      uris.compute(outer.prefix, (prefix, inner) -> outer.uri);
    }
    depth--;
  }

  /** Returns the XML name of a tag. */
  String nameOf(String name) {
    int colon = name.indexOf(':');
    return uriOf(name) == null
        ? XmlNames.encode(name)
        : name.substring(0, colon + 1) + XmlNames.encode(name.substring(colon + 1));
  }

  /** Returns the XML names of the open element's attributes, in order. */
  List<String> namesOf(Map<String, String> attributes) {
    List<String> names = new ArrayList<>(attributes.size());
    Set<List<String>> taken = new HashSet<>();
    attributes.forEach(
        (name, value) -> {
          String uri = name.equals(Indentation.XML_SPACE) ? null : uriOf(name);
          // Two prefixes for one namespace must not give two attributes the same name.
          if (uri != null && taken.add(List.of(uri, name.substring(name.indexOf(':'))))) {
            names.add(nameOf(name));
          } else {
            names.add(isDeclaration(name, value) ? name : XmlNames.encode(name));
          }
        });
    return names;
  }

  private @Nullable String uriOf(String name) {
    int colon = name.indexOf(':');
    return colon < 0 || colon == name.length() - 1 ? null : uris.get(name.substring(0, colon));
  }

  private static boolean isDeclaration(String name, String uri) {
    if (!name.startsWith(DECLARATION)) {
      return name.equals(XMLNS_ATTRIBUTE) && !isReserved(uri);
    }
    String prefix = name.substring(DECLARATION.length());
    return prefix.equals(XML_NS_PREFIX)
        ? uri.equals(XML_NS_URI)
        : !prefix.isEmpty()
            && XmlNames.encode(prefix).equals(prefix)
            && !uri.isEmpty()
            && !isReserved(uri);
  }

  private static boolean isReserved(String uri) {
    return uri.equals(XML_NS_URI) || uri.equals(XMLNS_ATTRIBUTE_NS_URI);
  }
}
