const common = {
  roots: ["<rootDir>/test"],
  testEnvironment: "<rootDir>/test/support/environment.js",
  setupFiles: ["seed", "largeLibraries", "buildConstants"].map(
    (name) => `<rootDir>/test/support/${name}.ts`,
  ),
  // Looking a global up through the sandbox is slow, and hot loops use these.
  sandboxInjectedGlobals: ["Math", "Number"],
  cacheDirectory: "<rootDir>/.cache/jest",
  transform: {
    "\\.(tsx?|m?js)$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
    ],
  },
  // This ships ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!@noble/)", "/dist/", "/environment\\.js$"],
};

module.exports = {
  projects: [
    { ...common, displayName: "quick", testRegex: "(?<!\\.slow)\\.test\\.tsx?$" },
    { ...common, displayName: "slow", testRegex: "\\.slow\\.test\\.tsx?$" },
  ],
  globalSetup: "<rootDir>/test/support/startBrowser.ts",
  globalTeardown: "<rootDir>/test/support/stopBrowser.ts",
  transform: common.transform,
  // The formula engine's workbooks are large, so few run at once and a full worker is replaced.
  maxWorkers: 2,
  workerIdleMemoryLimit: "2GB",
  testTimeout: 120_000,
};
