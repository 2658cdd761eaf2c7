-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "13ab430e9f48",
    install = "bookworm yamllint",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "4e4fdc1bcc3d",
    install = "forky yamllint",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    },
    takes = {
      ["by_path: rule 1"] = {
        calls = { {
            argv = { "<bin>/yamllint", "--format", "parsable", "src/sample.yaml" },
            code = 1,
            cwd = "<temp>/preen-mirror.001001001<project>",
            stdout = 'src/sample.yaml:3:25: [error] duplication of key "key" in mapping (key-duplicates)\n'
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = 'src/sample.yaml:3:25: [error] duplication of key "key" in mapping (key-duplicates)\n'
        }
      },
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/yamllint", "--format", "parsable", "-" },
            code = 1,
            stdin = '---\nlist: ["яя😀\t", yes]\nmap: {"яя😀": 1, key: 2, key: 3}\n',
            stdout = 'stdin:2:16: [warning] truthy value should be one of [false, true] (truthy)\nstdin:3:25: [error] duplication of key "key" in mapping (key-duplicates)\n'
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = 'sample.yaml:2:16: [warning] truthy value should be one of [false, true] (truthy)\nsample.yaml:3:25: [error] duplication of key "key" in mapping (key-duplicates)\n'
        }
      }
    }
  } }
