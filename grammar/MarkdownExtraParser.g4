/**
 * Markdown Extra: Markdown with tables, definition lists, footnotes, abbreviations and attributes.
 *
 * The tokens come from MarkdownExtraLexer, which is written in Java. It strips container prefixes,
 * pairs delimiters, resolves definitions and reports problems, so every token stream that reaches
 * this grammar is well formed: each INDENT has its DEDENT, each opener has its closer, and an
 * undefined reference is TEXT. A rule builds the element that its label or else its comment names,
 * as docs/grammar-guide.md explains.
 *
 * A "line" is the text after the prefixes of the enclosing blocks. A tab advances to the next
 * multiple of four columns. A marker may be indented by up to three spaces, unless its comment says
 * "unindented".
 *
 * Every decision is LL(1). One that is not makes parsing several times slower.
 */
parser grammar MarkdownExtraParser;

tokens {
    /** The start of a list, or of a container's blocks. It has no text. */
    INDENT,
    /** The start of the content of an item or a description that has no blank line in or next to it. */
    TIGHT_INDENT,
    /** The end of the innermost INDENT or TIGHT_INDENT. It has no text. */
    DEDENT,
    /** One or more consecutive blank lines between two blocks. */
    BLANK,
    /** The end of inline content, a row, or a block with no closing delimiter. It has no text. */
    END,

    /** "[^name]:". A definition inside a top-level block is moved after that block. */
    NOTE_DEFINITION,
    /** "[name]: url", with any title and attributes, on up to three lines. */
    LINK_DEFINITION,
    /** A line such as "*[HTML]: its meaning". */
    ABBREVIATION_DEFINITION,

    /** One to six unindented #, if text follows. */
    HEADER,
    /** The start of a line that has a HEADER_UNDERLINE below it. It has no text. */
    UNDERLINED_HEADER,
    /** An unindented line of = or of -. */
    HEADER_UNDERLINE,
    /** {#id .class name=value}, at the end of a heading or a fence's line, or after a target. */
    ATTRIBUTES,
    /** The > of a quote's first line. Directly below text, a > may be indented by any amount. */
    QUOTE,
    /** Three or more of *, - or _, with at most two spaces between them, alone on a line. */
    RULE,

    /** A *, + or - before a space. Outside a list, it cannot interrupt a paragraph. */
    BULLET,
    /** Digits and a dot, wherever a BULLET is allowed. */
    ORDINAL,
    /** The start of each line of a paragraph that a DESCRIPTION follows. It has no text. */
    TERM,
    /** A : before a space, after terms or after another description. */
    DESCRIPTION,

    /** Three or more ` or ~, if a later line has the same number and nothing else. */
    FENCE_OPEN,
    /** The words after a FENCE_OPEN. The first names the language. */
    LANGUAGE,
    /** A line between fences, or a line outside a paragraph that is indented by four spaces. */
    VERBATIM_LINE,
    /** The line that matches a FENCE_OPEN. */
    FENCE_CLOSE,

    /** The start of a line with a |, above or below a line of COLUMNs. It has no text. */
    ROW,
    /** The start of a cell. It has no text. No row has more cells than the first. */
    CELL,
    /** Dashes and colons, up to a | or the line's end. */
    COLUMN,

    /** The start of a block-level HTML element, or of a lone comment or script. It has no text. */
    HTML_BLOCK,
    /** HTML, up to the end of that element, or to content that markdown="1" marks as Markdown. */
    HTML,

    /** A run of ordinary text. It may contain line ends. */
    TEXT,
    /** A backslash and one of \`*_{}[]()>#+-.!:| */
    ESCAPE,
    /** A character reference, such as &amp; or &#38;. */
    ENTITY,
    /** Two or more spaces at the end of a line, if more text follows. */
    LINE_BREAK,
    /** A run of backticks, up to the next run of the same length. */
    CODE,
    /** An inline HTML tag or comment, or a whole script, style, math or svg element. */
    HTML_TAG,
    /** A whole word that has an ABBREVIATION_DEFINITION. */
    ABBREVIATION,
    /** "[^name]", if a NOTE_DEFINITION has that name. */
    NOTE_REFERENCE,
    /** An http, https, ftp, dict or tel URL in angle brackets. */
    AUTOMATIC_LINK,
    /** An email address in angle brackets. */
    EMAIL,

    /** A * or _ before a word, if it is closed. A _ inside a word is text. */
    EMPHASIS_OPEN,
    /** The same character after a word. */
    EMPHASIS_CLOSE,
    /** Likewise ** or __. A run of three is both openers, ordered to match their closers. */
    STRONG_OPEN,
    /** The same two characters after a word. */
    STRONG_CLOSE,

    /** A [ outside any link, if a target follows the matching ]. */
    LINK_OPEN,
    /** The ] that matches a LINK_OPEN. */
    LINK_CLOSE,
    /** "![description]", if a target follows. */
    IMAGE,
    /** "[name]", if it has a LINK_DEFINITION. It is "[]" or empty if the link's text is the name. */
    REFERENCE,
    /** The ( after the brackets, and the URL, which may be empty or in angle brackets. */
    TARGET_OPEN,
    /** Text in single or double quotes after the URL. */
    TITLE,
    /** The ) that ends a target. */
    TARGET_CLOSE
}

// Blocks

/** <body>. Each block is passed on and dropped from the parse tree as soon as it is complete. */
document
    : (block | definition | BLANK)* EOF
    ;

/** One definition. It applies to the whole document. */
definition
    : noteDefinition
    | linkDefinition
    | abbreviationDefinition
    ;

/** <note_def> */
noteDefinition
    : NOTE_DEFINITION INDENT blocks DEDENT
    ;

/** Supplies the attributes of each link that names it. It has no node of its own. */
linkDefinition
    : LINK_DEFINITION
    ;

/** Supplies the title of each use of its word. It has no node of its own. */
abbreviationDefinition
    : ABBREVIATION_DEFINITION
    ;

/** The content of any block container. */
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
    : HEADER inline+ END ATTRIBUTES?
    | UNDERLINED_HEADER inline+ END ATTRIBUTES? HEADER_UNDERLINE
    ;

/** <blockquote> */
quote
    : QUOTE INDENT blocks DEDENT
    ;

/** <pre>, for a code block. */
verbatim
    : VERBATIM_LINE+ END
    | FENCE_OPEN LANGUAGE? ATTRIBUTES? VERBATIM_LINE* FENCE_CLOSE
    ;

/** <table> */
table
    : tableHead COLUMN+ tableBody? END
    ;

/** <thead> */
tableHead
    : headRow
    ;

/** <tr> */
headRow
    : ROW headCell+ END
    ;

/** <th> */
headCell
    : CELL inline* END
    ;

/** <tbody> */
tableBody
    : row+
    ;

/** <tr>. A short row is padded with empty cells. */
row
    : ROW cell+ END
    ;

/** <td> */
cell
    : CELL inline* END
    ;

/** <raw format="html"> */
html
    : HTML_BLOCK htmlPart+ END
    ;

/** HTML as text, or the Markdown inside it. */
htmlPart
    : HTML
    | INDENT blocks DEDENT
    | htmlPhrase
    ;

/** <span>, which keeps inline content from being mistaken for HTML. */
htmlPhrase
    : phrase
    ;

/** <hr> */
horizontalRule
    : RULE
    ;

// Lists

/** The first token after INDENT decides the kind of list. */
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

/** <dl>. Consecutive terms share the descriptions after them. */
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

/** Tight content has no paragraph around its text, and only some kinds of block. */
itemContent
    : INDENT blocks DEDENT
    | TIGHT_INDENT (phrase | list | verbatim | html)* DEDENT
    ;

// Inline content

/** Inline content that is not a paragraph. */
phrase
    : inline+ END
    ;

/** One inline node of a paragraph, heading, term or cell. In text, a line end is a space. */
inline
    : TEXT                                  # text
    | (ESCAPE | ENTITY)                     # text
    | LINE_BREAK                            # br
    | CODE                                  # code
    | HTML_TAG                              # raw
    | ABBREVIATION                          # abbr
    | NOTE_REFERENCE                        # note_ref
    | AUTOMATIC_LINK                        # link
    | EMAIL                                 # link
    | EMPHASIS_OPEN inline+ EMPHASIS_CLOSE  # em
    | STRONG_OPEN inline+ STRONG_CLOSE      # strong
    | LINK_OPEN inline* LINK_CLOSE target   # link
    | IMAGE target                          # img
    ;

/** Supplies the attributes of a link or an image. */
target
    : TARGET_OPEN TITLE? TARGET_CLOSE ATTRIBUTES?
    | REFERENCE
    ;
