/**
 * Structured Markup: words, commands with arguments, and a notation for typed data.
 *
 * The tokens come from StructuredLexer, which is written in Java. It compares indentation, pairs
 * brackets and reports faults, so every stream that reaches this grammar is well formed: each INDENT
 * has its DEDENT, each opener has its closer, and each item has a value. A closer that the writer
 * left out has no text. StructuredTreeBuilder makes the element that each rule's comment names in
 * <angle brackets>.
 *
 * A backslash at the end of a line gives no token, and neither does the white space after it.
 *
 * Every decision is LL(1). One that is not makes reading several times slower.
 */
parser grammar StructuredParser;

tokens {
    /** A : or ! has ended its line, so an indented block begins. It has no text. */
    INDENT,
    /** A line is indented no more than the one where the block's command starts. It has no text. */
    DEDENT,
    /** One or more blank lines in a row, or a paragraph separator. */
    BLANK,
    /** A run of inline content is over, whatever ended it. It has no text. */
    END,

    /** Words, with the white space and the line ends between and beside them. */
    TEXT,
    /**
     * White space or a line end, between two pieces of content or at an edge of { }, that is no
     * part of a TEXT: no word touches it, it holds a joining backslash, or a block could follow it.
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
    /** A ; that touches the end of a command. */
    SEMICOLON,
    /** A : that touches the end of a command outside { }, or that follows a key. */
    COLON,
    /** A ! that touches the end of a command outside { }. */
    BANG,

    /** A { that touches the end of a command. So does each opener of an argument. */
    BRACE_OPEN,
    /** Its }, which must come before the line ends. */
    BRACE_CLOSE,
    /** A {{{ that opens an argument of any number of lines. */
    TRIPLE_OPEN,
    /** Its }}}. */
    TRIPLE_CLOSE,
    /** { or {{{, and all the ! signs after it. */
    RAW_OPEN,
    /** All of a raw argument, however many lines it has. It can be empty. */
    RAW_TEXT,
    /** As many ! signs and braces as opened the argument. */
    RAW_CLOSE,

    /** A [ that opens an argument, or stands in a collection where a value can. */
    BRACKET_OPEN,
    /** Its ]. */
    BRACKET_CLOSE,
    /** A comma in a collection. It has no text if the writer left it out within a line. */
    COMMA,
    /** The end of a line in a collection, after an item. It has no text. */
    LINE_END,
    /** A name or a string before =, or a name that is no value before a colon. */
    KEY,
    /** The = after a KEY. */
    EQUALS,
    /** @ and a name. */
    DECORATOR,

    /** The word true or false, as a value. */
    BOOLEAN,
    /** The word nil, as a value. */
    NIL,
    /** Text in one line, between one or three of " or of '. */
    STRING,
    /** A decimal or hexadecimal number, with any fraction and exponent, or NaN, +Inf or -Inf. */
    NUMBER,
    /** A decimal number that a UNIT touches. */
    AMOUNT,
    /** % or letters, after an AMOUNT. */
    UNIT,
    /** A real time and date, in either order, with a T between them and a zone after them. */
    TIMESTAMP,
    /** Whatever stands where a value should, up to the item's end. It has been reported. */
    MALFORMED
}

// Blocks

/** <body>. Each block is handed over and dropped as soon as it is complete. */
document
    : (block | BLANK)* EOF
    ;

/** The content of anything that holds blocks. If there is only one paragraph, it has no <p>. */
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

/** <name>, holding its arguments. */
blockCommand
    : BLOCK_COMMAND argument* implicitArgument
    ;

// Inside a paragraph

/** One piece of a paragraph. A command gives <name>; one with no name, each argument by itself. */
inline
    : TEXT                          # text
    | ESCAPE                        # escape
    | SPACE                         # space
    | COMMAND argument* ending?     # command
    | LIFT argument+ ending?        # namelessCommand
    ;

// Arguments

/** One text argument gives its content; of several, each is an <arg>. A lifted one is a <span>. */
argument
    : BRACE_OPEN inline* BRACE_CLOSE    # bracedText
    | TRIPLE_OPEN blocks TRIPLE_CLOSE   # multilineText
    | RAW_OPEN rawText RAW_CLOSE        # bracedRaw
    | collection                        # data
    ;

/** No argument can follow this. */
ending
    : SEMICOLON         # terminator
    | implicitArgument  # lastArgument
    ;

/** A text argument that needs no closer: the rest of the line or, if that is blank, a block. */
implicitArgument
    : COLON (inline* END | INDENT blocks DEDENT)    # implicitText
    | BANG (rawText | INDENT rawText DEDENT)        # implicitRaw
    ;

/** Text as it was typed, less the indentation of the block that it stands in. */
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
    : KEY (EQUALS | COLON) decorated    # namedItem
    | decorated (COLON decorated)?      # plainItem
    ;

/** A decorator says what a value stands for, as in @url "https://example.org". */
decorated
    : DECORATOR? value
    ;

/** The type and the content of an item. What is malformed is kept as a string, and marked. */
value
    : BOOLEAN       # booleanValue
    | NIL           # nilValue
    | STRING        # stringValue
    | NUMBER        # numberValue
    | AMOUNT UNIT   # measurementValue
    | TIMESTAMP     # timestampValue
    | collection    # collectionValue
    | MALFORMED     # malformedValue
    ;
