package dev.markup.diagnostic;

import static dev.markup.diagnostic.Severity.ERROR;
import static dev.markup.diagnostic.Severity.INFO;
import static dev.markup.diagnostic.Severity.WARNING;

import java.util.Locale;

/**
 * The kinds of diagnostic. A code never changes its meaning, while messages may be reworded. New
 * codes will be added, so a switch over them needs a default.
 */
public enum Code {
  /** A tag is not closed. */
  UNCLOSED_TAG(ERROR),
  /** A {@code ## name} section has no {@code ##.} line. */
  UNCLOSED_SECTION(ERROR),
  /** A {@code [} has no {@code ]}. */
  UNCLOSED_LINK(WARNING),
  /** A backtick has no matching backtick. */
  UNCLOSED_BACKTICK(WARNING),
  /** A brace belongs to no tag. */
  UNESCAPED_BRACE(WARNING),
  /** A backslash starts neither a tag nor an escape. */
  STRAY_BACKSLASH(WARNING),
  /** A {@code ##.} line ends no section. */
  STRAY_SECTION_END(WARNING),
  /** A line's indentation fits no section. */
  ODD_INDENTATION(WARNING),
  /** A list marker or a term appears where no list can start. */
  UNINDENTED_LIST(WARNING),
  /** A blank line seems to be missing between two blocks. */
  MISSING_BLANK_LINE(WARNING),
  /** A paragraph starts with stars that do not form a heading. */
  HEADER_WITHOUT_SPACE(WARNING),
  /** A line starts with a no-break space, which looks like indentation. */
  LEADING_NO_BREAK_SPACE(WARNING),
  /** A mode line has a setting that cannot be used. */
  BAD_MODE_LINE(WARNING),

  /** A code block has no closing line. */
  UNCLOSED_CODE_BLOCK(WARNING),
  /** A line starts with a marker that lacks its space. */
  MARKER_WITHOUT_SPACE(WARNING),
  /** A URL seems to end too early or too late. */
  DOUBTFUL_URL(WARNING),
  /** A list item starts with what looks like a decimal number. */
  DOUBTFUL_ITEM(WARNING),
  /** Two delimiters look like a pair, and are not. */
  UNPAIRED_DELIMITER(WARNING),
  /** A hidden line break leaves no space between two words. */
  JOINED_WORDS(WARNING),
  /** An embed has an unknown type, or is not in the form of one. */
  BAD_EMBED(WARNING),
  /** A compound's option or an embed's parameter is unknown. */
  UNKNOWN_OPTION(WARNING),
  /** The directive to disable or enable is unknown. */
  UNKNOWN_DIRECTIVE(WARNING),
  /** A compound's colour is invalid. */
  BAD_COLOR(ERROR),
  /** An instruction is unknown, or cannot be executed. */
  BAD_INSTRUCTION(ERROR),
  /** The document gives a message with {@code ! info}. */
  INFO_INSTRUCTION(INFO),
  /** The document gives a warning with {@code ! warn}. */
  WARN_INSTRUCTION(WARNING),
  /** The document gives an error with {@code ! error}. */
  ERROR_INSTRUCTION(ERROR),

  /** A command's argument, or a collection, is not closed. */
  UNCLOSED_ARGUMENT(ERROR),
  /** The lines of an indented block start with different kinds of white space. */
  INCONSISTENT_INDENTATION(ERROR),
  /** An item of a collection is malformed. */
  BAD_ITEM(ERROR),
  /** A collection, or a list of attributes, has a key twice. */
  DUPLICATE_KEY(WARNING),
  /** What follows a command could be meant as an argument, or as text. */
  DOUBTFUL_ARGUMENT(WARNING),
  /** An HTML element is not closed. */
  UNCLOSED_HTML(WARNING),
  /** A file starts with settings that its language does not have. */
  FRONT_MATTER(WARNING),
  /** The input has bytes that are not text in its encoding, or the encoding is unknown. */
  BAD_ENCODING(ERROR),
  /** The input is not text at all. */
  BINARY_FILE(ERROR),
  /** XML input is not well formed. */
  BAD_XML(ERROR),
  /** JSON input is not JSON, or not a tree in JsonML. */
  BAD_JSON(ERROR),
  /** The output format cannot represent a character. */
  UNWRITABLE_CHARACTER(WARNING),
  /** The output format cannot represent some white space. */
  UNWRITABLE_SPACE(WARNING),
  /** The output format cannot represent an attribute. */
  UNWRITABLE_ATTRIBUTE(WARNING),
  /** The output format cannot represent an element under its name, or in its place. */
  UNWRITABLE_ELEMENT(WARNING),

  /** A link's key matches no definition, heading or label. */
  UNDEFINED_LINK(WARNING),
  /** A link's {@code #name} does not exist in the book. */
  BROKEN_ANCHOR(WARNING),
  /** A link could mean several places. */
  AMBIGUOUS_LINK(WARNING),
  /** A URL could run a program, or read a local file. */
  UNSAFE_LINK(WARNING),
  /** A URL is malformed, or would lead nowhere in the output format. */
  DEAD_LINK(WARNING),
  /** Nothing refers to a link definition or a named note. */
  UNUSED_DEFINITION(WARNING),
  /** A link, a note or an item of metadata is defined in two ways. */
  CONFLICTING_DEFINITION(WARNING),
  /** An id or a label is defined twice. */
  DUPLICATE_ID(WARNING),
  /** A reference is to an undefined note. */
  UNDEFINED_NOTE(WARNING),
  /** A note refers to itself, or to one that leads to it. */
  NOTE_LOOP(WARNING),
  /** An image's file cannot be read. */
  MISSING_IMAGE(WARNING),
  /** An image is damaged, too large or of an unknown kind. */
  BAD_IMAGE(WARNING),
  /** The output cannot hold a video, a sound, or an image from the network. */
  UNEMBEDDED_MEDIA(WARNING),
  /** No font has a character. */
  MISSING_GLYPH(WARNING),
  /** Something does not fit on its page. */
  PAGE_OVERFLOW(WARNING),
  /** Raw content is not trusted, or is for another format. */
  RAW_LEFT_OUT(WARNING),
  /** A tag looks like a misspelling of a configured one. */
  MISSPELT_TAG(WARNING),
  /** A tag or a collection produces no output in a book. */
  PRINTS_NOTHING(WARNING),
  /** A colour, a size, a language or the like cannot be used. */
  BAD_VALUE(WARNING),
  /** An included file cannot be read. */
  BAD_INCLUDE(ERROR),
  /** A file includes itself, directly or through others. */
  INCLUDE_CYCLE(ERROR),
  /** A path leads out of the folder that may be read. */
  OUTSIDE_ROOT(ERROR),
  /** A font cannot be used. */
  BAD_FONT(ERROR),
  /** The configuration is invalid. */
  BAD_CONFIG(ERROR),

  // Only the command gives the codes from here to NO_CASES.

  /** A file is not laid out as the formatter would lay it out. */
  NEEDS_FORMATTING(ERROR),
  /** The formatter skipped a file. */
  CANNOT_FORMAT(ERROR),

  /** ANTLR finds an error in a grammar, or it is not a parser grammar. */
  BAD_GRAMMAR(ERROR),
  /** ANTLR warns of something in a grammar, or it contains Java. */
  DOUBTFUL_GRAMMAR(WARNING),
  /** No parse can enter a rule. */
  UNREACHABLE_RULE(WARNING),
  /** No rule uses a token. */
  UNUSED_TOKEN(WARNING),
  /** Only one of the grammar and the lexer has a token. */
  UNMATCHED_TOKEN(WARNING),
  /** One token of lookahead is not enough to make a decision. */
  NOT_LL1(WARNING),
  /** A grammar does not accept the tokens of an input. */
  REJECTED_INPUT(ERROR),
  /** An edited grammar gives a different parse tree from the built-in one. */
  CHANGED_PARSE(ERROR),
  /** The options of a golden case cannot be used. */
  BAD_CASE_OPTIONS(ERROR),
  /** A folder contains no golden cases. */
  NO_CASES(ERROR),

  /** Nesting exceeds its limit. */
  NESTING_LIMIT(ERROR),
  /** A top-level block exceeds its size limit. */
  BLOCK_SIZE_LIMIT(ERROR),
  /** A document that is held in memory exceeds its size limit. */
  DOCUMENT_SIZE_LIMIT(ERROR),
  /** Includes are nested deeper than the limit. */
  INCLUDE_LIMIT(ERROR),
  /** Counts the diagnostics that were left out. It is an error if any of them is. */
  DIAGNOSTIC_LIMIT(WARNING),

  /** The command cannot read a file. */
  CANNOT_READ(ERROR),
  /** The command cannot write a file. */
  CANNOT_WRITE(ERROR),
  /** The command ran out of memory. */
  OUT_OF_MEMORY(ERROR),
  /** A bug in the program, not an error in the document. */
  INTERNAL_ERROR(ERROR),

  /** The grammar does not accept a construct in its place. */
  NOT_ALLOWED(ERROR),
  /** A formula has no closing {@code $} or {@code $$}. */
  UNCLOSED_FORMULA(WARNING),
  /** What looks like a list of attributes is malformed, or is not closed. */
  BAD_ATTRIBUTES(WARNING),
  /** A table's row does not have as many cells as its first row, or lacks its last bar. */
  RAGGED_ROW(WARNING),
  /** Input in edition 1 is plainly meant for edition 2. */
  NEEDS_EDITION_2(INFO),
  /** A document in Markdown Extra plainly means GitHub's Markdown. */
  NEEDS_GFM(INFO),
  /** Front matter has a key that means nothing to a book. */
  UNUSED_METADATA(INFO),
  /** A reference names no label or id. */
  UNDEFINED_REFERENCE(WARNING),
  /** A reference is to something that has no number. */
  UNNUMBERED_TARGET(WARNING),
  /** A caption has no table, listing or image below it. */
  STRAY_CAPTION(WARNING),
  /** An image has no alternative text, so the book cannot claim to be accessible. */
  MISSING_ALT_TEXT(INFO),
  /** A formula is not TeX that can be published. */
  BAD_FORMULA(WARNING),
  /** A listing's language is not known. */
  UNKNOWN_LANGUAGE(WARNING),
  /** Highlighting a listing takes too many steps. */
  HIGHLIGHT_LIMIT(WARNING),
  /** An included file lacks the region or the lines that are asked for. */
  BAD_EXCERPT(WARNING),
  /** A citation names no entry of the bibliography. */
  UNDEFINED_CITATION(WARNING),
  /** An entry of a bibliography, or a citation style, cannot be read. */
  BAD_BIBLIOGRAPHY(WARNING),
  /** A book has index entries or citations, and no place for their list. */
  UNPLACED_LIST(INFO),
  /** Untrusted text has something that it may not publish. */
  UNTRUSTED_CONTENT(WARNING),
  /** A filter, or a format from another jar, has failed. */
  EXTENSION_FAILED(ERROR),
  /** A filter, or a format from another jar, reports something of its own, with any severity. */
  CUSTOM(WARNING);

  private final Severity severity;

  Code(Severity severity) {
    this.severity = severity;
  }

  /** Returns the name that messages use, such as {@code unclosed-tag}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the severity that diagnostics of this kind have unless something raises it. */
  public Severity severity() {
    return severity;
  }
}
