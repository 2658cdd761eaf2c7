-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/nginxfmt", "-" },
          code = 0,
          stdin = 'server {\nreturn 200   "яя😀";\n}\n',
          stdout = 'server {\n    return 200 "яя😀";\n}\n'
        } }
    },
    digest = "b413d3d7caee",
    install = "pypi nginxfmt==1.4.0",
    version = "1.4.0"
  } }
