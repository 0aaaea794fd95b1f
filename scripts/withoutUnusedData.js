/** A webpack loader that empties a large table of Univer's, named by the option `table`. */
const TABLES = {
  // 77 dictionaries, 6 MB. Univer fetches the one for the language that it guesses of a cell.
  hyphenation: [/\(\) => import\("\.\/[\w-]+\.js"\)/g, 'async () => ["", "{}"]'],
  // The picker is on the toolbar, which the preview does not show.
  emojis: [/^const (emojis|emojiLocale) = \{$.*?^\};$/gms, "const $1 = { frequent: [] };"],
  // For the hints while a formula is typed.
  functionHints: [/^const FUNCTION_LIST = \[$.*?^\];$/ms, "const FUNCTION_LIST = [];"],
};

module.exports = function (source) {
  return source.replace(...TABLES[this.getOptions().table]);
};
