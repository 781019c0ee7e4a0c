package dev.markup.layout;

import dev.markup.book.model.ReferenceList;
import java.util.ArrayList;
import java.util.List;

/**
 * An entry of the index or the bibliography on a page. Lengths are in points.
 *
 * @param area that of all its lines but the first
 * @param hang how far the first starts before the others
 * @param leadsIn whether it must be on one page with the next
 */
public record ReferenceLine(
    ReferenceList.Entry entry, TextArea area, double hang, double spaceAbove, boolean leadsIn) {
  public static List<ReferenceLine> of(ReferenceList list, TextArea around) {
    TextArea area = (list.isIndex() ? around.smaller() : around).ragged().styled(list.attributes());
    List<ReferenceList.Entry> entries = list.children();
    double label =
        entries.stream().mapToDouble(entry -> TextWidth.of(entry.label())).max().orElse(0);
    double hang = Math.min(area.lineWidth() / 3, area.size() * (label > 0 ? label + 0.5 : 2));
    List<ReferenceLine> lines = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      ReferenceList.Entry entry = entries.get(i);
      TextArea inset = area.inset(hang + Math.max(0, entry.level() - 1) * area.size(), 0);
      lines.add(
          new ReferenceLine(
              entry,
              entry.level() == 0 ? inset.themed("heading.style") : inset,
              Math.min(hang, inset.start() - area.start()),
              !list.isIndex() ? area.ems("definition.space") : entry.level() == 0 ? area.size() : 0,
              i + 1 < entries.size() && entries.get(i + 1).level() > entry.level()));
    }
    return lines;
  }
}
