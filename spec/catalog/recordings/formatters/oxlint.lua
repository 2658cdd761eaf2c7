-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/oxlint", "--fix", "<temp>/preen-mirror.001001001<project>/sample.js" },
          code = 1,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stdout = '\n  x eslint(no-alert): `alert`, `confirm` and `prompt` functions are not allowed\n   ,-[sample.js:2:1]\n 1 | let a = "яя😀";\n 2 | alert(a);\n   : ^^^^^\n   `----\n  help: Use a custom UI instead\n\nFound 0 warnings and 1 error.\nFinished in 50ms on 1 file with 98 rules using 2 threads.\n',
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.js"] = 'const a = "яя😀";\nalert(a);\n'
          }
        } }
    },
    digest = "6d827e90e0a9",
    install = "npm oxlint@1.97.0",
    version = "1.97.0"
  } }
