return {
  install = {
    debian = { "emacs-nox" },
    suite = "trixie",
    env = { EMACSDATA = "$ROOT/usr/share/emacs/30.1/etc", EMACSLOADPATH = "$ROOT/usr/share/emacs/30.1/lisp" },
    -- Without its dump beside it, Emacs loads all its Lisp at each start.
    setup = 'ln -s "$ROOT"/usr/libexec/emacs/*/*/emacs-*.pdmp "$ROOT/usr/bin/emacs-nox.pdmp"',
  },
  file = "sample.scm",
  input = '(define (f x)\n(display "яя😀"))\n',
  expected = '(define (f x)\n  (display "яя😀"))\n',
  conformance = {
    command = "emacs --batch -Q $PATH --eval '(progn (indent-tabs-mode 0) (indent-region 1 (point-max)))' -f save-buffer",
  },
}
