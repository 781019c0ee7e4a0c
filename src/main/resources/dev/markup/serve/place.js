// Keeps the reader's place across a reload. It goes by the text in view, since an edit above may move that.
const KEY = "markup-place";
const MAX_REMEMBERED = 20;

/** @typedef {{text: string, index: number, top: number}} Block */
/** @typedef {{path: string, scrollY: number, blocks: Block[]}} Place */

/** @returns {Block[]} */
function blocks() {
  return [...document.querySelectorAll("main :is(h1, h2, h3, h4, h5, h6, p, li, dt, pre, tr, figure)")]
    .map((block, index) => ({ text: block.textContent?.slice(0, 200) ?? "", index, top: block.getBoundingClientRect().top }));
}

/** @param {string} path the page that is about to be loaded */
export function rememberPlace(path) {
  const all = blocks();
  const inView = all.filter(block => block.top >= 0 && block.top < innerHeight);
  const above = all.filter(block => block.top < 0).reverse();
  /** @type {Place} */
  const place = { path, scrollY, blocks: scrollY === 0 ? [] : [...inView, ...above].slice(0, MAX_REMEMBERED) };
  sessionStorage.setItem(KEY, JSON.stringify(place));
  history.scrollRestoration = "manual";
}

/** @param {Place} place */
function goTo(place) {
  const now = blocks();
  for (const old of place.blocks) {
    const [same] = now.filter(block => block.text === old.text)
      .sort((one, other) => Math.abs(one.index - old.index) - Math.abs(other.index - old.index));
    if (same) {
      scrollBy(0, same.top - old.top);
      return;
    }
  }
  scrollTo(0, place.scrollY);
}

export function restorePlace() {
  /** @type {Place | null} */
  const place = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  sessionStorage.removeItem(KEY);
  if (place?.path === location.pathname) {
    goTo(place);
    // Images and fonts move the text as they come.
    addEventListener("load", () => {
      goTo(place);
      // Any sooner, and the browser would go back to the old offset.
      setTimeout(() => { history.scrollRestoration = "auto"; }, 100);
    });
  }
}
