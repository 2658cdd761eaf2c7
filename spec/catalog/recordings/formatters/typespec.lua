-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/tsp", "format", "sample.tsp" },
          code = 0,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stderr = "- Formatting\n✔ 1 formatted\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.tsp"] = 'model A {\n  b: "яя😀";\n}\n'
          }
        } }
    },
    digest = "bdefc2df9586",
    install = "npm @typespec/compiler@1.5.0",
    version = "1.5.0"
  } }
