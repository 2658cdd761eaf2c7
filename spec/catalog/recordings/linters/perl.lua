-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/perl", "-c", "-Mwarnings", "-Ilib", "-" },
          code = 255,
          stderr = 'Global symbol "$missing" requires explicit package name (did you forget to declare "my $missing"?) at - line 2.\n- had compilation errors.\n',
          stdin = 'use strict;\nprint "яя😀", $missing;\n'
        } }
    },
    digest = "adc06ae2a431",
    install = "forky perl",
    version = "5.42.3"
  } }
