package dev.markup.read.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.markup.diagnostic.Code;
import dev.markup.read.TreeAssembler;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.source.SourceSpan;
import dev.markup.source.UnreadableException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Passes Jackson's tokens to a {@link TreeAssembler}, and checks that they are JsonML. */
final class JsonMlParser {
  private static final String SHAPE_HINT =
      "an element is [\"tag\", {\"name\": \"value\"}, \"text\", [\"child\"]], attributes optional";
  // Jackson appends advice for programmers, which does not help a document's author.
  private static final Pattern ADVICE = Pattern.compile("(?s)(, code | \\(code |: | \\(for ).*");

  private final JsonParser parser;
  private final WholeText source;
  private final TreeAssembler tree;

  JsonMlParser(JsonParser parser, WholeText source, TreeAssembler tree) {
    this.parser = parser;
    this.source = source;
    this.tree = tree;
  }

  void readTree() throws IOException {
    try {
      require(parser.nextToken() == JsonToken.START_ARRAY, "a tree must start with [");
      while (!tree.isComplete()) {
        readNode();
      }
      require(parser.currentToken() == null, "something follows the end of the tree");
    } catch (JsonProcessingException e) {
      throw notJson(e);
    }
  }

  /** Reads the node at the current token, and advances to the next unread token. */
  private void readNode() throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      openElement();
      return;
    }
    if (token == JsonToken.END_ARRAY) {
      tree.close(currentToken(), UnaryOperator.identity());
    } else {
      require(token == JsonToken.VALUE_STRING, "a child must be a string or an element");
      tree.text(parser.getText(), currentToken());
    }
    parser.nextToken();
  }

  private void openElement() throws IOException {
    SourceSpan start = currentToken();
    require(
        parser.nextToken() == JsonToken.VALUE_STRING && !parser.getText().isEmpty(),
        "an element must start with its tag, a string that is not empty");
    String tag = name();
    tree.open(tag, parser.nextToken() == JsonToken.START_OBJECT ? attributes() : Map.of(), start);
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = name();
      require(!name.isEmpty(), "an attribute must have a name");
      require(parser.nextToken() == JsonToken.VALUE_STRING, "an attribute must be a string");
      attributes.put(name, parser.getText());
    }
    parser.nextToken();
    return attributes;
  }

  private String name() throws IOException {
    String name = parser.getText();
    require(
        name.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE),
        "a name cannot hold half of a surrogate pair");
    return name;
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new UnreadableException(
          at(parser.currentTokenLocation()).diagnostic(Code.BAD_JSON, message, SHAPE_HINT));
    }
  }

  private UnreadableException notJson(JsonProcessingException cause) {
    String original = cause.getOriginalMessage();
    String reason =
        original.contains("end-of-input")
            ? "it ends before the tree is complete"
            : Messages.asClause(
                ADVICE.matcher(original).replaceFirst("").replaceFirst(" \\(+", " "));
    JsonLocation location = cause.getLocation();
    return new UnreadableException(
        at(location == null ? parser.currentLocation() : location)
            .diagnostic(
                Code.BAD_JSON,
                "this is not valid JSON: " + reason,
                "correct it, or name the input's format with --from"));
  }

  private SourceSpan currentToken() {
    return at(parser.currentTokenLocation()).through(at(parser.currentLocation()));
  }

  private SourceSpan at(JsonLocation location) {
    return source.at(location.getLineNr(), location.getColumnNr());
  }
}
