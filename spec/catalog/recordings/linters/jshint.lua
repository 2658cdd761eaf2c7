-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/jshint", "--reporter", "unix", "--verbose", "--extract", "auto", "sample.js" },
          code = 2,
          stdout = "sample.js:2:16: Forgotten 'debugger' statement? (W087)\n\n1 error\n"
        } }
    },
    digest = "0f574b4a3793",
    install = "npm jshint@2.13.6",
    version = "2.13.6"
  } }
