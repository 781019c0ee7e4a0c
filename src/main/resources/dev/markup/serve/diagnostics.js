/**
 * @typedef {object} Diagnostic
 * @property {string} file
 * @property {number} line
 * @property {number} column
 * @property {number} endLine
 * @property {number} endColumn
 * @property {"error" | "warning" | "info"} severity
 * @property {string} code
 * @property {string} message
 * @property {string} fix
 * @property {string} excerpt
 * @property {number} excerptColumn
 */

/**
 * Returns a new element. A string in it is always text, never HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * Returns a diagnostic as the command would print it.
 * @param {Diagnostic} diagnostic
 * @param {() => void} [goTo] makes its place a button
 */
export function describe(diagnostic, goTo) {
  const { file, line, column, severity, message, code, fix, excerpt, excerptColumn } = diagnostic;
  const place = element(goTo ? "button" : "b", "", line > 0 ? `${file}:${line}:${column}` : file);
  place.onclick = goTo ?? null;
  const item = element("div", `markup-diagnostic markup-${severity}`,
    element("div", "", place, `${file && ": "}${severity}: ${message} [${code}]`));
  if (excerpt && !goTo) {
    const characters = [...excerpt];
    const start = column - excerptColumn;
    const end = diagnostic.endLine > line ? characters.length : Math.max(start + 1, diagnostic.endColumn - excerptColumn);
    item.append(element("samp", "", characters.slice(0, start).join(""),
      element("mark", "", characters.slice(start, end).join("")), characters.slice(end).join("")));
  }
  item.append(element("div", "markup-fix", fix));
  return item;
}
