-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/selene", "--display-style", "json", "-" },
          code = 1,
          stdin = '-- First\nprint("яя😀", missing)\n',
          stdout = '{"severity":"Error","code":"undefined_variable","message":"`missing` is not defined","primary_label":{"filename":"-","span":{"start":27,"start_line":1,"start_column":13,"end":34,"end_line":1,"end_column":20},"message":""},"notes":[],"secondary_labels":[]}\nResults:\n1 errors\n0 warnings\n0 parse errors\n'
        } }
    },
    digest = "31d066ec2d93",
    install = "crates selene@0.31.0",
    version = "0.31.0"
  } }
