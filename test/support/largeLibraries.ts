// Each takes seconds to load and runs slowly in Jest's sandbox, so a worker loads it once, outside.
for (const name of [
  "typescript",
  "custom-functions-metadata",
  "playwright-core",
  "@univerjs/core",
  "@univerjs/engine-formula",
]) {
  jest.doMock(name, () => (globalThis as any).requireOnce(name));
}
