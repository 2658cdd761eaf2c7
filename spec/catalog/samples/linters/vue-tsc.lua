return {
  install = { npm = { "vue-tsc@3.4.1", "typescript@5.9.3", "vue@3.5.47" } },
  file = "src/App.vue",
  files = {
    ["tsconfig.json"] = '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }\n',
    ["tsconfig.app.json"] = '{ "compilerOptions": { "skipLibCheck": true, "target": "esnext", "moduleResolution": "bundler" }, "include": ["src/*.vue"] }\n',
  },
  input = '<script lang="ts">\nconst list = ["яя😀", missing];\nexport default {};\n</script>\n',
  findings = { { line = 2, code = "TS2304", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "vue-tsc --build --noEmit --pretty false",
    broken = { ["tsconfig.app.json"] = '{ "extends": "./gone.json" }\n' },
    sibling = {
      input = '<script lang="ts">\nimport Near from "./Near.vue";\nexport const text: string = Near;\nexport default {};\n</script>\n',
      files = { ["src/Near.vue"] = '<script lang="ts">\nexport default 1;\n</script>\n' },
    },
  },
}
