-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/dart", "analyze", "--format=json", "<project>/sample.dart" },
          code = 3,
          stdout = "{\"version\":1,\"diagnostics\":[{\"code\":\"undefined_identifier\",\"severity\":\"ERROR\",\"type\":\"COMPILE_TIME_ERROR\",\"location\":{\"file\":\"<project>/sample.dart\",\"range\":{\"start\":{\"offset\":31,\"line\":2,\"column\":18},\"end\":{\"offset\":38,\"line\":2,\"column\":25}}},\"problemMessage\":\"Undefined name 'missing'.\",\"correctionMessage\":\"Try correcting the name to one that is defined, or defining the name.\",\"documentation\":\"https://dart.dev/diagnostics/undefined_identifier\"}]}\n"
        } }
    },
    digest = "148e5d018e6b",
    install = "forky dart-sdk",
    version = "3.13.4"
  } }
