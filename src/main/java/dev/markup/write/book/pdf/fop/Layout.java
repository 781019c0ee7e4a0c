package dev.markup.write.book.pdf.fop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The pages of one sequence, whatever their numbers will be.
 *
 * @param structure its tags, as {@link StructureRecording} has them
 * @param pages what is drawn on each, as {@link PageRecording} has it
 * @param places where each of the document's ids is, by its index
 */
public record Layout(String structure, List<String> pages, List<Place> places) {
  /** A point on a page, in thousandths of a point from its top left corner. */
  public record Place(int page, int x, int y) {}

  static Layout decode(List<String> parts) {
    List<Place> places = new ArrayList<>();
    for (Decoder in = new Decoder(parts.get(1)); in.hasNext(); ) {
      places.add(new Place(in.nextInt(), in.nextInt(), in.nextInt()));
    }
    return new Layout(parts.get(0), parts.subList(2, parts.size()), places);
  }

  List<String> encode() {
    Encoder out = new Encoder();
    places.forEach(place -> out.add(place.page).add(place.x).add(place.y));
    List<String> parts = new ArrayList<>(List.of(structure, out.toString()));
    parts.addAll(pages);
    return parts;
  }

  /** Returns the places by the ids of the document that was laid out. */
  public Map<String, Place> placesIn(FoDocument document) {
    Map<String, Place> byId = new LinkedHashMap<>();
    for (int i = 0; i < places.size(); i++) {
      byId.putIfAbsent(document.ids.get(i), places.get(i));
    }
    return byId;
  }
}
