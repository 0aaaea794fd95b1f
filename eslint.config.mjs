import { builtinModules } from "node:module";
import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import ts from "typescript-eslint";

/** Imports run one way: a layer may use only the layers that stand before it. */
const PURE_LAYERS = ["src", "xlsx", "logs", "functions", "library", "templates", "audit", "report"];
const LAYERS = [...PURE_LAYERS, "excel", "ui", "taskpane", "preview", "cli"];
const FILES = { excel: "taskpane/excel/**", ui: "taskpane/ui/**", taskpane: "taskpane/*.ts" };
const OFFICE_GLOBALS = ["Office", "Excel", "OfficeRuntime"];
const HOST_GLOBALS = ["window", "document", "process", "Buffer", "fetch", "XMLHttpRequest"];
const HOST_MODULES = `^(node:|react|@fluentui/|(${builtinModules.join("|")})$)`;

const layerRules = LAYERS.map((layer, index) => {
  const isPure = PURE_LAYERS.includes(layer);
  const above = [...LAYERS.slice(index + 1), "scripts", "bench", "test"];
  const patterns = [
    {
      regex: `^(\\./)?(\\.\\./)+(taskpane/)?(${above.join("|")})(/|$)`,
      message: "Imports run one way, toward src/.",
    },
    ...(isPure ? [{ regex: HOST_MODULES, message: "This layer is pure." }] : []),
  ];
  // The rule for imports does not look at `import()`. A selector's pattern cannot hold a slash.
  const lateImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
    message,
  }));
  const banned = [...(layer === "excel" ? [] : OFFICE_GLOBALS), ...(isPure ? HOST_GLOBALS : [])];
  return {
    files: [FILES[layer] ?? `${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": ["error", ...lateImports],
      "no-restricted-globals": ["error", ...banned],
    },
  };
});

export default ts.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  ...ts.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  ...layerRules,
  {
    files: ["taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
  {
    files: ["taskpane/ui/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["test/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
