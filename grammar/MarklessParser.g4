/**
 * Markless: a line's first characters give its block, and doubled signs give the styles.
 *
 * The tokens come from MarklessLexer, which is written in Java. It takes the prefixes off each
 * line, pairs delimiters and reports faults, so every stream that reaches this grammar is well
 * formed: each INDENT has its DEDENT, each opener has its closer, and a directive that is unfinished
 * or disabled is TEXT. MarklessTreeBuilder makes the element that each rule's comment names in
 * <angle brackets>.
 *
 * A "line" is what the prefixes of the enclosing blocks leave of it. A backslash at its end joins
 * the next line to it, so any token outside a code block can hold such a joint. A comment, "; text",
 * gives no token and ends no block.
 *
 * Every decision is LL(1). One that is not makes reading several times slower.
 */
parser grammar MarklessParser;

tokens {
    /** A list, or the content of a quote, an alignment or an item, begins. It has no text. */
    INDENT,
    /** What the last open INDENT began is over. It has no text. */
    DEDENT,
    /** One or more blank lines in a row. */
    BLANK,
    /** A run of inline content is over, whatever ended it. It has no text. */
    END,

    /** The "| " of a quote's first line. */
    BAR,
    /** The "~ " that starts a line. */
    TILDE,
    /** The |<, |>, >< or || of an alignment's first line. */
    ALIGN,
    /** The digits and the dot that start a line. */
    NUMBER,
    /** The "- " that starts a line. */
    DASH,
    /** The # signs that start a line, with the space after them. */
    HASHES,
    /** A line of two or more = and nothing else. */
    RULE,
    /** The "[1] " that starts a line. */
    FOOTNOTE,

    /** Two or more colons that start a line. */
    FENCE_OPEN,
    /** What stands between those colons and the first comma. */
    LANGUAGE,
    /** What follows that comma. */
    CODE_OPTIONS,
    /** A line of a code block. */
    VERBATIM_LINE,
    /** A line of as many colons as opened the block. It has no text if the writer left it out. */
    FENCE_CLOSE,

    /** The "[ " that starts a line, if a type and a target follow. */
    EMBED_OPEN,
    /** The first word of an embed. */
    TYPE,
    /** What stands between that word and the first comma. */
    TARGET,
    /** What follows a comma in an embed, unless it is a caption. */
    PARAMETER,
    /** The word "caption" after such a comma. */
    CAPTION,
    /** The ] that ends an embed's line. It has no text if the writer left it out. */
    EMBED_CLOSE,

    /** "! set", if the variable is author, copyright or language. */
    SET,
    /** "! label", if a block stands before it at its level. */
    LABEL,
    /** "! raw" */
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
    /** A backslash and the character that it makes ordinary. */
    ESCAPE,
    /** The end of a line, if the paragraph goes on and the line-break mode is show. */
    LINE_BREAK,
    /** -/- */
    NEWLINE,
    /** -- */
    EN_DASH,
    /** --- */
    EM_DASH,
    /** A scheme, :// and the characters of a URL, up to the closer of the directive around it. */
    URL,
    /** Digits in square brackets. */
    FOOTNOTE_REFERENCE,

    /** A ** whose closer comes in the same block, when all that opens after it is closed. */
    BOLD_OPEN,
    /** A **, if bold is the innermost open directive. The other pairs are found in the same way. */
    BOLD_CLOSE,
    /** // */
    ITALIC_OPEN,
    /** // */
    ITALIC_CLOSE,
    /** __ */
    UNDERLINE_OPEN,
    /** __ */
    UNDERLINE_CLOSE,
    /** <- */
    STRIKETHROUGH_OPEN,
    /** -> */
    STRIKETHROUGH_CLOSE,
    /** v( */
    SUBTEXT_OPEN,
    /** ) */
    SUBTEXT_CLOSE,
    /** ^( */
    SUPERTEXT_OPEN,
    /** ) */
    SUPERTEXT_CLOSE,
    /** ``. Only TEXT, ESCAPE and LINE_BREAK follow until its closer. */
    CODE_OPEN,
    /** `` */
    CODE_CLOSE,
    /** Two apostrophes or, as in version 0.9, a double quote. */
    COMPOUND_OPEN,
    /** The same again and a (, if the line has a ) after it. */
    OPTIONS_START,
    /** What stands between that (, the commas and that ). */
    OPTION,
    /** That ). */
    COMPOUND_CLOSE
}

// Blocks

/** <body>. Each block is handed over and dropped as soon as it is complete. */
document
    : (block | BLANK)* EOF
    ;

/** The content of anything that holds blocks. */
blocks
    : (block | BLANK)*
    ;

/** One line directive. */
block
    : paragraph             # paragraphBlock
    | header                # headerBlock
    | quote                 # quoteBlock
    | quoteHeader           # quoteHeaderBlock
    | alignment             # alignmentBlock
    | INDENT list DEDENT    # listBlock
    | codeBlock             # verbatimBlock
    | footnote              # footnoteBlock
    | embed                 # embedBlock
    | instruction           # instructionBlock
    | RULE                  # horizontalRule
    ;

/** <p>. It goes on while its lines have the same indentation and start no other block. */
paragraph
    : inline+ END
    ;

/** <h1> for one #, <h2> for two, and so on. */
header
    : HASHES inline* END
    ;

/** <blockquote>. It goes on while lines start with "| ". */
quote
    : BAR INDENT blocks DEDENT
    ;

/** <attribution>. A "| " in its line ends it, and starts a quote in that column. */
quoteHeader
    : TILDE inline* END
    ;

/** <align>. It goes on while lines start with the same two signs. */
alignment
    : ALIGN INDENT blocks DEDENT
    ;

/** The first marker says which kind of list it is. */
list
    : numberedItem+     # numberedList
    | bulletedItem+     # bulletedList
    ;

/** <li>, with its number. It goes on while lines are indented to its text. */
numberedItem
    : NUMBER INDENT blocks DEDENT
    ;

/** <li>. It goes on while lines are indented by two. */
bulletedItem
    : DASH INDENT blocks DEDENT
    ;

/** <pre> */
codeBlock
    : FENCE_OPEN LANGUAGE? CODE_OPTIONS? VERBATIM_LINE* FENCE_CLOSE
    ;

/** <note_def> */
footnote
    : FOOTNOTE inline* END
    ;

/** <embed> for an image, a video or audio; <pre> for source; for another type, a <url> in a <p>. */
embed
    : EMBED_OPEN TYPE TARGET (PARAMETER | caption)* EMBED_CLOSE
    ;

/** <caption> */
caption
    : CAPTION inline* END
    ;

/** <meta>, <label>, <raw>, the blocks of another file, or nothing. */
instruction
    : SET NAME VALUE    # metadata
    | LABEL VALUE       # label
    | RAW NAME VALUE    # raw
    | INCLUDE VALUE     # include
    | CONTROL           # control
    ;

// Inside a paragraph

/** One piece of a paragraph, a header, a footnote, a caption or an inline directive. */
inline
    : TEXT                                                          # text
    | ESCAPE                                                        # escape
    | (LINE_BREAK | NEWLINE)                                        # lineBreak
    | EN_DASH                                                       # enDash
    | EM_DASH                                                       # emDash
    | URL                                                           # url
    | FOOTNOTE_REFERENCE                                            # footnoteReference
    | BOLD_OPEN inline* BOLD_CLOSE                                  # bold
    | ITALIC_OPEN inline* ITALIC_CLOSE                              # italic
    | UNDERLINE_OPEN inline* UNDERLINE_CLOSE                        # underline
    | STRIKETHROUGH_OPEN inline* STRIKETHROUGH_CLOSE                # strikethrough
    | SUBTEXT_OPEN inline* SUBTEXT_CLOSE                            # subtext
    | SUPERTEXT_OPEN inline* SUPERTEXT_CLOSE                        # supertext
    | CODE_OPEN inline* CODE_CLOSE                                  # code
    | COMPOUND_OPEN inline* OPTIONS_START OPTION* COMPOUND_CLOSE    # compound
    ;
