package dev.markup.write.book.pdf.fop;

import java.util.List;

/** A bookmark, and those below it. */
public record Outline(String title, String id, List<Outline> children) {}
