-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/prettier", "--stdin-filepath", "<project>/sample.js" },
          code = 0,
          stdin = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
          stdout = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n'
        } },
      range = { {
          argv = { "<bin>/prettier", "--stdin-filepath", "<project>/sample.js" },
          code = 0,
          stdin = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
          stdout = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n'
        } }
    },
    digest = "62dcd0d575ee",
    install = "npm prettier@2.8.8",
    version = "2.8.8"
  }, {
    calls = {
      format = { {
          argv = { "<bin>/prettier", "--stdin-filepath", "<project>/sample.js" },
          code = 0,
          stdin = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
          stdout = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n'
        } },
      range = { {
          argv = { "<bin>/prettier", "--stdin-filepath", "<project>/sample.js" },
          code = 0,
          stdin = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
          stdout = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n'
        } }
    },
    digest = "a942dc84a0cf",
    install = "npm prettier@3.10.3",
    version = "3.10.3"
  } }
