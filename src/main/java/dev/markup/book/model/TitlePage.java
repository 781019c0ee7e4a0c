package dev.markup.book.model;

import dev.markup.book.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A page before the text, or on a web page a block, with some of the book's metadata. */
public record TitlePage(Kind kind, List<Metadata.TitleLine> lines) {
  /** The pages, in order. */
  public enum Kind {
    TITLE,
    COPYRIGHT,
    DEDICATION
  }

  /** Returns those that have any text, given the lines for the title page itself. */
  static List<TitlePage> of(List<Metadata.TitleLine> titleLines, Metadata metadata, Theme theme) {
    List<Metadata.TitleLine> title = new ArrayList<>(titleLines);
    List<Metadata.TitleLine> copyright = List.of();
    if (theme.isOn("title-page.copyright-page")
        && title.removeIf(line -> line.field() == Metadata.Field.COPYRIGHT)) {
      copyright = metadata.linesOf(List.of(Metadata.Field.COPYRIGHT, Metadata.Field.PUBLISHER));
    }
    return Stream.of(
            new TitlePage(Kind.TITLE, title),
            new TitlePage(Kind.COPYRIGHT, lineByLine(copyright)),
            new TitlePage(
                Kind.DEDICATION, lineByLine(metadata.linesOf(List.of(Metadata.Field.DEDICATION)))))
        .filter(page -> !page.lines.isEmpty())
        .toList();
  }

  private static List<Metadata.TitleLine> lineByLine(List<Metadata.TitleLine> texts) {
    return texts.stream()
        .flatMap(
            whole ->
                whole
                    .text()
                    .text()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(
                        line ->
                            new Metadata.TitleLine(
                                whole.field(),
                                new Inline.Text(line.strip(), whole.text().range()))))
        .toList();
  }
}
