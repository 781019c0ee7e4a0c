// What MathJax's components look for when they load.
var global = this;
var console = { log() {}, warn() {}, error() {} };
var MathJax = { loader: { load: [], require() {} }, startup: { typeset: false, ready() {} } };
