/**
 * Structured Markup: words, commands with arguments, and a notation for typed data.
 *
 * The tokens come from StructuredLexer, which is written in Java. It compares indentation, pairs
 * brackets and reports problems, so every token stream that reaches this grammar is well formed: each
 * INDENT has its DEDENT, each opener has its closer, and each item has a value. A closer that is
 * missing from the source has no text. A rule builds the element that its label or else its comment
 * names, as docs/grammar-guide.md explains.
 *
 * A backslash at the end of a line produces no token, and neither does the white space after it.
 *
 * Every decision is LL(1). One that is not makes parsing several times slower.
 */
parser grammar StructuredParser;

tokens {
    /** The start of an indented block, after a : or ! that ends its line. It has no text. */
    INDENT,
    /** The end of that block, at a line indented no more than its command's line. It has no text. */
    DEDENT,
    /** One or more consecutive blank lines, or a paragraph separator. */
    BLANK,
    /** The end of inline content, whatever ended it. It has no text. */
    END,

    /** Words, with the white space and the line ends between and beside them. */
    TEXT,
    /**
     * White space or a line end, between two inlines or at an edge of { }, that is not part of a
     * TEXT: no word is next to it, it contains a line continuation, or a block could follow it.
     */
    SPACE,
    /** A backslash before one of \ , { } [ ] ! : ; = unless it is a LIFT. */
    ESCAPE,

    /** A backslash and a name. */
    COMMAND,
    /** The same, if it starts a line and its last argument is implicit. */
    BLOCK_COMMAND,
    /** A backslash before a bracket that opens an argument: a command with no name. */
    LIFT,
    /** A ; directly after a command. */
    SEMICOLON,
    /** A : directly after a command outside { }, or after a key. */
    COLON,
    /** A ! directly after a command outside { }. */
    BANG,

    /** A { directly after a command. No opener of an argument may have a space before it. */
    BRACE_OPEN,
    /** The matching }, which must be on the same line. */
    BRACE_CLOSE,
    /** A {{{ that opens an argument of any number of lines. */
    TRIPLE_OPEN,
    /** The matching }}}. */
    TRIPLE_CLOSE,
    /** { or {{{, and the run of ! after it. */
    RAW_OPEN,
    /** The whole text of a raw argument, on any number of lines. It can be empty. */
    RAW_TEXT,
    /** The same number of ! and braces as in the RAW_OPEN. */
    RAW_CLOSE,

    /** A [ that opens an argument, or a nested collection where a value is allowed. */
    BRACKET_OPEN,
    /** The matching ]. */
    BRACKET_CLOSE,
    /** A comma in a collection. It has no text if it is missing between two items on a line. */
    COMMA,
    /** The end of a line in a collection, after an item. It has no text. */
    LINE_END,
    /** A name or a string before =, or a name before a colon if it is not itself a value. */
    KEY,
    /** The = after a KEY. */
    EQUALS,
    /** @ and a name. */
    DECORATOR,

    /** The word true or false, as a value. */
    BOOLEAN,
    /** The word nil, as a value. */
    NIL,
    /** Text on one line, in single or triple " or ' quotes. */
    STRING,
    /** A decimal or hexadecimal number, with any fraction and exponent, or NaN, +Inf or -Inf. */
    NUMBER,
    /** A decimal number directly before a UNIT. */
    AMOUNT,
    /** % or letters, after an AMOUNT. */
    UNIT,
    /** A valid time and date, in either order, with a T between them and a zone after them. */
    TIMESTAMP,
    /** Invalid text in place of a value, up to the item's end. The lexer has reported it. */
    MALFORMED
}

// Blocks

/** <body>. Each block is passed on and dropped from the parse tree as soon as it is complete. */
document
    : (block | BLANK)* EOF
    ;

/** The content of any block container. A lone paragraph gives only its content. */
blocks
    : (block | BLANK)*
    ;

/** One block. */
block
    : paragraph
    | blockCommand
    ;

/** <p>, unless it is one command and nothing else. */
paragraph
    : inline+ END
    ;

/** <name>, containing its arguments. */
blockCommand
    : BLOCK_COMMAND argument* implicitArgument
    ;

// Inline content

/** One inline. Each text argument of a nameless command becomes a span of its own. */
inline
    : TEXT                          # text
    | ESCAPE                        # text
    | SPACE                         # text
    | COMMAND argument* ending?     # name
    | LIFT argument+ ending?        # span
    ;

// Arguments

/** An argument in brackets of some kind. */
argument
    : textArgument
    | collection
    ;

/** <arg>. If a command has only one text argument, that gives only its content. */
textArgument
    : BRACE_OPEN inline* BRACE_CLOSE
    | TRIPLE_OPEN blocks TRIPLE_CLOSE
    | RAW_OPEN rawText RAW_CLOSE
    ;

/** No argument can follow this. */
ending
    : SEMICOLON
    | implicitArgument
    ;

/** <arg>, with no closer: the rest of the line or, if that is blank, a block. */
implicitArgument
    : COLON (inline* END | INDENT blocks DEDENT)
    | BANG (rawText | INDENT rawText DEDENT)
    ;

/** Text as it was typed, without the indentation of the enclosing block. */
rawText
    : RAW_TEXT
    ;

// Collections

/** <collection>. The lexer reports a comma with no item before it. */
collection
    : BRACKET_OPEN item? ((COMMA | LINE_END) item?)* BRACKET_CLOSE
    ;

/** <item>. Any value is a key if a colon follows it. */
item
    : KEY (EQUALS | COLON) decorated
    | decorated (COLON decorated)?
    ;

/** A decorator says what a value means, as in @url "https://example.org". */
decorated
    : DECORATOR? value
    ;

/** The type and the content of an item. A malformed value is kept as a string, and marked. */
value
    : BOOLEAN
    | NIL
    | STRING
    | NUMBER
    | AMOUNT UNIT
    | TIMESTAMP
    | collection
    | MALFORMED
    ;
