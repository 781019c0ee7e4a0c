package dev.markup.write.book.pdf.fop;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.accessibility.StructureTreeEventHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Records the tags of a page sequence, and plays them into a PDF. Pages refer to them by number.
 */
final class StructureRecording implements StructureTreeEventHandler {
  static final int NONE = -1;

  private final Encoder out = new Encoder();
  private int count;

  private enum Event {
    SEQUENCE,
    NODE,
    IMAGE,
    REFERENCED,
    END
  }

  private record Numbered(int number) implements StructureTreeElement {}

  static int numberOf(@Nullable Object element) {
    return element instanceof Numbered numbered ? numbered.number : NONE;
  }

  /** Returns the elements that a handler makes of a recording, by their numbers. */
  static List<StructureTreeElement> play(String recording, StructureTreeEventHandler pdf) {
    List<StructureTreeElement> elements = new ArrayList<>();
    Event[] events = Event.values();
    for (Decoder in = new Decoder(recording); in.hasNext(); ) {
      Event event = events[in.nextInt()];
      String name = in.nextString();
      if (event == Event.SEQUENCE) {
        pdf.startPageSequence(name.isEmpty() ? null : Locale.forLanguageTag(name), null);
      } else if (event == Event.END) {
        pdf.endNode(name);
      } else {
        int number = in.nextInt();
        StructureTreeElement parent = number == NONE ? null : elements.get(number);
        AttributesImpl attributes = new AttributesImpl();
        for (int left = in.nextInt(); left > 0; left--) {
          attributes.addAttribute(
              in.nextString(), in.nextString(), in.nextString(), "CDATA", in.nextString());
        }
        elements.add(
            event == Event.IMAGE
                ? pdf.startImageNode(name, attributes, parent)
                : event == Event.REFERENCED
                    ? pdf.startReferencedNode(name, attributes, parent)
                    : pdf.startNode(name, attributes, parent));
      }
    }
    pdf.endPageSequence();
    return elements;
  }

  @Override
  public void startPageSequence(@Nullable Locale language, @Nullable String role) {
    out.add(Event.SEQUENCE).add(language == null ? "" : language.toLanguageTag());
  }

  @Override
  public StructureTreeElement startNode(
      String name, Attributes attributes, @Nullable StructureTreeElement parent) {
    return start(Event.NODE, name, attributes, parent);
  }

  @Override
  public StructureTreeElement startImageNode(
      String name, Attributes attributes, @Nullable StructureTreeElement parent) {
    return start(Event.IMAGE, name, attributes, parent);
  }

  @Override
  public StructureTreeElement startReferencedNode(
      String name, Attributes attributes, @Nullable StructureTreeElement parent) {
    return start(Event.REFERENCED, name, attributes, parent);
  }

  @Override
  public void endNode(String name) {
    out.add(Event.END).add(name);
  }

  @Override
  public void endPageSequence() {
    // A recording has only one.
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private StructureTreeElement start(
      Event event, String name, Attributes attributes, @Nullable StructureTreeElement parent) {
    out.add(event).add(name).add(numberOf(parent)).add(attributes.getLength());
    for (int i = 0; i < attributes.getLength(); i++) {
      out.add(attributes.getURI(i))
          .add(attributes.getLocalName(i))
          .add(attributes.getQName(i))
          .add(attributes.getValue(i));
    }
    return new Numbered(count++);
  }
}
