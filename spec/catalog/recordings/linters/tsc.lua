-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/tsc", "--noEmit", "--pretty", "false" },
          code = 2,
          stdout = "src/other.ts(2,14): error TS2322: Type 'string' is not assignable to type 'number'.\nsrc/sample.ts(2,36): error TS2339: Property 'length' does not exist on type '1'.\n"
        } }
    },
    digest = "86251f8421d9",
    install = "npm typescript@5.9.3",
    version = "5.9.3"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/tsc", "--noEmit", "--pretty", "false" },
          code = 1,
          stdout = "src/other.ts(2,14): error TS2322: Type 'string' is not assignable to type 'number'.\nsrc/sample.ts(2,36): error TS2339: Property 'length' does not exist on type '1'.\n"
        } }
    },
    digest = "93243ddcf576",
    install = "npm typescript@7.0.2",
    version = "7.0.2"
  } }
