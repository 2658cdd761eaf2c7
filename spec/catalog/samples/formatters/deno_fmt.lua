return {
  install = { npm = { "deno@2.9.6" }, npm_scripts = true },
  file = "sample.ts",
  input = "let a:string='яя😀'\n",
  expected = 'let a: string = "яя😀";\n',
  conformance = {
    command = "deno fmt $PATH",
    config = {
      { ["deno.json"] = '{ "fmt": { "semiColons": false } }' },
      { ["deno.json"] = '{ "fmt": { "singleQuote": true } }' },
    },
    ignore = {
      { ["deno.json"] = '{ "fmt": { "exclude": ["$PATH"] } }' },
      { ["deno.json"] = '{ "exclude": ["./$GLOB"] }' },
    },
    broken = { ["deno.json"] = '{ "fmt": { "lineWidth": "nope" } }' },
  },
}
