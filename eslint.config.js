import { tsImport } from "tsx/esm/api";
import tseslint from "typescript-eslint";

const { importsPointDown } = await tsImport("./scripts/import-rule.ts", import.meta.url);

export default tseslint.config(
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // "" and 0 are true in Lua.
      "@typescript-eslint/strict-boolean-expressions": [
        "error",
        { allowString: false, allowNumber: false, allowNullableObject: false },
      ],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // An interface that only extends a derived type gives it a name, which lua/preen/types.lua needs.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      eqeqeq: "error",
    },
  },
  {
    files: ["src/**/*.ts"],
    rules: {
      // A thrown string reaches the user as written; an Error drags in the class runtime.
      "@typescript-eslint/only-throw-error": "off",
      // lua-types declares results such as those of string.find as always present.
      "@typescript-eslint/no-unnecessary-condition": "off",
      "no-restricted-globals": ["error", "Promise"],
      "no-restricted-syntax": [
        "error",
        {
          selector: "SpreadElement ~ Property > Identifier.value[name='undefined']",
          message: "A Lua table holds no nil, so this does not clear the spread value. Assign it afterwards.",
        },
        {
          selector: "ObjectExpression > SpreadElement > Identifier[name='ctx']",
          message: "A spread loses the context's document; use withFields.",
        },
        {
          selector: "MemberExpression[property.name='exepath']",
          message: "On Windows it searches the current folder first; use process/programs.ts.",
        },
        { selector: ":function[async=true]", message: "Use a task: promises cannot be cancelled." },
        {
          selector: "MemberExpression[optional=true][property.name='length'][object.computed=true]",
          message: 'For a string the compiler reads a field named length; write `(list[index] ?? "").length`.',
        },
        {
          selector: "TSPropertySignature > TSTypeAnnotation > TSFunctionType:not([params.0.name='this'])",
          message: "Declare `this`, or the compiler passes a hidden first argument.",
        },
      ],
    },
  },
  {
    files: ["src/preen/**/*.ts"],
    plugins: { preen: { rules: { "imports-point-down": importsPointDown } } },
    rules: { "preen/imports-point-down": "error" },
  },
  {
    files: ["src/preen/**/*.ts"],
    ignores: ["src/preen/compat/**", "src/preen/tool/select.ts", "src/preen/tool/registry.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["**/adapters"], message: "Ask tool/select.ts or tool/registry.ts." }] },
      ],
    },
  },
);
