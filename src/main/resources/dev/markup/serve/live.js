// Reloads the page after each good build, and shows the diagnostics of the latest one over it.
import { describe, element } from "./diagnostics.js";
import { rememberPlace, restorePlace } from "./place.js";

/** @typedef {import("./diagnostics.js").Diagnostic} Diagnostic */

const RETRY_MILLIS = 1000;
const KEPT_OPEN = "markup-warnings-open";
const ownVersion = new URL(import.meta.url).search.slice(1);
const overlay = element("details", "markup-overlay");
overlay.lang = "en";
overlay.ariaLive = "polite";
overlay.addEventListener("toggle", () => {
  if (!overlay.classList.contains("markup-error")) {
    sessionStorage.setItem(KEPT_OPEN, String(overlay.open));
  }
});

/** @param {string} summary @param {Diagnostic[]} diagnostics */
function show(summary, diagnostics) {
  const hasErrors = overlay.classList.toggle("markup-error", diagnostics.some(one => one.severity === "error"));
  overlay.open = hasErrors || sessionStorage.getItem(KEPT_OPEN) === "true";
  overlay.replaceChildren(element("summary", "", summary), ...diagnostics.map(one => describe(one)));
  if (summary) {
    document.body.append(overlay);
  } else {
    overlay.remove();
  }
}

/** @param {Diagnostic[]} diagnostics */
function summarize(diagnostics) {
  return [["error", "error"], ["warning", "warning"], ["info", "hint"]]
    .map(([severity, word]) => ({ word, count: diagnostics.filter(one => one.severity === severity).length }))
    .filter(({ count }) => count > 0)
    .map(({ word, count }) => `${count} ${word}${count > 1 ? "s" : ""}`)
    .join(", ");
}

/** Returns this page's path or, if an edit has renamed it, that of the page after the previous one. */
async function currentPath() {
  const previous = document.querySelector(".markup-pager [rel=prev]");
  if (!(previous instanceof HTMLAnchorElement) || (await fetch(location.pathname, { method: "HEAD" })).ok) {
    return location.pathname;
  }
  const response = await fetch(previous.href);
  const next = new DOMParser().parseFromString(await response.text(), "text/html").querySelector(".markup-pager [rel=next]");
  return response.ok ? new URL(next?.getAttribute("href") ?? "", previous.href).pathname : "/";
}

async function reload() {
  const path = await currentPath();
  rememberPlace(path);
  if (path === location.pathname) {
    location.reload();
  } else {
    location.replace(path);
  }
}

// A browser has only six connections to a server, so a hidden tab gives its own up.
let waiting = new AbortController();
document.addEventListener("visibilitychange", () => waiting.abort());

async function follow() {
  for (let build = ""; ; ) {
    waiting = new AbortController();
    if (document.hidden) {
      await new Promise(resolve => waiting.signal.addEventListener("abort", resolve));
      continue;
    }
    try {
      /** @type {{build: string, version: string, diagnostics: Diagnostic[]}} */
      const status = await (await fetch(`/.markup/status?build=${build}`, { signal: waiting.signal })).json();
      if (status.version !== ownVersion) {
        return await reload();
      } else if (status.build !== build) {
        show(summarize(status.diagnostics), status.diagnostics);
      }
      build = status.build;
    } catch {
      if (!waiting.signal.aborted) {
        show("markup serve has stopped", []);
        build = "";
        await new Promise(resolve => setTimeout(resolve, RETRY_MILLIS));
      }
    }
  }
}

restorePlace();
follow();
