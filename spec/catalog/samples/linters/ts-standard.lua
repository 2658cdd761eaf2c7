return {
  install = { npm = { "ts-standard@12.0.2", "typescript@5.1.6" } },
  file = "sample.ts",
  files = { ["package.json"] = "{}", ["tsconfig.json"] = '{ "compilerOptions": { "strict": true } }' },
  input = "export const words: string[] = ['яя😀', \"double\"]\n",
  findings = { { line = 1, code = "@typescript-eslint/quotes", text = '"double"', severity = "ERROR" } },
  conformance = {
    command = "ts-standard $PATH",
    folder = "ts-standard",
    ignore = { ["package.json"] = '{ "ts-standard": { "ignore": ["$PATH"] } }\n' },
  },
}
