-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/gcc", "-fsyntax-only", "-Wall", "-fdiagnostics-plain-output", "-fdiagnostics-column-unit=byte", "-x", "c", "-" },
          code = 1,
          stderr = "<stdin>: In function ‘main’:\n<stdin>:2:29: error: ‘missing’ undeclared (first use in this function)\n<stdin>:2:29: note: each undeclared identifier is reported only once for each function it appears in\n",
          stdin = 'int main(void) {\n\treturn sizeof "яя😀" + missing;\n}\n'
        } }
    },
    digest = "e1e8c823e24d",
    install = "forky gcc",
    version = "16.2.0"
  } }
