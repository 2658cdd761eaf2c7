-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/nix", "--extra-experimental-features", "nix-command flakes", "fmt", "--no-write-lock-file", "--", "<project>/.preen.001001001.sample.nix" },
          code = 0,
          stderr = "warning: Ignoring setting 'flake-registry' because experimental feature 'flakes' is not enabled\nthis derivation will be built:\n  <cache>/tools/nix-bin-forky-019a710139/root/store/5j6smdgx3m72945nxi3ld424y925vbj6-squeeze.drv\nwarning: Ignoring setting 'flake-registry' because experimental feature 'flakes' is not enabled\nbuilding '<cache>/tools/nix-bin-forky-019a710139/root/store/5j6smdgx3m72945nxi3ld424y925vbj6-squeeze.drv'...\n",
          wrote = {
            ["<project>/.preen.001001001.sample.nix"] = '{ a = "яя😀"; }\n'
          }
        } }
    },
    digest = "4531b2e58cca",
    install = "forky nix-bin",
    version = "2.34.8"
  } }
