return {
  install = { { debian = { "meson" }, suite = "trixie" }, { debian = { "meson" }, suite = "forky" } },
  file = "meson.build",
  input = "project( 'яя😀','c' )\nx=1\n",
  expected = "project('яя😀', 'c')\nx = 1\n",
  conformance = {
    command = "meson format --inplace $PATH",
    input = "project( 'яя😀','c' )\nif true\nx=1\nendif\n",
    config = { ["meson.format"] = "indent_by = '  '\n" },
    by_path = {
      ["meson.format"] = "use_editor_config = true\n",
      [".editorconfig"] = "[$NAME]\nindent_style = space\nindent_size = 3\n",
    },
    per_install = { { command = "meson format --inplace $([ -f meson.format ] && echo -c meson.format) $PATH" } },
    exceptions = {
      by_path = "Version 1.7 cannot be told the name of its standard input, so it applies no `.editorconfig` section for a name.",
    },
  },
}
