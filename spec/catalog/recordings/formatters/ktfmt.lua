-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/ktfmt", "-" },
          code = 0,
          stdin = 'fun f( ) { println("яя😀") }\n',
          stdout = 'fun f() {\n  println("яя😀")\n}\n'
        } }
    },
    digest = "0d7bda438467",
    install = "maven com.facebook:ktfmt:0.64",
    version = "0.64"
  } }
