-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/remark", "--no-color", "--no-stdout", "--quiet", "--file-path", "<project>/sample.md" },
          code = 0,
          stderr = "<project>/sample.md\n3:10-3:19 warning Unexpected reference to undefined definition, expected corresponding definition (`missing`) for a link or escaped opening bracket (`\\[`) for regular text no-undefined-references remark-lint\n\n⚠ 1 warning\n",
          stdin = "# Title\n\nяя😀 and [missing] here\n"
        } }
    },
    digest = "b4c8a6534ca2",
    install = "npm remark-cli@12.0.1",
    version = "15.0.1"
  } }
