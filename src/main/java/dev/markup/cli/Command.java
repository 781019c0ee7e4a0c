package dev.markup.cli;

/** Something that the command line can ask for. Picocli fills in its fields. */
interface Command {
  Status run(Console console) throws UsageException;
}
