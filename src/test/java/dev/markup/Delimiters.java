package dev.markup;

import dev.markup.options.ReadOptions;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each language opens and closes, for the tests of hard input.
 *
 * @param pairs each opener with its closer, which is empty if it needs none
 * @param nestings those of the pairs that can lie inside themselves
 * @param linkAndNote a paragraph with a link and a note, and their definitions. %1$d is its number
 */
public record Delimiters(String reader, List<Pair> pairs, List<Pair> nestings, String linkAndNote) {
  /** An opener and its closer. */
  public record Pair(String opener, String closer) {
    String around(String core, int times) {
      return opener.repeat(times) + core + closer.repeat(times);
    }
  }

  public static final List<Delimiters> ALL =
      List.of(
          of(
              "markup",
              "\\i{ … }¦\\i< … >¦\\note{ … }¦\\own{ … }¦[\\note{ … }|a]¦## a\n\n … \n\n##.",
              "[ … ]¦{ … }¦` … `¦*  … \n\n¦  -  … \n¦  #  … \n¦  %  …  %\n¦## a  …  ##.\n¦[a] < … >\n¦-*-  … -*-\n"
                  + "¦$ … $¦$a … $ ¦$$ … $$¦$$\n … \n$$\n¦```a [b]\n … \n```\n¦| … |\n¦|[ … ]|¦|-|\n … ¦\\a[ … ]{}¦\\a[b=\" … \"]{}¦\\a[b,\n … ]{}¦## a[b … ]\n\n",
              "[a|k%1$d]\\note{b}\n\n[k%1$d] <https://example.org/%1$d>\n\n"),
          of(
              "markless",
              "|  … ¦-  … ¦1.  … ¦>< … ¦~ a|  … ¦v( … )¦^( … )¦<- … ->¦**// … //**¦\" … \"(red)",
              "__ … __¦`` … ``¦'' … ''(big)¦[ … ]¦#  … \n¦::\n … \n::\n¦[1]  … \n¦[ image  …  ]\n¦!  … \n¦a:// …  ",
              "''a''(https://example.org/%1$d)[%1$d]\n\n[%1$d] b\n\n"),
          of(
              "structured",
              "\\i{ … }¦\\{ … }¦\\note{{{ … }}}¦\\blockquote:  … ¦\\ul{\\li{ … }}¦\\a{b}{ … }¦\\table{\\tr{\\td{ … }}}",
              "\\a{! … !}¦\\a{{{! … !}}}¦\\a! … \n¦\\a:\n  … \n¦\\[ … ]¦\\a[\" … \"]¦[ … ]¦{ … }",
              "\\link[href=\"https://example.org/%1$d\"]{a}\\note{b}\n\n"),
          of(
              "markdown-extra",
              "> … ¦*  … ¦1.  … ¦<div markdown=1>\n … \n</div>",
              "* … *¦__ … __¦` … `¦[ … ](u)¦![ … ](u)¦[^ … ]¦<b> … </b>¦<div> … </div>¦<!-- … -->¦< … >¦& … ;¦```\n … \n```\n"
                  + "¦#  … \n¦a\n:  … \n\n¦| … \n-|-\n¦[a]:  … \n¦[^a]:  … \n¦*[a]:  … \n",
              "[a][k%1$d][^n%1$d]\n\n[k%1$d]: https://example.org/%1$d\n[^n%1$d]: b\n\n"),
          of(
              "gfm",
              "> … ¦-  … ¦1.  … ¦**a  …  a**",
              "* … *¦~~ … ~~¦` … `¦[ … ](u)¦![ … ](u)¦[^ … ]¦<b> … </b>¦<div> … </div>¦<!-- … -->¦<table><td> … ¦<script> … ¦```\n … \n```\n¦$ … $¦$a … $ ¦$` … `$¦$$ … $$¦$$\n … \n¦#  … \n¦| … \n-|-\n¦[a]:  … \n¦> [!TIP]\n … \n\n¦a@ … ¦www. … ",
              "[a][k%1$d][^n%1$d]\n\n[k%1$d]: https://example.org/%1$d\n\n[^n%1$d]: b\n\n"));

  private static Delimiters of(String reader, String nestings, String others, String linkAndNote) {
    return new Delimiters(reader, pairsIn(nestings + "¦" + others), pairsIn(nestings), linkAndNote);
  }

  private static List<Pair> pairsIn(String table) {
    return Stream.of(table.split("¦"))
        .map(row -> row.split(" … ", -1))
        .map(ends -> new Pair(ends[0], ends[1]))
        .toList();
  }

  Document read(String text) {
    return Markup.reader(reader, ReadOptions.defaults().withEdition(2)).readString(text);
  }

  @Override
  public String toString() {
    return reader;
  }
}
