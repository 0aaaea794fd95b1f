const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { require: requireTypeScript } = require("tsx/cjs/api");
const webpack = require("webpack");
const { version } = require("./package.json");

const { readCatalogue, readMetadata } = requireTypeScript(
  "./scripts/catalogue/read.ts",
  __filename,
);
const { helpPage } = requireTypeScript("./scripts/docs/helpPage.ts", __filename);
const { DEVELOPMENT_ORIGIN } = requireTypeScript("./cli/addIn.ts", __filename);
const catalogue = readCatalogue();

function emit(name, text) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(name, (compilation) =>
      compilation.hooks.additionalAssets.tap(name, () =>
        compilation.emitAsset(name, new webpack.sources.RawSource(text)),
      ),
    );
}

const without = (table, test) => ({
  test,
  loader: "./scripts/withoutUnusedData.js",
  options: { table },
});

function bundle(name, { folder = "", output, plugins = [], rules = [], ...settings }) {
  const swc = { jsc: { target: "es2020", transform: { react: { runtime: "automatic" } } } };
  return {
    name,
    mode: "production",
    context: __dirname,
    output: { path: path.join(__dirname, "dist", folder), uniqueName: name, ...output },
    resolve: { extensions: [".ts", ".tsx", "..."] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "swc-loader", options: swc },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
        ...rules,
      ],
    },
    plugins: [
      new webpack.DefinePlugin({
        FIREDAMP_VERSION: JSON.stringify(version),
        FUNCTION_CATALOGUE: JSON.stringify(catalogue),
      }),
      ...plugins,
    ],
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(__dirname, ".cache/webpack"),
      buildDependencies: { config: [__filename] },
    },
    performance: false,
    stats: "errors-warnings",
    ...settings,
  };
}

module.exports = (env) => {
  // `--env quick` skips minifying. webpack's own minifier leaves the pane blank.
  const minified = {
    minimize: !env.quick,
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })],
  };
  return [
    bundle("functions", {
      entry: { functions: "./functions/index.ts" },
      // An auditor can read the script that gives the figures, and no minifier can change them.
      optimization: { minimize: false },
      plugins: [
        emit("functions.json", JSON.stringify(readMetadata(DEVELOPMENT_ORIGIN), null, 2)),
        emit("help.html", helpPage(catalogue)),
        new CopyPlugin({ patterns: ["manifest.xml"] }),
      ],
    }),
    bundle("taskpane", {
      entry: { taskpane: "./taskpane/index.ts" },
      output: { chunkFilename: "pane/[name].[contenthash:8].js" },
      optimization: minified,
      plugins: [
        new HtmlPlugin({ template: "taskpane/index.html", filename: "taskpane.html" }),
        new CssPlugin({ chunkFilename: "pane/[name].[contenthash:8].css" }),
        new CopyPlugin({ patterns: [{ from: "assets", to: "assets", noErrorOnMissing: true }] }),
      ],
    }),
    bundle("preview", {
      entry: { preview: "./preview/index.ts" },
      folder: "preview",
      optimization: { ...minified, concatenateModules: false },
      rules: [
        without("hyphenation", /@univerjs.engine-render/),
        without("emojis", /@univerjs.ui.*js$/),
      ],
      plugins: [new HtmlPlugin({ template: "preview/index.html" }), new CssPlugin()],
    }),
    bundle("cli", {
      entry: { firedamp: "./cli/index.ts" },
      folder: "node",
      target: "node20",
      // The chunks hold the formula engine and the writer of Word files, which few commands load.
      output: { chunkFilename: "chunks/[contenthash:8].js" },
      optimization: minified,
      rules: [without("functionHints", /@univerjs.engine-formula/)],
      plugins: [
        new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      ],
    }),
    bundle("library", {
      entry: { index: "./library/index.ts" },
      folder: "node",
      target: "node20",
      // Static exports, so that `import { … }` and `require` both work.
      output: { library: { type: "commonjs-static" } },
      optimization: { minimize: false },
    }),
  ];
};
