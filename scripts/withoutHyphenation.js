/**
 * A webpack loader. Univer fetches one of 77 hyphenation dictionaries, 6 MB in all, for the
 * language that it guesses of a cell's text. A grid needs none, so each becomes an empty one.
 */
module.exports = (source) =>
  source.replace(/\(\) => import\("\.\/[\w-]+\.js"\)/g, 'async () => ["", "{}"]');
