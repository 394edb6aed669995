// Counts a test page's writes to the history, and keeps its warnings.
for (const method of ['pushState', 'replaceState']) {
  const write = History.prototype[method];
  History.prototype[method] = function (...args) {
    parent.historyWrites.push(Date.now());
    write.apply(this, args);
  };
}
window.warnings = [];
console.warn = (text) => window.warnings.push(text);
