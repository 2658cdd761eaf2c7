return {
  install = { npm = { "svelte-check@4.7.8", "svelte@5.60.1", "typescript@5.9.3" } },
  file = "src/App.svelte",
  files = { ["package.json"] = "{}\n", ["tsconfig.json"] = '{ "compilerOptions": { "skipLibCheck": true } }\n' },
  input = '<script lang="ts">\n  const list = ["яя😀", missing];\n</script>\n',
  findings = { { line = 2, code = "2304", text = "missing", severity = "ERROR" } },
  conformance = { command = "svelte-check --output machine-verbose" },
}
