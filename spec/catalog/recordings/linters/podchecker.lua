-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/podchecker", "-" },
          code = 1,
          stderr = "*** ERROR: Wide character in print at <cache>/tools/perl-forky-53a44f5b3c/root/usr/share/perl/5.42/Pod/Checker.pm line 636.\nNon-ASCII character seen before =encoding in 'яя😀'. Assuming UTF-8 at line 3 in file IO::File=IO(0x55fc8a5fa1d8)\n*** ERROR: Deleting unknown formatting code Q<> at line 5 in file IO::File=IO(0x55fc8a5fa1d8)\n<&STDIN has 2 pod syntax errors.\n",
          stdin = "=head1 NAME\n\nяя😀\n\nQ<unknown>\n"
        } }
    },
    digest = "89c14e0751b2",
    install = "forky perl",
    version = "5.42.3"
  } }
