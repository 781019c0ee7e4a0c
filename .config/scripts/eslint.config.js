import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      // A document's text must stay text.
      "no-restricted-properties": ["error", ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map(property => ({ property }))],
    },
  },
  { files: ["**/serve/**"], languageOptions: { globals: globals.browser } },
  { files: ["**/site/**"], languageOptions: { sourceType: "script", globals: { ...globals.browser, lunr: "readonly" } } },
  // These run on Rhino, where Java calls their functions.
  {
    files: ["**/book/math/**", "**/book/highlight/**"],
    languageOptions: { sourceType: "script", globals: { MathJax: "readonly", Prism: "readonly", components: "readonly", getLoader: "readonly" } },
    rules: { "no-unused-vars": ["error", { vars: "local" }], "no-var": "off", "no-redeclare": ["error", { builtinGlobals: false }], "no-control-regex": "off", "no-restricted-properties": "off" },
  },
];
