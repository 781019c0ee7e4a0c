/**
 * Markless: a line's first characters give its block, and doubled characters give the styles.
 *
 * The tokens come from MarklessLexer, which is written in Java. It takes the prefixes off each
 * line, pairs delimiters and reports errors, so every stream that reaches this grammar is well
 * formed: each INDENT has its DEDENT, each opener has its closer, and a directive that is unfinished
 * or disabled is TEXT. A rule builds the element that its label or else its comment names, as
 * docs/grammar-guide.md explains.
 *
 * A "line" is what the prefixes of the enclosing blocks leave of it. A backslash at its end joins
 * the next line to it, so any token outside a code block can span such a join. A comment, "; text",
 * gives no token and ends no block.
 *
 * Every decision is LL(1). Any other makes reading several times slower.
 */
parser grammar MarklessParser;

tokens {
    /** Begins a list, or the content of a quote, an alignment or an item. It has no text. */
    INDENT,
    /** Ends what the last open INDENT began. It has no text. */
    DEDENT,
    /** One or more blank lines in a row. */
    BLANK,
    /** Ends a run of inline content, for any reason. It has no text. */
    END,

    /** The "| " of a quote's first line. */
    QUOTE,
    /** The "~ " that starts a line. */
    ATTRIBUTION,
    /** The |<, |>, >< or || of an alignment's first line. */
    ALIGNMENT,
    /** The digits and the dot that start a line. */
    ORDINAL,
    /** The "- " that starts a line. */
    BULLET,
    /** The # characters that start a line, with the space after them. */
    HEADER,
    /** A line of two or more = and nothing else. */
    RULE,
    /** The "[1] " that starts a line. */
    NOTE_DEFINITION,

    /** Two or more colons that start a line. */
    FENCE_OPEN,
    /** The text between those colons and the first comma. */
    LANGUAGE,
    /** What follows that comma. */
    CODE_OPTIONS,
    /** A line of a code block. */
    VERBATIM_LINE,
    /** A line of as many colons as opened the block. It has no text if the author omitted it. */
    FENCE_CLOSE,

    /** The "[ " that starts a line, if a type and a target follow. */
    EMBED_OPEN,
    /** The first word of an embed. */
    TYPE,
    /** The text between that word and the first comma. */
    TARGET,
    /** What follows a comma in an embed, unless it is a caption. */
    PARAMETER,
    /** The word "caption" after such a comma. */
    CAPTION,
    /** The ] that ends an embed's line. It has no text if the author omitted it. */
    EMBED_CLOSE,

    /** "! set", if the variable is author, copyright or language. */
    METADATA,
    /** "! label", if a block precedes it at its level. */
    LABEL,
    /** "! raw", if a format and some text follow. */
    RAW,
    /** "! include". The lexer reads the file at once, since it can change how later lines are read. */
    INCLUDE,
    /** A whole line that sets the line-break mode, disables, enables or gives a message. */
    CONTROL,
    /** The variable of "! set", or the format of "! raw". */
    NAME,
    /** The rest of an instruction's line. */
    VALUE,

    /** A run of ordinary text in one line. */
    TEXT,
    /** A backslash and the character that it escapes. */
    ESCAPE,
    /** The end of a line, if the paragraph continues and the line-break mode is show. */
    LINE_BREAK,
    /** The sequence -/-, which breaks the line in any mode. */
    FORCED_BREAK,
    /** Two hyphens. */
    EN_DASH,
    /** Three hyphens. */
    EM_DASH,
    /** A scheme, :// and the characters of a URL, up to the closer of the directive around it. */
    URL,
    /** Digits in square brackets. */
    NOTE_REFERENCE,

    /** A ** whose closer comes in the same block, when all that opens after it is closed. */
    BOLD_OPEN,
    /** A **, if bold is the innermost open directive. The other pairs are found in the same way. */
    BOLD_CLOSE,
    /** A // that opens. */
    ITALIC_OPEN,
    /** The // that closes it. */
    ITALIC_CLOSE,
    /** A __ that opens. */
    UNDERLINE_OPEN,
    /** The __ that closes it. */
    UNDERLINE_CLOSE,
    /** A <- that opens. */
    STRIKETHROUGH_OPEN,
    /** The -> that closes it. */
    STRIKETHROUGH_CLOSE,
    /** A v( that opens. */
    SUBTEXT_OPEN,
    /** The ) that closes it. */
    SUBTEXT_CLOSE,
    /** A ^( that opens. */
    SUPERTEXT_OPEN,
    /** The ) that closes it. */
    SUPERTEXT_CLOSE,
    /** A `` that opens. Only TEXT, ESCAPE and LINE_BREAK follow until its closer. */
    CODE_OPEN,
    /** The `` that closes it. */
    CODE_CLOSE,
    /** Two apostrophes or, as in version 0.9, a double quote. */
    COMPOUND_OPEN,
    /** The same again and a (, if the line has a ) after it. */
    OPTIONS_START,
    /** The text between that (, the commas and that ). */
    OPTION,
    /** That ). */
    COMPOUND_CLOSE
}

// Blocks

/** <body>. Each block is passed on and discarded as soon as it is complete. */
document
    : (block | BLANK)* EOF
    ;

/** The content of anything that contains blocks. */
blocks
    : (block | BLANK)*
    ;

/** One block. */
block
    : paragraph
    | header
    | quote
    | attribution
    | alignment
    | list
    | verbatim
    | noteDefinition
    | embed
    | instruction
    | horizontalRule
    ;

/** <p>. It continues while its lines have the same indentation and start no other block. */
paragraph
    : inline+ END
    ;

/** <h1> for one #, <h2> for two, and so on. */
header
    : HEADER inline* END
    ;

/** <blockquote>. It continues while lines start with "| ". */
quote
    : QUOTE INDENT blocks DEDENT
    ;

/** <attribution>, for a quote's header. A "| " in its line ends it, and starts a quote there. */
attribution
    : ATTRIBUTION inline* END
    ;

/** <align>. It continues while lines start with the same two characters. */
alignment
    : ALIGNMENT INDENT blocks DEDENT
    ;

/** <pre>, for a code block. */
verbatim
    : FENCE_OPEN LANGUAGE? CODE_OPTIONS? VERBATIM_LINE* FENCE_CLOSE
    ;

/** <note_def>, for a footnote. */
noteDefinition
    : NOTE_DEFINITION inline* END
    ;

/** <embed> for an image, a video or audio. Source is a <pre>, and another type a <url> in a <p>. */
embed
    : EMBED_OPEN TYPE TARGET (PARAMETER | caption)* EMBED_CLOSE
    ;

/** <caption> */
caption
    : CAPTION inline* END
    ;

/** A line that starts with "! ". */
instruction
    : metadata
    | label
    | raw
    | include
    | control
    ;

/** <meta> */
metadata
    : METADATA NAME VALUE
    ;

/** <label> */
label
    : LABEL VALUE
    ;

/** <raw> */
raw
    : RAW NAME VALUE
    ;

/** The blocks of another file. */
include
    : INCLUDE VALUE
    ;

/** It leaves nothing in the tree. */
control
    : CONTROL
    ;

/** <hr> */
horizontalRule
    : RULE
    ;

// Lists

/** The first token after INDENT says which kind of list it is. */
list
    : INDENT (numberedList | bulletedList) DEDENT
    ;

/** <ol> */
numberedList
    : numberedItem+
    ;

/** <li>, with its number. It continues while lines are indented to its text. */
numberedItem
    : ORDINAL INDENT blocks DEDENT
    ;

/** <ul> */
bulletedList
    : bulletedItem+
    ;

/** <li>. It continues while lines are indented by two. */
bulletedItem
    : BULLET INDENT blocks DEDENT
    ;

// Inside a paragraph

/** One piece of a paragraph, a heading, a footnote, a caption or an inline directive. */
inline
    : TEXT                                                          # text
    | ESCAPE                                                        # text
    | (LINE_BREAK | FORCED_BREAK)                                   # br
    | EN_DASH                                                       # text
    | EM_DASH                                                       # text
    | URL                                                           # url
    | NOTE_REFERENCE                                                # note_ref
    | CODE_OPEN inline* CODE_CLOSE                                  # code
    | BOLD_OPEN inline* BOLD_CLOSE                                  # b
    | ITALIC_OPEN inline* ITALIC_CLOSE                              # i
    | UNDERLINE_OPEN inline* UNDERLINE_CLOSE                        # u
    | STRIKETHROUGH_OPEN inline* STRIKETHROUGH_CLOSE                # s
    | SUBTEXT_OPEN inline* SUBTEXT_CLOSE                            # sub
    | SUPERTEXT_OPEN inline* SUPERTEXT_CLOSE                        # sup
    | COMPOUND_OPEN inline* OPTIONS_START OPTION* COMPOUND_CLOSE    # span
    ;
