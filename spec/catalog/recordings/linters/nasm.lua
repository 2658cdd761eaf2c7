-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/nasm", "-X", "gnu", "-f", "elf64", "-o", "<temp>/preen-nasm/output", "<project>/sample.nasm" },
          code = 1,
          stderr = "<project>/sample.nasm:2: error: symbol `missing' not defined\n"
        } }
    },
    digest = "4c0acd67bbcf",
    install = "forky nasm",
    version = "3.01"
  } }
