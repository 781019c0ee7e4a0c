package dev.markup.write.tree.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Markup;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromOtherLanguagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '§',
      textBlock =
          """
          markless   ~ ''a''(https://b.org)              ~ [a]↵↵[a] <https://b.org>                    ~ 0
          markless   ~ ''a''(https://b.org, red)         ~ [\\span{a}|link]↵↵[link] <https://b.org>    ~ 1
          markless   ~ ''a''(#1)                         ~ \\span{a}                                   ~ 1
          markless   ~ a↵! label b                       ~ a↵↵## label b ##.                           ~ 0
          markless   ~ [ image a.png, caption b ]        ~ ## img a.png\\caption{b} ##.                ~ 0
          markless   ~ [ video a.mp4 ]                   ~ ## embed ##.                                ~ 1
          markless   ~ 1. a↵3. b                         ~ §  # a↵  # b§                               ~ 1
          markless   ~ ! set author a                    ~ ## metadata↵↵  % author %↵  a↵↵##.          ~ 0
          structured ~ \\metadata[title="a"]             ~ ## metadata↵↵  % title %↵  a↵↵##.           ~ 0
          structured ~ \\h1[id="a"]: b                   ~ * b\\label{a}                               ~ 0
          structured ~ \\img[src="a.png", width=50%]     ~ ## img a.png ##.                            ~ 1
          structured ~ \\own[a=1]                        ~ ## own \\collection{\\item{1}} ##.          ~ 1
          """)
  void attributesAreRewrittenOrGetAWarning(
      String language, String source, String markup, int warningCount) {
    List<Diagnostic> warnings = new ArrayList<>();
    Element tree = Markup.reader(language).readString(source.replace('↵', '\n')).tree();
    assertEquals(
        markup.replace('↵', '\n') + "\n", Markup.writer("markup").writeString(tree, warnings::add));
    assertEquals(warningCount, warnings.size(), warnings.toString());
  }
}
