import { describe, element } from "../diagnostics.js";

/** @typedef {import("../diagnostics.js").Diagnostic} Diagnostic */

const GRAMMAR_PARTS = /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<literal>'(?:\\.|[^'\\\n])*'|\[(?:\\.|[^\]\\\n])*\])|(?<token>\b[A-Z]\w*)/g;

/** A text area with line numbers, marks, and a list of its diagnostics. */
export class Editor {
  area = element("textarea", "");
  #copy = element("div", "copy");
  #scroller = element("div", "editor", element("div", "", this.#copy, this.area));
  #problems = element("div", "problems");
  /** @type {Diagnostic[]} */
  #diagnostics = [];
  /** @type {number[] | undefined} */
  #pointed;
  /** @type {string[]} */
  #painted = [];
  #isGrammar;

  /** @param {HTMLElement} section @param {string} label @param {boolean} isGrammar */
  constructor(section, label, isGrammar) {
    this.#isGrammar = isGrammar;
    this.#copy.ariaHidden = "true";
    Object.assign(this.area, { ariaLabel: label, spellcheck: false, autocapitalize: "off" });
    this.area.addEventListener("input", () => this.point(undefined));
    section.append(this.#scroller, this.#problems);
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    this.area.value = text;
    this.point(undefined);
  }

  /** @param {Diagnostic[]} diagnostics */
  report(diagnostics) {
    this.#diagnostics = diagnostics;
    this.#problems.replaceChildren(...diagnostics.map(one => describe(one, () => {
      const start = this.#offsetOf(one.line, one.column);
      this.area.focus({ preventScroll: true });
      this.area.setSelectionRange(start, start);
      this.point([start, this.#offsetOf(one.endLine, one.endColumn)]);
    })));
    this.#paint();
  }

  /**
   * Marks the text between two offsets, and scrolls to it.
   * @param {number[] | undefined} range
   */
  point(range) {
    this.#pointed = range;
    this.#paint();
    const line = range && this.#copy.children[this.text.slice(0, range[0]).split("\n").length - 1];
    if (line instanceof HTMLElement) {
      const { scrollTop, clientHeight } = this.#scroller;
      if (line.offsetTop < scrollTop || line.offsetTop > scrollTop + clientHeight * 0.7) {
        this.#scroller.scrollTop = line.offsetTop - clientHeight / 4;
      }
    }
  }

  /** A column counts code points. @param {number} line @param {number} column */
  #offsetOf(line, column) {
    const lines = this.text.split("\n");
    const before = lines.slice(0, Math.max(0, line - 1)).reduce((sum, one) => sum + one.length + 1, 0);
    return before + [...lines[line - 1] ?? ""].slice(0, column - 1).join("").length;
  }

  /** Returns the classes of each character. */
  #classes() {
    const classes = Array.from({ length: this.text.length }, () => "");
    /** @param {number} start @param {number} end @param {string} name */
    const add = (start, end, name) => {
      for (let i = start; i < Math.min(end, classes.length); i++) {
        classes[i] += ` ${name}`;
      }
    };
    for (const match of this.#isGrammar ? this.text.matchAll(GRAMMAR_PARTS) : []) {
      add(match.index, match.index + match[0].length, Object.entries(match.groups ?? {}).find(([, text]) => text)?.[0] ?? "");
    }
    for (const { line, column, endLine, endColumn } of this.#diagnostics) {
      const start = this.#offsetOf(line, column);
      const word = /^\w+|^./.exec(this.text.slice(start))?.[0] ?? "";
      add(start, Math.max(this.#offsetOf(endLine, endColumn), start + word.length), "wrong");
    }
    if (this.#pointed) {
      const [start, end] = this.#pointed;
      add(start, Math.max(end, start + 1), end > start ? "pointed" : "point");
    }
    return classes;
  }

  /** Replaces only the lines that have changed. */
  #paint() {
    const classes = this.#classes();
    const lines = this.text.split("\n");
    let offset = 0;
    lines.forEach((text, index) => {
      // The line's end can be marked too, and is drawn as a space.
      const own = classes.slice(offset, offset += text.length + 1);
      const hasProblem = this.#diagnostics.some(one => one.line === index + 1);
      const key = [hasProblem, text, ...own].join("\n");
      if (key !== this.#painted[index]) {
        const line = element("div", hasProblem ? "has-problem" : "");
        for (let start = 0, end = 1; start < own.length; end++) {
          if (own[end] !== own[start]) {
            line.append(element("span", own[start].trim(), `${text} `.slice(start, end)));
            start = end;
          }
        }
        this.#copy.children[index]?.remove();
        this.#copy.insertBefore(line, this.#copy.children[index] ?? null);
        this.#painted[index] = key;
      }
    });
    [...this.#copy.children].slice(lines.length).forEach(line => line.remove());
    this.#painted.length = lines.length;
  }
}
