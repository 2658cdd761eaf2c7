return {
  install = { npm = { "deno@2.9.6" }, env = { DENO_NO_UPDATE_CHECK = "1" } },
  file = "sample.ts",
  input = 'export function f() {\n\treturn "яя😀" as any;\n}\n',
  findings = { { line = 2, code = "no-explicit-any", text = "any", severity = "WARN" } },
  conformance = {
    command = "deno lint --json $PATH",
    config = {
      { ["deno.json"] = '{ "lint": { "rules": { "include": ["explicit-function-return-type"] } } }\n' },
      { ["deno.jsonc"] = '{ "lint": { "rules": { "exclude": ["no-explicit-any"] } } }\n' },
    },
    ignore = {
      { ["deno.json"] = '{ "lint": { "exclude": ["$PATH"] } }\n' },
      { ["deno.jsonc"] = '{ "exclude": ["./$PATH"] } // Generated.\n' },
    },
    broken = { ["deno.json"] = '{ "lint": { "rules": 1 } }\n' },
    noisy = { ["deno.json"] = '{ "lint": { "report": "compact" } }\n' },
  },
}
