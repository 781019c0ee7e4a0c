package dev.markup.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeAssembler;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.read.WholeText;
import dev.markup.source.Source;
import java.io.IOException;

/** Reads a tree from JsonML with Jackson's streaming parser. */
public final class JsonReader implements TreeReader {
  // Jackson's limits are disabled because ours apply, and the user can raise those.
  private final JsonFactory factory =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) throws IOException {
    WholeText text = new WholeText(source);
    TreeAssembler tree = new TreeAssembler(options.limits().maxDepth(), receiver.keepsLayout());
    try (JsonParser parser = factory.createParser(text.reader())) {
      new JsonMlParser(parser, text, tree).readTree();
    }
    source.diagnostics().deliverAll();
    receiver.tree(tree.root(), source.diagnostics().reporterFor(text.all()));
  }
}
