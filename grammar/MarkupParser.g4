/**
 * Markup: indentation for structure, \tag{…} for everything else.
 *
 * The tokens come from MarkupLexer, which is written in Java. It measures indentation, pairs
 * delimiters and reports errors, so every stream that reaches this grammar is well formed: each
 * INDENT has its DEDENT, each opener has its closer, and a delimiter that pairs with nothing is
 * TEXT. MarkupTreeBuilder builds the element that each rule's comment names in <angle brackets>.
 *
 * "Base" is the column where the text of the enclosing section starts.
 *
 * Every decision is LL(1). Any other makes reading several times slower.
 */
parser grammar MarkupParser;

tokens {
    /** Begins a quote, a list, an item's content or verbatim text. It has no text. */
    INDENT,
    /** Ends what the last open INDENT began. It has no text. */
    DEDENT,
    /** One or more blank lines in a row. */
    BLANK,
    /** Ends a run of inline content, for any reason. It has no text. */
    END,

    /** A whole line that starts a top-level block with -*-. */
    MODE_LINE,
    /** The stars that start a block, if a space follows them. */
    HEADER,
    /** A # that starts an item, two columns past base. */
    ORDINAL,
    /** A - that starts an item, two columns past base. */
    BULLET,
    /** The first % of a line "% term %" in a definition list. */
    TERM_OPEN,
    /** The last % of that line. */
    TERM_CLOSE,
    /** A line three or more columns past base, without its indentation. */
    VERBATIM_LINE,
    /** A line "## name" that starts a block. */
    SECTION_OPEN,
    /** The "## name" of a line that starts a block and ends with "##.". */
    LINE_SECTION_OPEN,
    /** The "##." that ends a tagged section. It has no text if the author omitted it. */
    SECTION_CLOSE,
    /** A § alone between blank lines. */
    DIVIDER,
    /** The [ of a line "[label] <url>" that starts a block. */
    LINK_DEFINITION_OPEN,
    /** The <url> of that line. */
    URL,

    /** A run of ordinary text. It continues across the line breaks of a paragraph. */
    TEXT,
    /** A backslash and the character that it escapes. */
    ESCAPE,
    /** A backslash that ends a line, if the paragraph continues. */
    LINE_BREAK,
    /** Raw text with its two backticks, if backticks are enabled. */
    CODE,
    /** \name{ or \name<, unless the name is that of a sub-document. */
    SPAN_OPEN,
    /** \name{ or \name<, if the name is that of a sub-document. */
    SUBDOCUMENT_OPEN,
    /** The } or > that closes a tag. It has no text if the author omitted it. */
    TAG_CLOSE,
    /** A [ that has its ] in the same paragraph and tag, and is not inside another link. */
    LINK_OPEN,
    /** The first | directly inside a link. */
    KEY_START,
    /** The ] of a link or of a link definition. */
    LINK_CLOSE
}

// Blocks

/** <body>. Each block is passed on and discarded as soon as it is complete. */
document
    : (modeLine | block | BLANK)* EOF
    ;

/** Settings for the editor and the lexer. It leaves nothing in the tree. */
modeLine
    : MODE_LINE
    ;

/** The content of anything that contains blocks. */
blocks
    : (block | BLANK)*
    ;

/** One block. */
block
    : paragraph
    | header
    | indented
    | linkDefinition
    | taggedSection
    | lineSection
    | divider
    ;

/** <p> */
paragraph
    : inline+ END
    ;

/** <h1> for one star, <h2> for two, and so on. */
header
    : HEADER inline* END
    ;

/** <link_def>, containing <link> and <url>. */
linkDefinition
    : LINK_DEFINITION_OPEN linkContent LINK_CLOSE URL
    ;

/** <name>, containing the blocks between the lines "## name" and "##.". */
taggedSection
    : SECTION_OPEN blocks SECTION_CLOSE
    ;

/** <name>, containing the text of the line "## name text ##.". */
lineSection
    : LINE_SECTION_OPEN inline* SECTION_CLOSE
    ;

/** <section>, containing the §. */
divider
    : DIVIDER
    ;

// Indented sections

/** The first token after INDENT says which kind of section it is. */
indented
    : INDENT (quote | numberedList | bulletedList | definitionList | verbatim) DEDENT
    ;

/** <blockquote> */
quote
    : block (block | BLANK)*
    ;

/** <ol> */
numberedList
    : numberedItem+
    ;

/** <li> */
numberedItem
    : ORDINAL INDENT blocks DEDENT
    ;

/** <ul> */
bulletedList
    : bulletedItem+
    ;

/** <li> */
bulletedItem
    : BULLET INDENT blocks DEDENT
    ;

/** <dl>. Terms in a row share the description after them. */
definitionList
    : (term BLANK? description?)+
    ;

/** <dt> */
term
    : TERM_OPEN inline* TERM_CLOSE
    ;

/** <dd> */
description
    : block (block | BLANK)*
    ;

/** <pre>. Blank lines between its lines are kept, and those after the last are not. */
verbatim
    : VERBATIM_LINE (VERBATIM_LINE | BLANK)*
    ;

// Inside a paragraph

/** One piece of a paragraph, a heading, a term or a span: text, <code>, a tag's <name> or <link>. */
inline
    : TEXT                                  # text
    | ESCAPE                                # escape
    | LINE_BREAK                            # lineBreak
    | CODE                                  # code
    | SPAN_OPEN inline* TAG_CLOSE           # span
    | SUBDOCUMENT_OPEN blocks TAG_CLOSE     # subdocument
    | LINK_OPEN linkContent LINK_CLOSE      # link
    ;

/** The content between the brackets of a <link>. */
linkContent
    : inline* key?
    ;

/** <key> */
key
    : KEY_START inline*
    ;
