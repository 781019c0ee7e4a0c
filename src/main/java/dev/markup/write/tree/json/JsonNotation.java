package dev.markup.write.tree.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.markup.tree.Element;
import dev.markup.write.tree.Notation;
import java.util.Map;

/** JsonML: {@code ["p", {"id": "x"}, "text", ["i", "more"]]}. */
public final class JsonNotation implements Notation {
  @Override
  public String name() {
    return "JSON";
  }

  @Override
  public void open(
      Element element, Map<String, String> attributes, boolean isEmpty, StringBuilder out) {
    out.append('[');
    text(element.tag(), out);
    if (!attributes.isEmpty()) {
      String before = ",{";
      for (Map.Entry<String, String> attribute : attributes.entrySet()) {
        text(attribute.getKey(), out.append(before));
        text(attribute.getValue(), out.append(':'));
        before = ",";
      }
      out.append('}');
    }
  }

  @Override
  public void separate(String layout, StringBuilder out) {
    out.append(',').append(layout);
  }

  @Override
  public void text(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    out.append('"');
  }

  @Override
  public void close(Element element, boolean isEmpty, String layout, StringBuilder out) {
    out.append(layout).append(']');
  }
}
