package dev.markup.serve.playground;

import dev.markup.serve.Request;

/**
 * The texts of a parser grammar and of its tokens grammar, which is empty if the language has none.
 */
record GrammarTexts(String parser, String tokens) {
  static GrammarTexts of(Request request, String prefix) {
    return new GrammarTexts(request.field(prefix + "parser"), request.field(prefix + "tokens"));
  }
}
