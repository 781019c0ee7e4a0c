package dev.markup.benchmark;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.DocumentWriter;
import dev.markup.Markup;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.BookOptions;
import dev.markup.options.WriteOptions;
import java.util.function.UnaryOperator;

/** Our four readers and their peers. Each makes the body of a web page of a string. */
public enum Converter {
  MARKUP(Language.MARKUP),
  MARKLESS(Language.MARKLESS),
  STRUCTURED(Language.STRUCTURED),
  MARKDOWN_EXTRA(Language.MARKDOWN_EXTRA),
  COMMONMARK_JAVA(Language.MARKDOWN_EXTRA),
  FLEXMARK(Language.MARKDOWN_EXTRA);

  final Language language;

  Converter(Language language) {
    this.language = language;
  }

  UnaryOperator<String> create() {
    return switch (this) {
      case COMMONMARK_JAVA -> commonmarkJava();
      case FLEXMARK -> flexmark();
      default -> ours();
    };
  }

  private UnaryOperator<String> ours() {
    DocumentReader reader = Markup.reader(language.format);
    DocumentWriter writer =
        Markup.writer(
            "html", WriteOptions.defaults().withBook(BookOptions.defaults().withFragment(true)));
    return text -> {
      Document document = reader.readString(text);
      document.diagnostics().forEach(Converter::refuse);
      return writer.writeString(document.tree(), Converter::refuse);
    };
  }

  private static UnaryOperator<String> commonmarkJava() {
    var parser = org.commonmark.parser.Parser.builder().build();
    var renderer = org.commonmark.renderer.html.HtmlRenderer.builder().build();
    return text -> renderer.render(parser.parse(text));
  }

  private static UnaryOperator<String> flexmark() {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().build();
    return text -> renderer.render(parser.parse(text));
  }

  private static void refuse(Diagnostic found) {
    throw new IllegalStateException("the book is not clean: " + found);
  }
}
