return {
  install = {
    debian = { "pandoc" },
    suite = "forky",
    env = { XDG_DATA_HOME = "$ROOT/data" },
    setup = 'mkdir "$ROOT/data"; ln -s "$ROOT/usr/share/pandoc/data" "$ROOT/data/pandoc"',
  },
  file = "sample.md",
  input = "---\ntitle: Kept\n---\nяя😀\n===\n* one\n",
  expected = "---\ntitle: Kept\n---\n\n# яя😀\n\n- one\n",
  conformance = { command = "pandoc -f gfm -t gfm -s --wrap=preserve $PATH" },
}
