import { element } from "../diagnostics.js";

/** @typedef {{depth: number, name: string, isToken: boolean, text: string, start: number, end: number}} Row */
/** @typedef {{rows: Row[], hidden: number}} Rows */

/** An indented list of tokens or nodes, which the pointer or the arrow keys point at. */
export class Outline {
  /** @type {Row[]} */
  #rows = [];
  #selected = -1;
  #list;
  #onPoint;

  /** @param {HTMLElement} list @param {(row?: Row, parent?: Row) => void} onPoint */
  constructor(list, onPoint) {
    this.#list = list;
    this.#onPoint = onPoint;
    list.addEventListener("pointerover", event => {
      this.#select([...list.children].findIndex(row => event.composedPath().includes(row)));
    });
    list.addEventListener("keydown", event => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) {
        event.preventDefault();
        this.#select(this.#selected + step);
        list.children[this.#selected]?.scrollIntoView({ block: "nearest", inline: "start" });
      }
    });
  }

  /** @param {Rows} outline */
  show({ rows, hidden }) {
    this.#rows = rows;
    this.#selected = -1;
    this.#list.replaceChildren(...rows.map((row, index) => Object.assign(
      element("div", "", " ".repeat(1 + 2 * row.depth), element("span", row.isToken ? "token" : "rule", row.name), ` ${row.text}`),
      { id: `${this.#list.id}-${index}`, role: "option" })));
    if (hidden > 0) {
      this.#list.append(element("div", "comment", ` ${hidden} more are not shown`));
    }
  }

  clearSelection() {
    this.#list.children[this.#selected]?.removeAttribute("aria-selected");
  }

  /** @param {number} index */
  #select(index) {
    const row = this.#rows[index];
    if (row) {
      this.clearSelection();
      this.#onPoint(row, this.#rows.slice(0, index).findLast(above => !above.isToken && above.depth < row.depth));
      this.#selected = index;
      this.#list.children[index].ariaSelected = "true";
      this.#list.setAttribute("aria-activedescendant", this.#list.children[index].id);
    }
  }
}
