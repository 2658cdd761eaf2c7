-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/prettierd", "<project>/sample.js" },
          code = 0,
          stdin = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
          stdout = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n'
        } },
      range = { {
          argv = { "<bin>/prettierd", "<project>/sample.js" },
          code = 0,
          stdin = 'let a="яя😀😀😀😀😀"\nlet b=2\nlet c=3\n',
          stdout = 'let a = "яя😀😀😀😀😀";\nlet b = 2;\nlet c = 3;\n'
        } }
    },
    digest = "7053770485c6",
    install = "npm @fsouza/prettierd@0.26.2",
    version = "0.26.2"
  } }
