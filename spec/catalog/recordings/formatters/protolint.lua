-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/protolint", "lint", "-fix", "<project>/preen_001001001.proto" },
          code = 1,
          stderr = '[preen_001001001.proto:4:1] Found an incorrect indentation style "". "  " is correct.\n[preen_001001001.proto:3:1] Message name "bad_name" must be UpperCamelCase like "BadName"\n',
          wrote = {
            ["<project>/preen_001001001.proto"] = 'syntax = "proto3";\n// яя😀\nmessage BadName {\n  string a = 1;\n}\n'
          }
        } }
    },
    digest = "98292b451813",
    install = "pypi protolint-bin==0.58.0",
    version = "0.58.0"
  } }
