import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["pkg/", "target/", "fuzz/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  // Tests and benchmarks hold functions that are sent to a page.
  { files: ["{www,tests,benchmarks}/**"], languageOptions: { globals: globals.browser } },
  { files: ["{scripts,tests,benchmarks}/**"], languageOptions: { globals: globals.node } },
  { files: ["www/service-worker/**"], languageOptions: { globals: { RELEASE: "readonly" } } },
];
