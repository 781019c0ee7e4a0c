/**
 * Markup: indentation for structure, \tag{…} for everything else.
 *
 * MarkupTokens.g4 says how each token is typed. MarkupLexer, which is written in Java, measures
 * indentation, pairs delimiters and reports errors, so every stream that reaches this grammar is
 * well formed: each INDENT has its DEDENT, each opener has its closer, and a delimiter that pairs
 * with nothing is TEXT. What this grammar rejects is the error not-allowed.
 *
 * The first tag in a rule's comment names its element, and a labelled alternative is named by its
 * label. The label "text" makes no element, and "name" stands for the NAME in a token.
 *
 * Every decision is LL(1). Any other makes reading several times slower.
 */
parser grammar MarkupParser;

options { tokenVocab = MarkupTokens; }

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
    | indentedSection
    | linkDefinition
    | taggedSection
    | lineSection
    | divider
    | codeBlock
    | formula
    | table
    ;

/** <p> */
paragraph
    : inline+ END
    ;

/** <h1> for one star, <h2> for two, and so on. */
header
    : HEADER inline* END
    ;

/** <link_def> */
linkDefinition
    : linkLabel url
    ;

/** <link> */
linkLabel
    : LINK_DEFINITION_OPEN linkContent LINK_CLOSE
    ;

/** <url> */
url
    : URL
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

/** <pre> */
codeBlock
    : FENCE_OPEN VERBATIM_LINE* FENCE_CLOSE
    ;

/** <math display="block"> */
formula
    : FORMULA_OPEN VERBATIM_LINE* FORMULA_CLOSE
    | LINE_FORMULA_OPEN RAW_TEXT LINE_FORMULA_CLOSE
    ;

// Tables

/** <table>. A row that is shorter than the first is padded with empty cells. */
table
    : TABLE_OPEN (tableHead COLUMN+ tableBody? | tableBody) TABLE_CLOSE
    ;

/** <thead> */
tableHead
    : headRow
    ;

/** <tr> */
headRow
    : HEAD_ROW_OPEN headCell+ ROW_CLOSE
    ;

/** <th> */
headCell
    : CELL inline* END
    ;

/** <tbody> */
tableBody
    : row+
    ;

/** <tr> */
row
    : ROW_OPEN cell+ ROW_CLOSE
    ;

/** <td> */
cell
    : CELL inline* END
    ;

// Indented sections

/** The first token after INDENT says which kind of section it is. */
indentedSection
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

/** One piece of a paragraph, a heading, a term, a cell or a span. */
inline
    : TEXT                                  # text
    | ESCAPE                                # text
    | LINE_BREAK                            # text
    | SPAN_OPEN inline* TAG_CLOSE           # name
    | SUBDOCUMENT_OPEN blocks TAG_CLOSE     # name
    | LINK_OPEN linkContent LINK_CLOSE      # link
    | CODE_OPEN RAW_TEXT CODE_CLOSE         # code
    | MATH_OPEN RAW_TEXT MATH_CLOSE         # math
    ;

/** The content between the brackets of a link. */
linkContent
    : inline* key?
    ;

/** <key> */
key
    : KEY_START inline*
    ;
