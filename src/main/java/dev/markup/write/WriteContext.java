package dev.markup.write;

import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a writer works with besides its options.
 *
 * @param stream takes the output of a streaming format as it is made, or is null if the writer is
 *     to keep all of it for its {@link OutputSet}
 * @param progress takes a few words on how far a long conversion has come
 */
public record WriteContext(
    Workspace workspace, @Nullable OutputStream stream, Consumer<String> progress) {}
