-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/deadnix", "--output-format=json", "<project>/default.nix" },
          code = 0,
          stdout = '{"file":"<project>/default.nix","results":[{"column":16,"endColumn":23,"line":2,"message":"Unused lambda argument: un-used"}]}\n'
        } }
    },
    digest = "7250635df122",
    install = "crates deadnix@1.3.1",
    version = "1.3.1"
  } }
