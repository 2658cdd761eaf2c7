-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/stylua", "--search-parent-directories", "--respect-ignores", "--stdin-filepath", "<project>/sample.lua", "-" },
          code = 0,
          stdin = 'local a="яя😀😀😀"\nlocal b=2\nlocal c=3\n',
          stdout = 'local a = "яя😀😀😀"\nlocal b = 2\nlocal c = 3\n'
        } },
      range = { {
          argv = { "<bin>/stylua", "--search-parent-directories", "--respect-ignores", "--stdin-filepath", "<project>/sample.lua", "-" },
          code = 0,
          stdin = 'local a="яя😀😀😀"\nlocal b=2\nlocal c=3\n',
          stdout = 'local a = "яя😀😀😀"\nlocal b = 2\nlocal c = 3\n'
        } }
    },
    digest = "a6f10ace1a36",
    install = "npm @johnnymorganz/stylua-bin@2.5.2",
    version = "2.5.2"
  } }
