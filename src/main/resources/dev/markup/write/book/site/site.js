// The copy buttons, the arrow keys and the sidebar. A page that is opened as a file cannot load a module.
(() => {
  "use strict";
  const words = document.body.dataset;

  /** @param {Element} code */
  async function copy(code) {
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
      return true;
    } catch {
      // A page that is served without HTTPS has no clipboard, so the reader gets a selection to copy.
      getSelection()?.selectAllChildren(code);
      return false;
    }
  }

  const listings = [...document.querySelectorAll("main pre")];
  const margins = listings.map(listing => getComputedStyle(listing).margin);
  for (const [index, listing] of listings.entries()) {
    const frame = document.createElement("div");
    const button = document.createElement("button");
    frame.className = "markup-copyable";
    frame.style.margin = margins[index];
    button.className = "markup-copy";
    button.textContent = words.copy ?? "";
    button.ariaLive = "polite";
    button.addEventListener("click", async () => {
      if (await copy(listing)) {
        button.textContent = words.copied ?? "";
        setTimeout(() => { button.textContent = words.copy ?? ""; }, 2000);
      }
    });
    listing.replaceWith(frame);
    frame.append(listing, button);
  }

  // The arrow keys scroll what has the focus.
  for (const block of document.querySelectorAll("main :is(pre, table, .markup-equation > div)")) {
    if (block.scrollWidth > block.clientWidth) {
      block.setAttribute("tabindex", "0");
    }
  }

  document.addEventListener("keydown", event => {
    const isArrow = event.key === "ArrowLeft" || event.key === "ArrowRight";
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (isArrow && !isModified && document.activeElement?.matches("body, a, button")) {
      const isForward = (event.key === "ArrowRight") !== (document.dir === "rtl");
      const link = document.querySelector(`.markup-pager [rel=${isForward ? "next" : "prev"}]`);
      if (link instanceof HTMLElement) {
        link.click();
      }
    }
  });

  const sidebar = document.querySelector("nav#markup-sidebar");
  const current = sidebar?.querySelector("[aria-current]");
  if (sidebar instanceof HTMLElement) {
    const showCurrent = () => {
      sidebar.scrollTop = current instanceof HTMLElement ? current.offsetTop - sidebar.clientHeight / 3 : 0;
    };
    showCurrent();
    sidebar.addEventListener("toggle", showCurrent);
    sidebar.addEventListener("click", event => {
      if (event.target instanceof Element && event.target.closest("a")) {
        sidebar.togglePopover?.(false);
      }
    });
  }
})();
