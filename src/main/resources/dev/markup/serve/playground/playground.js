// Sends the texts to the server after each keystroke, and shows what it makes of them.
import { describe } from "../diagnostics.js";
import { Editor } from "./editor.js";
import { Outline } from "./outline.js";

/** @typedef {import("../diagnostics.js").Diagnostic} Diagnostic */
/** @typedef {import("./outline.js").Row} Row */
/** @typedef {import("./outline.js").Rows} Rows */
/** @typedef {Record<string, number[] | undefined>} Places */
/** @typedef {{tokens: Rows, tree: Rows, xml: string, html: string, rules: Places, spellings: Places, diagnostics: Diagnostic[]}} Views */

const COMPARE_DELAY_MILLIS = 300;

/** @param {string} selector */
const find = selector => /** @type {HTMLElement} */ (document.querySelector(selector));
const edition = /** @type {HTMLInputElement} */ (find("#edition"));
const saveButton = /** @type {HTMLButtonElement} */ (find("#save"));
const parser = new Editor(find("#parser"), "Parser grammar", true);
const tokens = new Editor(find("#tokens"), "Tokens grammar", true);
const sample = new Editor(find("#sample"), "Sample", false);
const outlines = [new Outline(find("#token-list"), point), new Outline(find("#tree"), point)];

/** @type {{language: string, parserName: string, tokensName: string, parser: string, tokens: string, sample: string, edition: number, canSave: boolean, cases: string}} */
const opened = await post("open", {}).catch(error => {
  showFailure(error);
  throw error;
});
let saved = { parser: opened.parser, tokens: opened.tokens };
/** @type {Views | undefined} */
let views;
let isAnalysing = false;
let compared = "";
let compareTimer = 0;

/** @param {string} action @param {Record<string, string>} fields */
async function post(action, fields) {
  const response = await fetch(`/${action}`, { method: "POST", body: new URLSearchParams(fields) })
    .catch(() => Promise.reject(new Error("The server has stopped. Start it again to go on; your edits are still here.")));
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** @param {string} message */
function showStatus(message) {
  Object.assign(find("#status"), { textContent: message, className: "" });
}

/** @param {Error} error */
function showFailure(error) {
  Object.assign(find("#status"), { textContent: error.message, className: "failed" });
}

function grammars() {
  return { parser: parser.text, tokens: tokens.text };
}

function texts() {
  return { ...grammars(), sample: sample.text, edition: edition.checked ? "2" : "1" };
}

/** Marks a node's text, its rule and, for a token, its spelling. @param {Row} [row] @param {Row} [parent] */
function point(row, parent) {
  outlines.forEach(outline => outline.clearSelection());
  if (row && views) {
    const rule = row.isToken ? parent?.name ?? row.name : row.name;
    sample.point([row.start, row.end]);
    parser.point(views.rules[rule.split(" ")[0]]);
    tokens.point(row.isToken ? views.spellings[row.name] : undefined);
  }
}

function showUnsaved() {
  const isParserEdited = find("#parser").classList.toggle("unsaved", parser.text !== saved.parser);
  const areTokensEdited = find("#tokens").classList.toggle("unsaved", tokens.text !== saved.tokens);
  saveButton.disabled = !opened.canSave || !(isParserEdited || areTokensEdited);
}

/** @param {{diagnostics: Diagnostic[], views?: Views}} analysis */
function show(analysis) {
  const ofTokens = analysis.diagnostics.filter(one => opened.tokensName && one.file !== opened.parserName);
  tokens.report(ofTokens);
  parser.report(analysis.diagnostics.filter(one => !ofTokens.includes(one)));
  views = analysis.views;
  find("#views").classList.toggle("stale", !views);
  if (views) {
    sample.report(views.diagnostics);
    outlines[0].show(views.tokens);
    outlines[1].show(views.tree);
    find("#xml").textContent = views.xml;
    if (find("#page").getAttribute("srcdoc") !== views.html) {
      find("#page").setAttribute("srcdoc", views.html);
    }
  }
  if (opened.cases && compared !== JSON.stringify(grammars())) {
    find("#cases").classList.add("stale");
    clearTimeout(compareTimer);
    compared = "";
    compareTimer = views ? setTimeout(() => compare().catch(showFailure), COMPARE_DELAY_MILLIS) : 0;
  }
}

/** Has one request out at a time, and ends with the latest texts. */
async function analyse() {
  showUnsaved();
  if (isAnalysing) {
    return;
  }
  isAnalysing = true;
  try {
    for (let sent = ""; sent !== JSON.stringify(texts()); ) {
      sent = JSON.stringify(texts());
      show(await post("analyse", texts()));
    }
  } finally {
    isAnalysing = false;
  }
}

async function compare() {
  const sent = (compared = JSON.stringify(grammars()));
  /** @type {{summary?: string, changes?: Diagnostic[]}} */
  const { summary, changes = [] } = await post("compare", grammars());
  if (summary && sent === compared) {
    find("#cases").classList.remove("stale");
    find("#cases h2").textContent = summary;
    find("#cases .problems").replaceChildren(...changes.map(one => describe(one, () => openCase(one.file).catch(showFailure))));
  }
}

/** @param {string} name */
async function openCase(name) {
  /** @type {{sample: string, edition: number}} */
  const found = await post("open-case", { name });
  if (sample.text === opened.sample || confirm("Replace your sample with this case?")) {
    sample.text = opened.sample = found.sample;
    edition.checked = found.edition === 2;
    await analyse();
  }
}

async function save() {
  const edited = grammars();
  /** @type {string[]} */
  const files = await post("save", { ...edited, "saved-parser": saved.parser, "saved-tokens": saved.tokens });
  saved = edited;
  showUnsaved();
  showStatus(`Saved ${files.join(" and ")}`);
}

async function addCase() {
  const name = /** @type {HTMLInputElement} */ (find("#case-name")).value;
  /** @type {string[]} */
  const files = await post("add-case", { ...texts(), name });
  opened.sample = sample.text;
  showStatus(`Created ${files.join(", ")}${document.querySelector(".unsaved") ? ". It needs the grammar that is not saved yet." : ""}`);
  await compare();
}

parser.text = opened.parser;
tokens.text = opened.tokens;
sample.text = opened.sample;
edition.checked = opened.edition === 2;
find("#parser h2").textContent = opened.parserName;
find("#tokens h2").textContent = opened.tokensName;
find("#cases h2").textContent = `Cases in ${opened.cases}`;
find("#tokens").hidden = !opened.tokensName;
find("#sample label").hidden = opened.language !== "markup";
find("#cases").hidden = find("#add-case").hidden = !opened.cases;
showStatus(opened.canSave ? "" : "This is the built-in grammar. To save edits, run markup grammar export DIR, and start with --grammar.");

find("main").addEventListener("input", () => {
  if (opened.canSave || find("#status").className) {
    showStatus("");
  }
  analyse().catch(showFailure);
});
saveButton.addEventListener("click", () => save().catch(showFailure));
find("#add-case").addEventListener("submit", event => {
  event.preventDefault();
  addCase().catch(showFailure);
});
addEventListener("keydown", event => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    saveButton.click();
  }
});
addEventListener("beforeunload", event => {
  if (document.querySelector(".unsaved") || sample.text !== opened.sample) {
    event.preventDefault();
  }
});
await analyse().catch(showFailure);
