// Converts one formula at a time, for MathJax.java. Nothing is kept from one to the next.
// Rhino gives const the wrong scope, so this has only let.
let internals = MathJax._;
let adaptor = internals.adaptors.liteAdaptor.liteAdaptor();
internals.handlers.html_ts.RegisterHTMLHandler(adaptor);

let input = new internals.input.tex_ts.TeX({
  packages: ["base", "ams", "boldsymbol", "cancel", "color", "configmacros", "mathtools", "textmacros"],
  maxBuffer: 50000,
  formatError(jax, error) { throw error; },
});
let handlers = input.parseOptions.handlers;
let macros = handlers.retrieve("configmacros-map");
let serializer = new internals.core.MmlTree.SerializedMmlVisitor.SerializedMmlVisitor();
let parsing = internals.mathjax.mathjax.document("", { InputJax: input });
let drawing;

// The commands that LaTeX has for the characters of maths.
let commands = {};
for (let name of ["AMSsymbols-mathchar0mo", "AMSsymbols-mathchar0mi", "mathchar7", "mathchar0mo", "mathchar0mi"]) {
  handlers.retrieve(name).map.forEach((symbol, command) => { commands[symbol.char] = command; });
}

// A word is \command or {environment}.
function isKnown(word) {
  if (word[0] === "{") {
    return handlers.get("environment").contains(word.slice(1, -1));
  }
  let name = word.slice(1);
  return handlers.get("macro").contains(name) || handlers.get("delimiter").contains(word)
    || input.parseOptions.packageData.get("textmacros").parseOptions.handlers.get("macro").contains(name);
}

function draw(tex, display) {
  drawing = drawing || internals.mathjax.mathjax.document("", {
    InputJax: input,
    OutputJax: new internals.output.svg_ts.SVG({
      fontCache: "none",
      font: new internals.output.svg.fonts.tex_ts.TeXFont(),
    }),
  });
  let picture = drawing.convert(tex, { display });
  // A page would have a style sheet for the lines of tables. A stroke of no width prints as a hair.
  ["path", "rect", "line", "text"].forEach(tag => adaptor.tags(picture, tag).forEach(shape => {
    if (adaptor.hasAttribute(shape, "data-line") || adaptor.hasAttribute(shape, "data-frame")) {
      adaptor.setAttributes(shape, { "stroke-width": 50, fill: "none" });
    } else if (!adaptor.hasAttribute(shape, "stroke-width")) {
      adaptor.setAttribute(shape, "stroke", "none");
    }
  }));
  return adaptor.innerHTML(picture).replace(/ (data-[\w-]+|style|class|role|focusable)="[^"]*"/g, "");
}

// Takes the formula's words, and then a name, a count of parameters and a body for each macro.
// Returns "unknown" and a word, "error" and a message, or else the MathML, the SVG, and each
// character that has a command, joined to its name.
function convert(tex, display, isDrawn, words, ...definitions) {
  macros.map.clear();
  for (let i = 0; i < definitions.length; i += 3) {
    macros.add(definitions[i], new internals.input.tex.Symbol.Macro(
      definitions[i], internals.input.tex.base.BaseMethods.default.Macro, [definitions[i + 2], Number(definitions[i + 1])]));
  }
  let unknown = words.split("\n").find(word => word && !isKnown(word));
  if (unknown) {
    return ["unknown", unknown];
  }
  try {
    let tree = parsing.convert(tex, { display, end: internals.core.MathItem.STATE.CONVERT });
    let characters = (tex + definitions.join("")).match(/[^\0-~]/g) || [];
    return [serializer.visitTree(tree), isDrawn ? draw(tex, display) : ""]
      .concat(characters.filter(one => commands[one]).map(one => one + commands[one]));
  } catch (error) {
    if (!error.id || /^Max/.test(error.id)) {
      throw error;
    }
    return ["error", error.message];
  }
}
