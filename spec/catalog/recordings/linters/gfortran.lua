-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/gfortran", "-fsyntax-only", "-Wall", "-fdiagnostics-plain-output", "-fdiagnostics-column-unit=byte", "-J", "<temp>/preen-gfortran", "<project>/sample.f90" },
          code = 0,
          stderr = "<project>/sample.f90:2:42: Warning: Unused variable ‘s’ declared at (1) [-Wunused-variable]\n"
        } }
    },
    digest = "b9c4ae212c8d",
    install = "forky gcc",
    version = "16.2.0"
  } }
