-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/emacs", "--batch", "--quick", "--eval", "(let ((file (pop command-line-args-left)) (coding-system-for-read 'utf-8) (coding-system-for-write 'utf-8-unix)) (with-temp-buffer (insert-file-contents file) (scheme-mode) (setq indent-tabs-mode nil) (indent-region (point-min) (point-max)) (write-region nil nil file)))", "<project>/.preen.001001001.sample.scm" },
          code = 0,
          stderr = "Warning: arch-dependent data dir '/usr/libexec/emacs/30.1/x86_64-linux-gnu/': No such file or directory\nIndenting region... \nIndenting region...done\n",
          wrote = {
            ["<project>/.preen.001001001.sample.scm"] = '(define (f x)\n  (display "яя😀"))\n'
          }
        } }
    },
    digest = "9b5983af18b9",
    install = "trixie emacs-nox",
    version = "30.1"
  } }
