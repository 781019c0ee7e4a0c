package dev.markup.fmt;

import dev.markup.diagnostic.Diagnostic;
import java.util.Optional;

/**
 * The result of formatting a file.
 *
 * @param bytes the file's new content, or empty if it is far past a size limit
 * @param change the first place that changes, if any
 * @param refusal why the file could not be formatted, if so
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed over once, and never compared.
public record Formatted(byte[] bytes, Optional<Diagnostic> change, Optional<Diagnostic> refusal) {}
