return {
  install = {
    debian = { "emacs-nox" },
    suite = "trixie",
    env = { EMACSDATA = "$ROOT/usr/share/emacs/30.1/etc", EMACSLOADPATH = "$ROOT/usr/share/emacs/30.1/lisp" },
    -- Without its dump beside it, Emacs loads all its Lisp at each start.
    setup = 'ln -s "$ROOT"/usr/libexec/emacs/*/*/emacs-*.pdmp "$ROOT/usr/bin/emacs-nox.pdmp"',
  },
  file = "sample.vhd",
  -- In ASCII, since Emacs 30.1 never ends on this text with a Cyrillic comment.
  input = "entity a is\nport (b : in bit);\nend a;\n",
  expected = "entity a is\n  port (b : in bit);\nend a;\n",
  conformance = { command = "emacs --batch -Q $PATH -f vhdl-beautify-buffer -f save-buffer" },
}
