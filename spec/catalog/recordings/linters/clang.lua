-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/clang", "-fsyntax-only", "-Wall", "-fno-caret-diagnostics", "-fno-color-diagnostics", "-Wshadow", "-x", "c++", "-" },
          code = 0,
          stderr = "<stdin>:4:34: warning: declaration shadows a variable in the global namespace [-Wshadow]\n<stdin>:2:5: note: previous declaration is here\n",
          stdin = '\nint count;\nint f() {\n\tconst char *a = "яя😀"; int count = *a;\n\treturn count;\n}\n'
        } }
    },
    digest = "25e7c0386961",
    install = "forky clang",
    version = "21.1.8"
  } }
