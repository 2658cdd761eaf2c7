-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/astyle", "--options=<project>/.astylerc", "--quiet" },
          code = 0,
          stdin = 'int main() {\nputs("яя😀");\n}\n',
          stdout = 'int main() {\n\tputs("яя😀");\n}\n'
        } }
    },
    digest = "3c2563c5deea",
    install = "bookworm astyle",
    version = "3.1"
  }, {
    calls = {
      format = { {
          argv = { "<bin>/astyle", "--options=<project>/.astylerc", "--quiet" },
          code = 0,
          stdin = 'int main() {\nputs("яя😀");\n}\n',
          stdout = 'int main() {\n\tputs("яя😀");\n}\n'
        } }
    },
    digest = "dab6a08db052",
    install = "forky astyle",
    version = "3.6.12"
  } }
