/**
 * Markdown Extra: Markdown with tables, definition lists, footnotes, abbreviations and attributes.
 *
 * The tokens come from MarkdownLexer, which is written in Java. It finds the lines of each
 * container and takes their prefixes off, pairs delimiters and knows every definition, so any text
 * gives a well-formed stream: each INDENT has its DEDENT, each opener has its closer, and a
 * reference that nothing defines is TEXT. MarkdownTreeBuilder makes the element that each rule's
 * comment names in <angle brackets>.
 *
 * A "line" is what the enclosing containers leave of it. A tab reaches to the next multiple of four
 * columns. A marker may be indented by up to three, unless its comment says "at the margin".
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
    /** One or more blank lines between two blocks. */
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
    HASHES,
    /** A line begins that has an UNDERLINE below it. It has no text. */
    UNDERLINED,
    /** A line of = or of - at the margin. */
    UNDERLINE,
    /** {#id .class name=value}, where it ends a header or a fence's line, or follows a target. */
    ATTRIBUTES,
    /** The > of a quote's first line. Right below text, a > may be indented by any amount. */
    QUOTE,
    /** Three or more of *, - or _, with at most two spaces between them, alone on a line. */
    RULE,

    /** A *, + or - before a space. Outside a list, it cannot interrupt a paragraph. */
    BULLET,
    /** Digits and a dot, where a BULLET could stand. */
    NUMBER,
    /** A line of a paragraph begins, and a COLON comes next. It has no text. */
    TERM,
    /** A : before a space, after terms or after another description. */
    COLON,

    /** Three or more ` or ~, if a later line has just as many and nothing else. */
    FENCE_OPEN,
    /** The words after them. The first names the language. */
    LANGUAGE,
    /** A line between fences, or a line that is indented by four and is in no paragraph. */
    CODE_LINE,
    /** That later line. */
    FENCE_CLOSE,

    /** A line with a | begins, above or below a line of ALIGNMENTs. It has no text. */
    ROW,
    /** A cell begins. It has no text. A row has no more cells than the first one has. */
    CELL,
    /** Dashes and colons, up to a | or the line's end. */
    ALIGNMENT,

    /** A block element of HTML begins, or a comment or a script that stands alone. It has no text. */
    HTML_START,
    /** HTML, up to the end of that element, or to content that markdown="1" asks to have read. */
    HTML,

    /** Ordinary text. It may hold line ends. */
    TEXT,
    /** A backslash and one of \`*_{}[]()>#+-.!:| */
    ESCAPE,
    /** A reference to a character, such as &amp; or &#38;. */
    ENTITY,
    /** Two or more spaces at a line's end, if the text goes on. */
    BREAK,
    /** Some backticks, up to the next run of just as many. */
    CODE,
    /** An HTML tag or comment in text, or all of a script, style, math or svg element. */
    TAG,
    /** A whole word that an ABBREVIATION_DEFINITION explains. */
    ABBREVIATION,
    /** "[^name]", if a NOTE_DEFINITION has that name. */
    NOTE_REFERENCE,
    /** An http, https, ftp, dict or tel URL in angle brackets. */
    AUTOMATIC_LINK,
    /** An email address in angle brackets. */
    EMAIL,

    /** A * or _ before a word, if its closer comes. A _ inside a word is text. */
    EM_OPEN,
    /** The same sign after a word. */
    EM_CLOSE,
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
    URL,
    /** Text in single or double quotes after it. */
    TITLE,
    /** The ) after those. */
    TARGET_CLOSE
}

// Blocks

/** <body> */
document
    : (block | definition | BLANK)* EOF
    ;

/** A definition holds for the whole document. Only a note leaves an element, <note_def>. */
definition
    : NOTE_DEFINITION blocks                        # note
    | (LINK_DEFINITION | ABBREVIATION_DEFINITION)   # name
    ;

/** The content of a container. */
blocks
    : INDENT (block | BLANK)* DEDENT
    ;

/** One block. */
block
    : phrase        # paragraph
    | header        # headerBlock
    | QUOTE blocks  # quote
    | list          # listBlock
    | codeBlock     # verbatimBlock
    | table         # tableBlock
    | html          # htmlBlock
    | RULE          # horizontalRule
    ;

/** <h1> to <h6> by the number of hashes; <h1> above =, and <h2> above -. */
header
    : HASHES phrase ATTRIBUTES?                 # hashHeader
    | UNDERLINED phrase ATTRIBUTES? UNDERLINE   # underlinedHeader
    ;

/** The first marker says which kind of list it is. */
list
    : INDENT members DEDENT
    ;

/** <ul>, <ol> or <dl> */
members
    : bulletedItem+         # bulletedList
    | numberedItem+         # numberedList
    | (term+ description+)+ # definitionList
    ;

/** <li> */
bulletedItem
    : BULLET content
    ;

/** <li>. Only the first number of a list counts. */
numberedItem
    : NUMBER content
    ;

/** <dt> */
term
    : TERM phrase
    ;

/** <dd> */
description
    : COLON content
    ;

/** Tight content has no <p> around its text, and only some kinds of block. */
content
    : blocks                                                    # looseContent
    | TIGHT_INDENT (phrase | list | codeBlock | html)* DEDENT   # tightContent
    ;

/** <pre> */
codeBlock
    : CODE_LINE+ END                                            # indentedCode
    | FENCE_OPEN LANGUAGE? ATTRIBUTES? CODE_LINE* FENCE_CLOSE   # fencedCode
    ;

/** <table>, with the first row in <thead> and any others in <tbody>. */
table
    : row ALIGNMENT+ row* END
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
    : HTML_START htmlPart+ END
    ;

/** The text of a <raw> is HTML, so content that is only a phrase goes into a <span>. */
htmlPart
    : HTML      # htmlCode
    | blocks    # htmlBlocks
    | phrase    # htmlPhrase
    ;

// Inside a paragraph

/** The text of a paragraph, a header or a term. A line end in it is a space. */
phrase
    : inline+ END
    ;

/** One piece of a phrase or a cell. */
inline
    : TEXT                                  # text
    | (ESCAPE | ENTITY)                     # character
    | BREAK                                 # lineBreak
    | CODE                                  # code
    | TAG                                   # tag
    | ABBREVIATION                          # abbreviation
    | NOTE_REFERENCE                        # noteReference
    | AUTOMATIC_LINK                        # automaticLink
    | EMAIL                                 # email
    | EM_OPEN inline+ EM_CLOSE              # emphasis
    | STRONG_OPEN inline+ STRONG_CLOSE      # strong
    | LINK_OPEN inline* LINK_CLOSE target   # link
    | IMAGE target                          # image
    ;

/** It gives the attributes of a <link> or an <img>. */
target
    : URL TITLE? TARGET_CLOSE ATTRIBUTES?   # writtenTarget
    | REFERENCE                             # definedTarget
    ;
