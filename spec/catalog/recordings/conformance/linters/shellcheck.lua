-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "995fe7eb7e76",
    install = "bookworm shellcheck",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "9834e1270a67",
    install = "forky shellcheck",
    rows = {
      broken = "passed",
      config = "passed",
      plain = "passed",
      sibling = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    },
    takes = {
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/shellcheck", "--format", "json1", "-" },
            code = 1,
            stdin = '#!/bin/sh\nif true; then\n\techo "яя😀" $x\nfi\n',
            stdout = '{"comments":[{"file":"-","line":3,"endLine":3,"column":13,"endColumn":15,"level":"warning","code":2154,"message":"x is referenced but not assigned.","fix":null},{"file":"-","line":3,"endLine":3,"column":13,"endColumn":15,"level":"info","code":2086,"message":"Double quote to prevent globbing and word splitting.","fix":{"replacements":[{"column":13,"endColumn":13,"endLine":3,"insertionPoint":"afterEnd","line":3,"precedence":10,"replacement":"\\""},{"column":15,"endColumn":15,"endLine":3,"insertionPoint":"beforeStart","line":3,"precedence":10,"replacement":"\\""}]}}]}\n'
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = '{"comments":[{"file":"sample.sh","line":3,"endLine":3,"column":13,"endColumn":15,"level":"warning","code":2154,"message":"x is referenced but not assigned.","fix":null},{"file":"sample.sh","line":3,"endLine":3,"column":13,"endColumn":15,"level":"info","code":2086,"message":"Double quote to prevent globbing and word splitting.","fix":{"replacements":[{"column":13,"endColumn":13,"endLine":3,"insertionPoint":"afterEnd","line":3,"precedence":10,"replacement":"\\""},{"column":15,"endColumn":15,"endLine":3,"insertionPoint":"beforeStart","line":3,"precedence":10,"replacement":"\\""}]}}]}\n'
        }
      },
      ["sibling: sibling 1"] = {
        calls = { {
            argv = { "<bin>/shellcheck", "--format", "json1", "src/sample.sh" },
            code = 1,
            cwd = "<temp>/preen-mirror.001001001<project>",
            stdout = '{"comments":[{"file":"src/sample.sh","line":3,"endLine":3,"column":19,"endColumn":25,"level":"warning","code":2154,"message":"other is referenced but not assigned.","fix":null}]}\n'
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = '{"comments":[{"file":"src/sample.sh","line":3,"endLine":3,"column":19,"endColumn":25,"level":"warning","code":2154,"message":"other is referenced but not assigned.","fix":null}]}\n'
        }
      },
      ["sibling: sibling 2"] = {
        calls = { {
            argv = { "<bin>/shellcheck", "--format", "json1", "src/sample.sh" },
            code = 1,
            cwd = "<temp>/preen-mirror.001001001<project>",
            stdout = '{"comments":[{"file":"src/sample.sh","line":3,"endLine":3,"column":19,"endColumn":25,"level":"warning","code":2154,"message":"other is referenced but not assigned.","fix":null}]}\n'
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = '{"comments":[{"file":"src/sample.sh","line":3,"endLine":3,"column":19,"endColumn":25,"level":"warning","code":2154,"message":"other is referenced but not assigned.","fix":null}]}\n'
        }
      }
    }
  } }
