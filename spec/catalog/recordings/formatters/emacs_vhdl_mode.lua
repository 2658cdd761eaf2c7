-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/emacs", "--batch", "--quick", "--eval", "(let ((file (pop command-line-args-left)) (coding-system-for-read 'utf-8) (coding-system-for-write 'utf-8-unix)) (with-temp-buffer (insert-file-contents file) (vhdl-mode) (vhdl-beautify-region (point-min) (point-max)) (write-region nil nil file)))", "<project>/.preen.001001001.sample.vhd" },
          code = 0,
          stderr = "Warning: arch-dependent data dir '/usr/libexec/emacs/30.1/x86_64-linux-gnu/': No such file or directory\nVHDL Mode 3.38.5.\nIndenting region... \nIndenting region...done\nAligning... \nAligning...done\nFixing case...done\n",
          wrote = {
            ["<project>/.preen.001001001.sample.vhd"] = "entity a is\n  port (b : in bit);\nend a;\n"
          }
        } }
    },
    digest = "ab2f5d7ec86e",
    install = "trixie emacs-nox",
    version = "30.1"
  } }
