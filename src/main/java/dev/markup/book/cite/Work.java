package dev.markup.book.cite;

import java.util.Map;
import dev.markup.tree.Range;
/**
 * An entry of a bibliography.
 *
 * @param fields as CSL JSON has them, in a fixed order
 */
public record Work(String key, Map<String, Object> fields, Range range) {}
