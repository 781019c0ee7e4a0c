package dev.markup.read.markup;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the NAME, LANGUAGE, OPTIONS and ATTRIBUTES in a token say about its element. */
record TokenParts(@Nullable String name, Map<String, String> attributes) {}
