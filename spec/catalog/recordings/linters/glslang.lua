-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/glslangValidator", "<project>/sample.frag" },
          code = 2,
          stdout = "<project>/sample.frag\nERROR: 0:2: 'missing' : undeclared identifier \nERROR: 0:2: '' : compilation terminated \nERROR: 2 compilation errors.  No code generated.\n\n\n"
        } }
    },
    digest = "dc5c1cff2da0",
    install = "forky glslang-tools",
    version = "16.6.0"
  } }
