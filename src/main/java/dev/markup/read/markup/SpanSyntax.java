package dev.markup.read.markup;

import dev.markup.schema.SpanForm;

/** The form of a span, and how its delimiters are typed. One that it lacks is empty. */
public record SpanSyntax(SpanForm form, String opener, String closer) {}
