package dev.markup.fmt;

import dev.markup.diagnostic.Diagnostic;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What the formatter makes of a file.
 *
 * @param bytes the file as it is to be, or nothing if it could not be read to its end
 * @param change the first place that changes, if any does
 * @param refusal why the file is left as it is, if it is not for being tidy
 */
public record Formatted(
    ByteBuffer bytes, Optional<Diagnostic> change, Optional<Diagnostic> refusal) {}
