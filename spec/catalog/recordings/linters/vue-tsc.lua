-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/vue-tsc", "--build", "--noEmit", "--pretty", "false" },
          code = 1,
          stdout = "src/App.vue(2,23): error TS2304: Cannot find name 'missing'.\n"
        } }
    },
    digest = "98195f28859d",
    install = "npm vue-tsc@3.4.1",
    version = "5.9.3"
  } }
