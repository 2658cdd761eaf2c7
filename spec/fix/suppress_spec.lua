local t = require("spec.support")
local tools = require("spec.support.tools")

local LONG = ("word "):rep(25) .. "end"
local URL = "see http://a.example"
local CONFIGS = {
  ["ruff.toml"] = 'lint.select = ["F401", "F821", "E501", "EXE003"]\n',
  ["eslint.config.js"] = "module.exports = [{ languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }, "
    .. "rules: { 'no-undef': 2, 'no-extra-semi': 2 } }];\n",
}
local FILES = { ruff = "a.py", flake8 = "a.py", eslint = "a.js", shellcheck = "a.sh", markdownlint = "a.md" }

--- `@` is the cursor, and `«…»` is what must be added. A text with nothing to add must be refused.
local CASES = {
  ruff = {
    ["joins a noqa, however it is spelled"] = "import @os  #NOQA:«F401, »E501\n",
    ["is not fooled by one in a string"] = 'print("# noqa: E501", @zz)«  # noqa: F821»\n',
    ["goes to the end of a docstring"] = '"""Doc\n\n@' .. LONG .. '\n"""«  # noqa: E501»\n',
    ["goes to the end of a continued line"] = "a = @zz + \\\n    1«  # noqa: F821»\n",
    ["refuses where the docstring has another such line"] = '"""Doc\n@' .. LONG .. "\n" .. LONG .. '\n"""\n',
    ["leaves a shebang alone"] = "@#!/bin/other\n",
    ["keeps a coding line second, for the file"] = "# a\n# coding: utf-8\n«# ruff: noqa: F401\n»import @os\n",
  },
  flake8 = {
    ["stays out of a string"] = "a = '''\n@" .. LONG .. "\n'''«  # noqa: E501»\n",
  },
  eslint = {
    ["takes JSX's form among children"] = "export default (\n  <p>\n«    {/* eslint-disable-next-line no-undef */}\n»    <b id={@zz} />\n  </p>\n);\n",
    ["does not part JSX text"] = "export default (\n  <p>\n    one\n    two {@zz}\n  </p>\n);\n",
    ["stays out of a template"] = "export default `\n${@zz}`;\n",
    ["joins a block comment"] = "/* eslint-disable-next-line «no-undef, »no-extra-semi */\n@zz;;\n",
  },
  shellcheck = {
    ["refuses at the first command, where it would mean the file"] = "#!/bin/sh\n# Hello\necho @$1\n",
    ["refuses at a block that has another such finding"] = "#!/bin/sh\nset -e\nif [ @$1 = a ]; then\n  echo $2\nfi\n",
    ["stays out of a string"] = '#!/bin/sh\nset -e\necho "a\nb" @$1\n',
  },
  markdownlint = {
    ["does not part a paragraph"] = "# T\n\none\n@" .. URL .. "« <!-- markdownlint-disable-line MD034 -->»\nthree\n",
    ["stays out of a code span"] = "# T\n\none\n@" .. URL .. " `a\nb`\n",
    ["stays out of a fence"] = "# T\n\n```sh\n@" .. LONG .. "\n```\n",
    ["stays out of a list"] = "# T\n\n- a\n- @" .. URL .. "\n",
    ["stays out of a table"] = "# T\n\n| a |\n| - |\n| @" .. URL .. " |\n",
    ["stays out of a quote"] = "# T\n\n> a\n> @" .. URL .. "\n",
    ["goes below front matter, for the file"] = "+++\na = 1\n+++\n«<!-- markdownlint-disable-file MD034 -->\n»\n# T\n\n@"
      .. URL
      .. "\n",
  },
}

for linter, cases in vim.spairs(CASES) do
  describe("a suppression for " .. linter, function()
    for name, case in vim.spairs(cases) do
      it(name, function()
        t.reset()
        tools.use(linter)
        local marked = case:gsub("«.-»", "")
        local text, expected = marked:gsub("@", ""), case:gsub("@", ""):gsub("«", ""):gsub("»", "")
        require("preen").setup({ trust = false, lint_on = false, linters_by_ft = { ["*"] = { linter } } })
        t.open(FILES[linter], text, CONFIGS)
        vim.cmd("goto " .. marked:find("@"))
        vim.cmd("Preen fix " .. (name:find("for the file") and "ignore-file" or "ignore-line"))
        assert.equal(expected, t.text())
        assert.matches(expected == text and "none was added" or "Ignore", t.noticed())
      end)
    end
  end)
end
