-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/systemdlint", "--messageformat={path}:{line}:{severity}:{id}:{msg}", "<project>/sample.service" },
          code = 1,
          stderr = "<project>/sample.service:2:error:InvalidSetting:Bogus is not supported in section Unit\n<project>/sample.service:1:error:MandatoryOptionMissing:Mandatory option 'Description' is missing in section [Unit]\n<project>/sample.service:1:error:Security.NoUser:Neither User nor DynamicUser is set\n"
        } }
    },
    digest = "cab8d6a349e6",
    install = "pypi systemdlint==1.4.0",
    version = "1.4.0"
  } }
