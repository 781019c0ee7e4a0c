// What Prism.java asks of Prism's list of components, and of a scope with one language.

function languages() {
  return Object.keys(components.languages)
    .filter(id => id !== "meta" && !/-extras$|^js-templates$/.test(id))
    .reduce((names, id) => names.concat(id, components.languages[id].alias || []), []);
}

// Returns the components to load, in order. A web page has two more languages inside it.
function componentsOf(language) {
  let ids = [];
  getLoader(components, language === "html" ? [language, "css", "javascript"] : [language]).load(id => ids.push(id));
  return ids;
}

// Prism's names for tokens, in the order of CodeLine.Kind. Any other takes the kind of what holds it.
let kinds = Object.create(null);
[
  "interpolation script style code-block",
  "comment prolog cdata doc-comment shebang hashbang",
  "keyword important atrule rule tag title bold shell-symbol",
  "string char regex attr-value url template-string string-literal code-snippet",
  "number boolean constant symbol entity null datetime",
  "function function-definition selector property key attr-name variable",
  "class-name builtin type namespace table",
  "annotation decorator attribute macro directive doctype label coord",
  "inserted",
  "deleted",
].forEach((names, kind) => names.split(" ").forEach(name => { kinds[name] = String(kind); }));

function digitsOf(content, kind) {
  if (typeof content === "string") {
    return kind.repeat(content.length);
  } else if (Array.isArray(content)) {
    return content.map(part => digitsOf(part, kind)).join("");
  }
  let name = [content.type].concat(content.alias || []).find(one => kinds[one]);
  return digitsOf(content.content, name ? kinds[name] : kind);
}

// Returns a digit for each character. The hooks are what lets PHP and the like hold other languages.
function highlight(code, language) {
  let job = { code, language, grammar: Prism.languages[language] || {} };
  Prism.hooks.run("before-tokenize", job);
  job.tokens = Prism.tokenize(job.code, job.grammar);
  Prism.hooks.run("after-tokenize", job);
  let digits = digitsOf(job.tokens, "0");
  return [digits.length === code.length ? digits : ""];
}
