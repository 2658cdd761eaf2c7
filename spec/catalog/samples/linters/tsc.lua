return {
  install = { { npm = { "typescript@5.9.3" } }, { npm = { "typescript@7.0.2" } } },
  file = "src/sample.ts",
  files = {
    ["tsconfig.json"] = '{ "compilerOptions": { "strict": true } }\n',
    ["src/other.ts"] = 'export const count = 1;\nexport const wrong: number = "a";\n',
  },
  input = 'import { count } from "./other";\nexport const list = ["яя😀", count.length];\n',
  findings = { { line = 2, code = "TS2339", text = "length", severity = "ERROR" } },
  conformance = {
    command = "tsc --noEmit --pretty false",
    config = { ["tsconfig.json"] = '{ "compilerOptions": { "noCheck": true } }\n' },
    ignore = { ["tsconfig.json"] = '{ "compilerOptions": { "lib": ["es5"] }, "exclude": ["$PATH"] }\n' },
    broken = { ["tsconfig.json"] = '{ "extends": "./gone.json" }\n' },
    noisy = {
      ["tsconfig.json"] = '{ "compilerOptions": { "lib": ["es5"], "pretty": true, "listFiles": true, "diagnostics": true } }\n',
    },
    exceptions = {
      broken = "The errors in tsconfig.json are shown as findings on the first line, and not in a notice.",
    },
  },
}
