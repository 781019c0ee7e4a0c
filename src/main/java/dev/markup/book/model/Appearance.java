package dev.markup.book.model;

import dev.markup.book.theme.Theme;
import dev.markup.book.theme.Vocabulary;

/**
 * How a book is to look.
 *
 * @param isClassic whether it uses nothing that edition 1 lacks. If so, HTML, LaTeX and RTF must
 *     stay as golden files have them
 * @param hasFrontMatter whether the pages before the first chapter have roman numbers
 * @param notesByChapter whether the numbers of notes start again in each chapter
 */
public record Appearance(
    Theme theme,
    Vocabulary vocabulary,
    boolean isClassic,
    boolean hasFrontMatter,
    boolean notesByChapter) {}
