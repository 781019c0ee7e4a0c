/**
 * How the tokens of MarkupParser.g4 are typed.
 *
 * This grammar is never run over a whole document. MarkupLexer, which is written in Java, asks it
 * what a piece of text is: the mode LINE_START where a block starts, and the mode INLINE inside a
 * paragraph. The longest match wins, and then the first. What no rule matches is TEXT.
 *
 * A rule sees one line, without its indentation and trailing spaces, and with '\n' at its end.
 * X_OPEN pairs with X_CLOSE. If the closer has no rule, the opener's spelling closes it.
 * A rule with "@option" in its comment works only with that option. A pair with "@tight" has no
 * space just inside it and no digit directly after it.
 *
 * "Base" is the column where the text of the enclosing section starts.
 */
lexer grammar MarkupTokens;

// The lexer makes these from indentation, from its place in the line, or from another token.

tokens {
    /** Begins a quote, a list, an item's content or verbatim text. It has no text. */
    INDENT,
    /** Ends what the last open INDENT began. It has no text. */
    DEDENT,
    /** One or more blank lines in a row. */
    BLANK,
    /** Ends a run of inline content, for any reason. It has no text. */
    END,
    /** A run of ordinary text. It continues across the line breaks of a paragraph. */
    TEXT,
    /** All that is between a pair, if the parser grammar asks for that. It can be empty. */
    RAW_TEXT,
    /** A line three or more columns past base, or between fences, without its indentation. */
    VERBATIM_LINE,
    /** A SPAN_OPEN whose name is that of a sub-document. */
    SUBDOCUMENT_OPEN,
    /** The LINK_OPEN of a line "[label] <url>" that starts a block. */
    LINK_DEFINITION_OPEN,
    /** Begins consecutive rows. It has no text. */
    TABLE_OPEN,
    /** Ends them. It has no text. */
    TABLE_CLOSE,
    /** The ROW_OPEN of a table's first line, if its second has only COLUMNs. */
    HEAD_ROW_OPEN,
    /** The | that ends a row's line. */
    ROW_CLOSE,
    /** A line of at least as many backticks as opened the block, and nothing else. */
    FENCE_CLOSE,
    /** A line "$$". */
    FORMULA_CLOSE,
    /** The $$ that ends the line. */
    LINE_FORMULA_CLOSE,
    /** The next backtick in the paragraph. */
    CODE_CLOSE,
    /** The next $ in the paragraph that has no backslash before it. */
    MATH_CLOSE
}

// What a token says about its element

/** The element's tag, if the parser grammar calls it "name". Many scripts need marks to spell. */
fragment NAME : [\p{L}\p{Nd}\-.+_] [\p{L}\p{Nd}\p{Mn}\p{Mc}\-.+_]* ;

/** The element's attribute "language". */
fragment LANGUAGE : ~[ \t\n`[]+ ;

/** The element's attribute "options": other words after a fence. */
fragment OPTIONS : ~[ \t\n`] ~[\n`]* ;

/** The element's attributes. @option edition-2 */
fragment ATTRIBUTES : '[' SPACE* (ATTRIBUTE SPACE* (',' SPACE* ATTRIBUTE SPACE*)* (',' SPACE*)?)? ']' ;

/** One attribute. Without a VALUE it is "true". */
fragment ATTRIBUTE : KEY (SPACE* '=' SPACE* VALUE)? ;

/** The name of an attribute. */
fragment KEY : NAME (':' NAME)* ;

/** In quotes, \" is a quote, \\ a backslash and \u{A} the character of that number. */
fragment VALUE : '"' (~["\\\n] | '\\' ~'\n')* '"' | ~[ \t\n,="[\]]+ ;

// Other fragments

/** White space within a line. */
fragment SPACE : [ \t] ;

/** The other bracket that opens a tag. @option extensions */
fragment ANGLE : '<' ;

// Where a block starts

mode LINE_START;

/** Starts a line of settings, outside all sections. */
MODE_LINE : '-*-' ;

/** Its length is the level of the heading. */
HEADER : '*'+ SPACE ;

/** Starts an item, two columns past base. */
BULLET : '-' (SPACE | '\n') ;

/** Starts a numbered item, two columns past base. */
ORDINAL : '#' (SPACE | '\n') ;

/** Starts a line "% term %" in a definition list. @option extensions */
TERM_OPEN : '%' SPACE ;

/** Ends that line. @option extensions */
TERM_CLOSE : '%' '\n' ;

/** Starts a tagged section. @option extensions */
SECTION_OPEN : '##' SPACE+ NAME ATTRIBUTES? '\n' ;

/** Starts a line that ends with a SECTION_CLOSE. @option extensions */
LINE_SECTION_OPEN : '##' SPACE+ NAME ATTRIBUTES? SPACE ;

/** Ends a tagged section. It has no text if the author omitted it. @option extensions */
SECTION_CLOSE : '##.' '\n' ;

/** Alone between blank lines, at any column from base on. @option extensions */
DIVIDER : '§' '\n' ;

/** Starts a code block. @option edition-2 */
FENCE_OPEN : '```' '`'* SPACE* LANGUAGE? SPACE* (ATTRIBUTES | OPTIONS)? '\n' ;

/** Starts the lines of a displayed formula. @option edition-2 */
FORMULA_OPEN : '$$' SPACE* ATTRIBUTES? '\n' ;

/** Starts a line that is a displayed formula. @option edition-2 */
LINE_FORMULA_OPEN : '$$' ;

/** Starts a line of a table. @option edition-2 */
ROW_OPEN : '|' ;

// Inside a paragraph

mode INLINE;

/** Opens a tag. Only the mirror image of its last character closes it. */
SPAN_OPEN : '\\' NAME ATTRIBUTES? ('{' | ANGLE) ;

/** Closes a tag. It has no text if the author omitted it. */
TAG_CLOSE : [}>] ;

/** Stands for its last character. A backslash also escapes a letter that starts a token. */
ESCAPE : '\\' ~[\p{L}\p{Nd}\n] ;

/** Breaks the line, if the paragraph continues. */
LINE_BREAK : '\\' '\n' ;

/** Opens a link, if that closes in the same paragraph and tag. Links do not nest. @option links */
LINK_OPEN : '[' ;

/** The first one directly inside a link starts its key. @option links */
KEY_START : '|' ;

/** Closes a link, or the label of a link definition. @option links */
LINK_CLOSE : ']' ;

/** Opens code. Edition 2 includes this. @option backticks */
CODE_OPEN : '`' ;

/** Opens a formula, so that "$5 or $6" is still text. @option edition-2 @tight */
MATH_OPEN : '$' ;

// After a link that starts a block

mode LINK_DEFINITION;

/** Makes the line a link definition. */
URL : '<' ~[<>\n]* '>' '\n' ;

// Inside a table's row

mode TABLE_ROW;

/** Separates cells, except inside a link, a tag, code or maths. The first cell's has no text. */
CELL : '|' ;

/** A cell of the line below the head. Its colons align the column. */
COLUMN : ':'? '-'+ ':'? ;
