package dev.markup.book;

/** A piece of a book's content. */
public sealed interface Part permits Block, Inline {}
