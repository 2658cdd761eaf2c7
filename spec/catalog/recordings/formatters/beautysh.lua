-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/beautysh", "-" },
          code = 0,
          stdin = 'if true; then\necho "яя😀"\nfi\n',
          stdout = 'if true; then\n    echo "яя😀"\nfi\n'
        } }
    },
    digest = "e24d22574ec6",
    install = "pypi beautysh==6.4.3",
    version = "6.4.3"
  } }
