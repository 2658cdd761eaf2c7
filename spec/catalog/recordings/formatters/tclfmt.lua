-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/tclfmt", "-" },
          code = 0,
          stdin = 'if {1} {\nputs   "яя😀"\n}\n',
          stdout = 'if {1} {\n    puts "яя😀"\n}\n'
        } }
    },
    digest = "3a3f693a8b2a",
    install = "pypi tclint==0.9.0",
    version = "0.9.0"
  } }
