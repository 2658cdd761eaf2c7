-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/rpmlint", "a.spec" },
          code = 64,
          stdout = "============================ rpmlint session starts ============================\nrpmlint: 2.8.0\nconfiguration:\n    <cache>/tools/rpmlint-forky-e1e283f7d4/root/usr/lib/python3/dist-packages/rpmlint/configdefaults.toml\nchecks: 27, packages: 1\n\na.spec: E: specfile-error rpm: /usr/bin/rpmspec: No such file or directory\na.spec: W: no-buildroot-tag\na.spec: W: no-%prep-section\na.spec: W: no-%install-section\na.spec: W: no-%check-section\na.spec:9: E: hardcoded-library-path in /usr/lib/a\n 0 packages and 1 specfiles checked; 2 errors, 4 warnings, 0 filtered, 2 badness; has taken 0.1 s \n"
        } }
    },
    digest = "5d3a2619f622",
    install = "forky rpmlint",
    version = "2.8.0"
  } }
