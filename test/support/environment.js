const { TestEnvironment } = require("jest-environment-node");

/** Hands the tests Node's own `require`, whose cache lasts from one test file to the next. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOnce = require;
  }
};
