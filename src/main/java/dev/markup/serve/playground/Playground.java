package dev.markup.serve.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.formats.InputFormat;
import dev.markup.io.Resources;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.options.Structure;
import dev.markup.serve.LocalServer;
import dev.markup.serve.Request;
import dev.markup.serve.Response;
import dev.markup.workbench.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers the playground's page. Each request has all the texts, so the server keeps no edit. */
public final class Playground implements LocalServer.Handler {
  private static final List<String> RESOURCES =
      List.of(
          "diagnostics.js",
          "diagnostics.css",
          "playground/playground.js",
          "playground/editor.js",
          "playground/outline.js",
          "playground/playground.css");

  private final GrammarStore grammars;
  private final BookOptions options;
  private final Optional<CaseFolder> cases;
  private final String sample;
  private final String sampleName;

  /** Without a sample, it starts with a built-in one. */
  public Playground(
      GrammarStore grammars,
      BookOptions options,
      Optional<Path> caseFolder,
      Optional<Path> sampleFile)
      throws IOException {
    InputFormat format = grammars.format();
    Language original =
        grammars
            .load(grammars.read())
            .language()
            .orElseGet(() -> Language.builtIn(format, none -> {}));
    this.grammars = grammars;
    this.options = options.withStructure(Structure.none()).withTableOfContents(false);
    this.cases = caseFolder.map(folder -> new CaseFolder(folder, original, options.readOptions()));
    this.sample =
        sampleFile.isPresent()
            ? EditorText.of(sampleFile.get(), options.readOptions())
            : Resources.text(Playground.class, "sample." + format.extensions().get(0));
    this.sampleName = sampleFile.map(Path::toString).orElse("<sample>");
  }

  @Override
  public Response answer(Request request) throws IOException {
    if (!request.isPost()) {
      return request.path().equals("/")
          ? Response.ofResource("playground/playground.html")
          : Response.ofResource(request, RESOURCES).orElseGet(Playground::notFound);
    }
    GrammarTexts texts = GrammarTexts.of(request, "");
    return switch (request.path()) {
      case "/open" -> Response.json(open());
      case "/analyse" -> Response.json(analyse(grammars.load(texts), request));
      case "/save" -> Response.json(grammars.save(texts, GrammarTexts.of(request, "saved-")));
      case "/compare" -> Response.json(cases().compare(languageOf(texts)).orElse(Map.of()));
      case "/open-case" -> Response.json(cases().read(request.field("name")));
      case "/add-case" ->
          Response.json(
              cases()
                  .add(
                      request.field("name"),
                      request.field("sample"),
                      languageOf(texts),
                      editionOf(request)));
      default -> notFound();
    };
  }

  private Map<String, Object> open() throws IOException {
    GrammarTexts texts = grammars.read();
    return Map.of(
        "language",
        grammars.format().name(),
        "parserName",
        grammars.parserName(),
        "tokensName",
        grammars.tokensName(),
        "parser",
        texts.parser(),
        "tokens",
        texts.tokens(),
        "sample",
        sample,
        "edition",
        options.readOptions().edition(),
        "canSave",
        grammars.canSave(),
        "cases",
        cases.map(CaseFolder::name).orElse(""));
  }

  private Map<String, Object> analyse(GrammarStore.Loaded grammar, Request request)
      throws IOException {
    Map<String, Object> result =
        new HashMap<>(Map.of("diagnostics", Response.fieldsOf(grammar.diagnostics())));
    if (grammar.language().isPresent()) {
      // The sample arrives as UTF-8, whatever its file was in.
      ReadOptions reading =
          options.readOptions().withEdition(editionOf(request)).withEncoding(UTF_8);
      result.put(
          "views",
          SampleViews.of(
              grammar.language().get(),
              sampleName,
              request.field("sample"),
              options.withReadOptions(reading)));
    }
    return result;
  }

  private Language languageOf(GrammarTexts texts) throws IOException {
    return grammars
        .load(texts)
        .language()
        .orElseThrow(() -> new IOException("the grammar has errors"));
  }

  private CaseFolder cases() throws IOException {
    return cases.orElseThrow(() -> new IOException("no folder of cases was given"));
  }

  private static int editionOf(Request request) {
    return request.field("edition").equals("2") ? 2 : 1;
  }

  private static Response notFound() {
    return Response.error(404, "there is no such page");
  }
}
