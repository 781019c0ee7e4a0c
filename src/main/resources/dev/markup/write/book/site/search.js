// Finds words by their beginnings. Lunr and the book's text are loaded when the reader first searches.
(() => {
  "use strict";
  const PAGE_SIZE = 30;
  const EXCERPT = { before: 50, length: 190 };
  const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]`;
  // In a script with no spaces, each character makes a term with the next.
  const WORD = new RegExp(
    String.raw`${UNSPACED}(?=(${UNSPACED})?)|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}\p{Cf}])+`, "gu");
  // Arabic and Hebrew join "the", "and" and the like to the next word.
  const JOINED = [/^[وف]/, /^[وف]?[بكل]/, /^[وف]?(?:[بك]?ال|لل)/, /^[והבכלמש]/, /^[וש][הבכלמ]/];
  const IGNORED = /\p{Cf}|[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/gu;
  /** @type {Record<string, string>} */
  const FOLDED = { ß: "ss", ς: "σ", ı: "i", ł: "l", ø: "o", đ: "d", æ: "ae", œ: "oe" };

  const assets = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const form = /** @type {HTMLFormElement} */ (document.querySelector(".markup-bar > form"));
  const input = /** @type {HTMLInputElement} */ (form.firstElementChild);
  const results = /** @type {HTMLElement} */ (form.lastElementChild);
  /** @type {Promise<lunr.Index> | undefined} */
  let loading;

  /**
   * Drops case and accents. Digits become wide ones, since Lunr confuses plain ones with its own numbers.
   * @param {string} word
   */
  function fold(word) {
    return word.normalize("NFKD").toLowerCase().replace(IGNORED, "").slice(0, 80)
      .replace(/[ßςıłøđæœ\d]/g, one => FOLDED[one] ?? String.fromCharCode(0xff10 + Number(one)));
  }

  /** @param {string} text */
  function wordsOf(text) {
    return [...text.matchAll(WORD)]
      .map(match => ({ term: fold(match[0] + (match[1] ?? "")), start: match.index, end: match.index + match[0].length }))
      .filter(word => word.term);
  }

  /** Returns a term, and each word that it may be. @param {string} term */
  function formsOf(term) {
    return term < "\u05d0" ? [term] : [...new Set([term, ...JOINED.map(start => term.replace(start, ""))])].filter(form => form);
  }

  /** @param {string} name */
  function loadScript(name) {
    return new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src: new URL(name, assets), onload, onerror }));
    });
  }

  async function buildIndex() {
    await Promise.all(["lunr.js", "search-index.js"].map(loadScript));
    const builder = new lunr.Builder();
    builder.field("title", { boost: 8 });
    builder.field("text");
    window.markupSections.forEach((section, id) => {
      const [title, text] = [2, 3].map(field => wordsOf(section[field] = section[field].normalize("NFKC")).flatMap(word => formsOf(word.term)));
      builder.add({ id, title, text });
    });
    return builder.build();
  }

  /**
   * Returns an element with the text, in which the words that were found are marked.
   * @param {string} tag @param {string} text @param {string[]} terms @param {boolean} isExcerpt
   */
  function marked(tag, text, terms, isExcerpt) {
    const words = wordsOf(text);
    const found = words.filter(word => formsOf(word.term).some(form => terms.some(term => form.startsWith(term))));
    const from = isExcerpt ? words.find(word => word.start >= (found[0]?.start ?? 0) - EXCERPT.before) : undefined;
    let at = from && from !== words[0] ? from.start : 0;
    const end = words.find(word => word.end > at + EXCERPT.length)?.end ?? text.length;
    const element = document.createElement(tag);
    element.append(at > 0 ? "… " : "");
    for (const word of found.filter(one => one.end <= end)) {
      const mark = document.createElement("mark");
      mark.textContent = text.slice(word.start, word.end);
      element.append(text.slice(at, word.start), mark);
      at = word.end;
    }
    element.append(text.slice(at, end), end < text.length ? " …" : "");
    return element;
  }

  /** @param {lunr.Index.Result[]} hits @param {string[]} terms */
  function show(hits, terms) {
    for (const hit of hits.slice(0, PAGE_SIZE)) {
      const [url, page, title, text] = window.markupSections[Number(hit.ref)];
      const link = document.createElement("a");
      const place = title && !page.endsWith(title) ? `${page} › ${title}` : page;
      link.href = new URL(`../${url}`, assets).href;
      link.append(marked("strong", place, terms, false), marked("span", text, terms, true));
      results.append(link);
    }
    if (hits.length > PAGE_SIZE) {
      const watcher = new IntersectionObserver(entries => {
        if (entries.some(entry => entry.isIntersecting)) {
          watcher.disconnect();
          show(hits.slice(PAGE_SIZE), terms);
        }
      });
      watcher.observe(/** @type {Element} */ (results.lastElementChild));
    }
  }

  async function search() {
    form.classList.add("markup-open");
    const index = await (loading ??= buildIndex().catch(error => {
      loading = undefined;
      throw error;
    }));
    const phrase = input.value.normalize("NFKC").trim().toLowerCase();
    const terms = wordsOf(phrase).map(word => word.term);
    const hits = terms.length === 0 ? [] : index.query(query => terms.forEach(term => {
      query.term(term, { presence: lunr.Query.presence.REQUIRED, wildcard: lunr.Query.wildcard.TRAILING });
      query.term(term, { boost: 10 });
    }));
    // A section with the very phrase comes first.
    const exact = new Set(hits.filter(hit => window.markupSections[Number(hit.ref)].slice(2).join(" ").toLowerCase().includes(phrase)));
    results.replaceChildren();
    show([...exact, ...hits.filter(hit => !exact.has(hit))], terms);
    if (hits.length === 0 && input.value.trim()) {
      results.append(Object.assign(document.createElement("p"), { textContent: document.body.dataset.noResults }));
    }
  }

  const close = () => form.classList.remove("markup-open");
  form.hidden = false;
  input.addEventListener("focus", search);
  input.addEventListener("input", search);
  results.addEventListener("click", close);
  form.addEventListener("submit", async event => {
    event.preventDefault();
    await search();
    results.querySelector("a")?.click();
  });
  form.addEventListener("keydown", event => {
    const stops = [input, ...results.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.findIndex(stop => stop === event.target) + step]?.focus();
    } else if (event.key === "Escape") {
      input.focus();
      close();
      input.blur();
    }
  });
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, event => event.composedPath().includes(form) || close());
  }
  document.addEventListener("keydown", event => {
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea, [contenteditable]");
    if (event.key === "/" && !isTyping && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      input.select();
      input.focus();
    }
  });
})();
