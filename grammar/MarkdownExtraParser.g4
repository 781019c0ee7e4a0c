/**
 * Markdown Extra: Markdown with tables, definition lists, footnotes, abbreviations and attributes.
 *
 * The tokens come from MarkdownExtraLexer, which is written in Java. It takes the prefixes off the
 * lines of each container, pairs delimiters, knows every definition and reports faults, so every
 * stream that reaches this grammar is well formed: each INDENT has its DEDENT, each opener has its
 * closer, and a reference that nothing defines is TEXT. MarkdownExtraTreeBuilder makes the element
 * that each rule's comment names in <angle brackets>.
 *
 * A "line" is what the prefixes of the enclosing blocks leave of it. A tab reaches to the next
 * multiple of four columns. A marker may be indented by up to three, unless its comment says "at
 * the margin".
 *
 * Every decision is LL(1). One that is not makes reading several times slower.
 */
parser grammar MarkdownExtraParser;

tokens {
    /** A list, or the blocks of a container, begin. It has no text. */
    INDENT,
    /** The content of an item or a description begins, and no blank line sets it apart. */
    TIGHT_INDENT,
    /** What the last open INDENT or TIGHT_INDENT began is over. It has no text. */
    DEDENT,
    /** One or more blank lines in a row, between two blocks. */
    BLANK,
    /** A run of inline content, a row, or a block with no closer, is over. It has no text. */
    END,

    /** "[^name]:". A definition that stands inside a top-level block comes after that block. */
    NOTE_DEFINITION,
    /** "[name]: url", with any title and attributes, on up to three lines. */
    LINK_DEFINITION,
    /** A line such as "*[HTML]: its meaning". */
    ABBREVIATION_DEFINITION,

    /** One to six # at the margin, if text follows. */
    HEADER,
    /** A line begins that has a HEADER_UNDERLINE below it. It has no text. */
    UNDERLINED_HEADER,
    /** A line of = or of - at the margin. */
    HEADER_UNDERLINE,
    /** {#id .class name=value}, where it ends a header or a fence's line, or follows a target. */
    ATTRIBUTES,
    /** The > of a quote's first line. Right below text, a > may be indented by any amount. */
    QUOTE,
    /** Three or more of *, - or _, with at most two spaces between them, alone on a line. */
    RULE,

    /** A *, + or - before a space. Outside a list, it cannot interrupt a paragraph. */
    BULLET,
    /** Digits and a dot, where a BULLET could stand. */
    ORDINAL,
    /** A line of a paragraph begins, and a DESCRIPTION comes next. It has no text. */
    TERM,
    /** A : before a space, after terms or after another description. */
    DESCRIPTION,

    /** Three or more ` or ~, if a later line has just as many and nothing else. */
    FENCE_OPEN,
    /** The words after them. The first names the language. */
    LANGUAGE,
    /** A line between fences, or a line that is indented by four and is in no paragraph. */
    VERBATIM_LINE,
    /** That later line. */
    FENCE_CLOSE,

    /** A line with a | begins, above or below a line of COLUMNs. It has no text. */
    ROW,
    /** A cell begins. It has no text. A row has no more cells than the first one has. */
    CELL,
    /** Dashes and colons, up to a | or the line's end. */
    COLUMN,

    /** A block element of HTML begins, or a comment or a script that stands alone. It has no text. */
    HTML_BLOCK,
    /** HTML, up to the end of that element, or to content that markdown="1" asks to have read. */
    HTML,

    /** A run of ordinary text. It may hold line ends. */
    TEXT,
    /** A backslash and one of \`*_{}[]()>#+-.!:| */
    ESCAPE,
    /** A reference to a character, such as &amp; or &#38;. */
    ENTITY,
    /** Two or more spaces at a line's end, if the text goes on. */
    LINE_BREAK,
    /** Some backticks, up to the next run of just as many. */
    CODE,
    /** An HTML tag or comment in text, or all of a script, style, math or svg element. */
    HTML_TAG,
    /** A whole word that an ABBREVIATION_DEFINITION explains. */
    ABBREVIATION,
    /** "[^name]", if a NOTE_DEFINITION has that name. */
    NOTE_REFERENCE,
    /** An http, https, ftp, dict or tel URL in angle brackets. */
    AUTOMATIC_LINK,
    /** An email address in angle brackets. */
    EMAIL,

    /** A * or _ before a word, if its closer comes. A _ inside a word is text. */
    EMPHASIS_OPEN,
    /** The same sign after a word. */
    EMPHASIS_CLOSE,
    /** Likewise ** or __. Three signs are both openers, in the order that their closers ask for. */
    STRONG_OPEN,
    /** The same two signs after a word. */
    STRONG_CLOSE,

    /** A [ outside any link, if a target follows its partner. */
    LINK_OPEN,
    /** That partner. */
    LINK_CLOSE,
    /** "![description]", if a target follows. */
    IMAGE,
    /** "[name]", if a LINK_DEFINITION has it. It is "[]", or has no text, if the text is the name. */
    REFERENCE,
    /** The ( after the brackets, and the URL, which may be empty or in angle brackets. */
    TARGET_OPEN,
    /** Text in single or double quotes after it. */
    TITLE,
    /** The ) after those. */
    TARGET_CLOSE
}

// Blocks

/** <body>. Each block is handed over and dropped as soon as it is complete. */
document
    : (block | definition | BLANK)* EOF
    ;

/** One definition. It holds for the whole document. */
definition
    : noteDefinition
    | linkDefinition
    | abbreviationDefinition
    ;

/** <note_def> */
noteDefinition
    : NOTE_DEFINITION INDENT blocks DEDENT
    ;

/** It gives its attributes to each link that names it, and leaves nothing else in the tree. */
linkDefinition
    : LINK_DEFINITION
    ;

/** It gives its title to each use of its word, and leaves nothing else in the tree. */
abbreviationDefinition
    : ABBREVIATION_DEFINITION
    ;

/** The content of anything that holds blocks. */
blocks
    : (block | BLANK)*
    ;

/** One block. */
block
    : paragraph
    | header
    | quote
    | list
    | verbatim
    | table
    | html
    | horizontalRule
    ;

/** <p> */
paragraph
    : inline+ END
    ;

/** <h1> for one #, <h2> for two, up to <h6>; or <h1> above =, and <h2> above -. */
header
    : HEADER inline+ END ATTRIBUTES?                                # markedHeader
    | UNDERLINED_HEADER inline+ END ATTRIBUTES? HEADER_UNDERLINE    # underlinedHeader
    ;

/** <blockquote> */
quote
    : QUOTE INDENT blocks DEDENT
    ;

/** <pre>, for a code block. */
verbatim
    : VERBATIM_LINE+ END                                            # indentedVerbatim
    | FENCE_OPEN LANGUAGE? ATTRIBUTES? VERBATIM_LINE* FENCE_CLOSE   # fencedVerbatim
    ;

/** <table>, with the first row in <thead> and any others in <tbody>. */
table
    : row COLUMN+ row* END
    ;

/** <tr>. A short one is filled up with empty cells. */
row
    : ROW cell+ END
    ;

/** <th> or <td> */
cell
    : CELL inline* END
    ;

/** <raw> */
html
    : HTML_BLOCK htmlPart+ END
    ;

/** HTML as text, blocks, or a <span>, which keeps a phrase from being taken for HTML. */
htmlPart
    : HTML                  # htmlCode
    | INDENT blocks DEDENT  # htmlBlocks
    | phrase                # htmlPhrase
    ;

/** <hr> */
horizontalRule
    : RULE
    ;

// Lists

/** The first token after INDENT says which kind of list it is. */
list
    : INDENT (numberedList | bulletedList | definitionList) DEDENT
    ;

/** <ol>. Only its first number counts. */
numberedList
    : numberedItem+
    ;

/** <li> */
numberedItem
    : ORDINAL itemContent
    ;

/** <ul> */
bulletedList
    : bulletedItem+
    ;

/** <li> */
bulletedItem
    : BULLET itemContent
    ;

/** <dl>. Terms in a row share the descriptions after them. */
definitionList
    : (term+ description+)+
    ;

/** <dt> */
term
    : TERM inline+ END
    ;

/** <dd> */
description
    : DESCRIPTION itemContent
    ;

/** Tight content has no <p> around its text, and only some kinds of block. */
itemContent
    : INDENT blocks DEDENT                                      # looseContent
    | TIGHT_INDENT (phrase | list | verbatim | html)* DEDENT    # tightContent
    ;

// Inside a paragraph

/** What would be a paragraph, in a place where it gets no <p>. */
phrase
    : inline+ END
    ;

/**
 * One piece of a paragraph, a header, a term or a cell: text, in which a line end is a space, or
 * <br>, <code>, <raw>, <abbr>, <note_ref>, <link>, <em>, <strong> or <img>.
 */
inline
    : TEXT                                  # text
    | (ESCAPE | ENTITY)                     # escape
    | LINE_BREAK                            # lineBreak
    | CODE                                  # code
    | HTML_TAG                              # htmlTag
    | ABBREVIATION                          # abbreviation
    | NOTE_REFERENCE                        # noteReference
    | AUTOMATIC_LINK                        # automaticLink
    | EMAIL                                 # email
    | EMPHASIS_OPEN inline+ EMPHASIS_CLOSE  # emphasis
    | STRONG_OPEN inline+ STRONG_CLOSE      # strong
    | LINK_OPEN inline* LINK_CLOSE target   # link
    | IMAGE target                          # image
    ;

/** It gives the attributes of a <link> or an <img>. */
target
    : TARGET_OPEN TITLE? TARGET_CLOSE ATTRIBUTES?   # writtenTarget
    | REFERENCE                                     # definedTarget
    ;
