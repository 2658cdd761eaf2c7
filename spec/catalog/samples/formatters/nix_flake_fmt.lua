-- A flake with no inputs, so that nothing is fetched.
local FLAKE = [[
{
  outputs = _: {
    formatter = builtins.listToAttrs (map (system: {
      name = system;
      value = derivation {
        inherit system;
        name = "squeeze";
        builder = "/bin/sh";
        PATH = "/usr/bin:/bin";
        script = "#!/bin/sh\nexec sed -i 's/  */ /g' \"$@\"\n";
        args = [ "-c" "mkdir -p $out/bin && printf %s \"$script\" >$out/bin/squeeze && chmod +x $out/bin/squeeze" ];
      };
    }) [ "x86_64-linux" "aarch64-linux" ]);
  };
}
]]

return {
  install = {
    debian = { "nix-bin" },
    suite = "forky",
    env = {
      NIX_STORE_DIR = "$ROOT/store",
      NIX_STATE_DIR = "$ROOT/state",
      NIX_LOG_DIR = "$ROOT/log",
      NIX_CONFIG = "sandbox = false\nbuild-users-group =\nsubstituters =\nflake-registry =\n",
    },
  },
  file = "sample.nix",
  files = { ["flake.nix"] = FLAKE },
  input = '{   a = "яя😀"; }\n',
  expected = '{ a = "яя😀"; }\n',
  not_compared = "In a repository, Nix reads only a flake that git tracks.",
}
