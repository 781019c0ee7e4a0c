package dev.markup.fmt;

import dev.markup.diagnostic.Diagnostic;
import java.util.Optional;

/**
 * What the formatter makes of a file.
 *
 * @param bytes the file as it is to be, or none if it is far past a size limit
 * @param change the first place that changes, if any does
 * @param refusal why the file is left as it is, if it is not for being tidy
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed over once, and never compared.
public record Formatted(byte[] bytes, Optional<Diagnostic> change, Optional<Diagnostic> refusal) {}
