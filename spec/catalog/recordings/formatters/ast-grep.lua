-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ast-grep", "scan", "--update-all", "<temp>/preen-mirror.001001001<project>/sample.js" },
          code = 1,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stderr = "Applied 1 changes\nError: 1 error(s) found in code.\nHelp: Scan succeeded and found error level diagnostics in the codebase.\n\n",
          stdout = "error[eval]: \n  ┌─ <temp>/preen-mirror.001001001<project>/sample.js:2:1\n  │\n2 │ eval(a);\n  │ ^^^^^^^\n\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.js"] = 'log("яя😀");\neval(a);\n'
          }
        } }
    },
    digest = "4b3413ec5737",
    install = "npm @ast-grep/cli@0.51.1",
    version = "0.51.1"
  } }
