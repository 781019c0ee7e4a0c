package dev.markup.write.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.io.OutputSet;
import dev.markup.notation.Indentation;
import dev.markup.notation.PositionAttribute;
import dev.markup.options.WriteOptions;
import dev.markup.report.Reporter;
import dev.markup.text.CharacterFilter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import dev.markup.write.TreeWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree for a {@link Notation}, and writes UTF-8 as it goes. A node's <em>layout</em> is the
 * line break and indentation before it, which is empty unless it is a block in pretty output.
 */
public final class NotationWriter implements TreeWriter {
  private static final int BUFFER_SIZE = 1 << 14;
  private static final String INDENT = "  ";
  private static final String FLAT = "";

  private final Notation notation;
  private final CharacterFilter characters;
  private final WriteOptions options;
  private final @Nullable OutputStream out;
  private final List<byte[]> unstreamed = new ArrayList<>();
  private final StringBuilder buffer = new StringBuilder();
  private Element root = Element.of(Element.BODY);
  private Map<String, String> rootAttributes = Map.of();
  private String rootLayout;
  private boolean rootIsEmpty = true;

  /** Starts a document. Nothing is written until its first block or its end. */
  public NotationWriter(Notation notation, WriteOptions options, @Nullable OutputStream out) {
    this.notation = notation;
    this.characters = new CharacterFilter(notation.name(), notation::carries);
    this.options = options;
    this.out = out;
    this.rootLayout = options.pretty() ? "\n" : FLAT;
  }

  @Override
  public void tree(Element whole, Reporter reporter) throws IOException {
    root = whole;
    // The root gets no position, since a streamed one cannot: its end comes last.
    rootAttributes = characters.fit(whole.attributes(), whole, reporter);
    rootLayout = layoutOfEnd(whole, rootLayout);
    for (Node child : whole.children()) {
      block(child, reporter);
    }
  }

  @Override
  public void block(Node block, Reporter reporter) throws IOException {
    if (rootIsEmpty) {
      rootIsEmpty = false;
      notation.open(root, rootAttributes, false, buffer);
    }
    if (block instanceof Text) {
      rootLayout = FLAT;
    }
    node(block, deeper(rootLayout), reporter);
  }

  @Override
  public OutputSet finish() throws IOException {
    if (rootIsEmpty) {
      notation.open(root, rootAttributes, true, buffer);
    }
    notation.close(root, rootIsEmpty, rootIsEmpty ? FLAT : rootLayout, buffer);
    buffer.append('\n');
    drain();
    return new OutputSet(unstreamed, Map.of());
  }

  @Override
  public void flush() throws IOException {
    drain();
    if (out != null) {
      out.flush();
    }
  }

  private void node(Node node, String layout, Reporter reporter) throws IOException {
    notation.separate(layout, buffer);
    if (node instanceof Element element) {
      element(element, layoutOfEnd(element, layout), reporter);
    } else {
      notation.text(characters.fit(node, reporter), buffer);
    }
    if (buffer.length() >= BUFFER_SIZE) {
      drain();
    }
  }

  private void element(Element element, String endLayout, Reporter reporter) throws IOException {
    boolean isEmpty = element.children().isEmpty();
    var attributes = options.positions() ? PositionAttribute.addTo(element) : element.attributes();
    notation.open(element, characters.fit(attributes, element, reporter), isEmpty, buffer);
    String childLayout = deeper(endLayout);
    for (Node child : element.children()) {
      node(child, childLayout, reporter);
    }
    notation.close(element, isEmpty, endLayout, buffer);
  }

  private static String layoutOfEnd(Element element, String layout) {
    boolean spansLines =
        !layout.isEmpty() && !element.children().isEmpty() && Indentation.canIndent(element);
    return spansLines ? layout : FLAT;
  }

  private static String deeper(String layout) {
    return layout.isEmpty() ? FLAT : layout + INDENT;
  }

  private void drain() throws IOException {
    byte[] chunk = buffer.toString().getBytes(UTF_8);
    if (out == null) {
      unstreamed.add(chunk);
    } else {
      out.write(chunk);
    }
    buffer.setLength(0);
  }
}
