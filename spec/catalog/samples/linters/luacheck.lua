return {
  install = { { debian = { "lua-check" }, suite = "bookworm" }, { debian = { "lua-check" }, suite = "forky" } },
  file = "sample.lua",
  input = 'do\n\tprint("яя😀", missing)\nend\n',
  findings = { { line = 2, code = "W113", text = "missing", severity = "WARN" } },
  conformance = {
    command = "luacheck --formatter plain --codes --ranges $PATH",
    config = { { [".luacheckrc"] = 'std = "none"\n' }, { [".luacheckrc"] = "max_line_length = 10\n" } },
    by_path = { [".luacheckrc"] = 'files["$PATH"] = { max_line_length = 10 }\n' },
    ignore = { [".luacheckrc"] = 'exclude_files = { "$PATH" }\n' },
    broken = { [".luacheckrc"] = 'std = "nope"\n' },
    noisy = { [".luacheckrc"] = 'formatter = "TAP"\nquiet = 3\ncache = true\ncodes = false\n' },
  },
}
