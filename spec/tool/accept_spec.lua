local t = require("spec.support")
local tools = require("spec.support.tools")

local TEXT = [[
function greet(name) {
  // Says hello, twice if asked to.
  const sign = "✔ done";
  return [name, sign, 42, "a b"];
}
greet("world");
]]
TEXT = TEXT:gsub("a b", "a\194\160b")

local function answering(answer, changes)
  return {
    changes = changes,
    format = function(_, _, _, done)
      done(nil, vim.split(answer:gsub("\n$", ""), "\n"))
    end,
  }
end

describe("a tool's answer", function()
  before_each(t.reset)

  for title, case in
    vim.spairs({
      ["a message in its place"] = { "0 files were updated.\n", 'printed "0 files were updated." in place' },
      ["a log line before it"] = { "name\n" .. TEXT, 'added text in "name"' },
      ["a log line after it"] = { TEXT .. "All done!\n", 'added text in "All done!"' },
      ["prose within it"] = { TEXT:gsub("  const", "warning: deprecated\n%0"), 'added .*"warning: deprecated"' },
      ["the text twice"] = { TEXT .. TEXT, "added %d+%% of the text" },
      ["its end cut off"] = { TEXT:gsub('greet%("world.*', ""), "lost .*world" },
      ["a lost comment"] = { TEXT:gsub("//[^\n]*", ""), "lost .*Says hello" },
      ["a lost brace"] = { TEXT:gsub("}\n", ""), "one half of a pair of {}" },
      ["another word"] = { TEXT:gsub("hello", "hallo"), 'lost "hello" and added "hallo"' },
      ["another number"] = { TEXT:gsub("42", "43"), 'lost "42" and added "43"' },
      ["another symbol"] = { TEXT:gsub("✔", "√"), "lost .*U%+2714.* and added .*U%+221A" },
      ["a lost space in a string"] = { TEXT:gsub("\194\160", " "), "U%+00A0" },
      ["colour codes"] = { TEXT:gsub("return", "\27%0"), "added the character U%+001B" },
    })
  do
    it("is refused from a layout tool with " .. title, function()
      t.open("a.js", TEXT)
      t.format_with(answering(case[1], "layout"))
      assert.equal(TEXT, t.text())
      assert.matches(case[2] .. '.*formatters.mine.changes = "anything"', t.noticed())
    end)
  end

  for title, case in
    vim.spairs({
      numbers = { "a = [.50, 1E3, 0XFF, 1000000]\n", "a = [0.5, 1000, 0xff, 1_000_000]\n" },
      escapes = { '"\\u00e9 \\ud83d\\ude00 &#233; \\u0041"\n', '"é 😀 é A"\n' },
      entities = { '<p type="text/css">a&hellip;</p>\n', "<p>a…</p>\n" },
      ["a YAML directive"] = { "%YAML 1.1\n---\na: b\n", "a: b\n" },
      ["closing tags"] = { "<ul><li>a<li>b\n", "<ul>\n<li>a</li>\n<li>b</li>\n</ul>\n" },
      ["a closing comment"] = { "namespace a {\n} // the old name\n", "namespace a {\n} // namespace a\n" },
      ["a repeated import"] = { "#include <stdio.h>\n#include <stdio.h>\n", "#include <stdio.h>\n" },
      ["a list's numbers"] = { "1. a\n1. b\n1. c\n", "1. a\n2. b\n3. c\n" },
      ["a space between tokens"] = { "let\194\160a\n", "let a\n" },
    })
  do
    it("may differ in " .. title, function()
      t.open("a.txt", case[1])
      assert.same({ { did_edit = true }, case[2] }, { t.format_with(answering(case[2], "layout")), t.text() })
    end)
  end

  it("may rewrite if its tool does, but not be a message", function()
    t.open("a.js", TEXT)
    assert.matches("in place of the text", t.format_with(answering("No config was found.\n", "content")).err)
    assert.is_nil(t.format_with(answering('greet("all");\n', "content")).err)
  end)

  it("is checked for a built-in until that is switched off, and for no user's tool unasked", function()
    vim.env.PATH = t.project({ shfmt = "#!/bin/sh\necho 0 files were updated.\n" }) .. ":" .. vim.env.PATH
    t.open("a.sh", "echo my own words\n")
    assert.matches("in place of the text", t.format({ formatters = { "shfmt" } }).err)
    require("preen").formatters.shfmt = { changes = "anything" }
    assert.is_nil(t.format({ formatters = { "shfmt" } }).err)
    assert.is_nil(t.format_with(answering("something else altogether\n")).err)
  end)
end)

describe("a tool whose standard output is not safe", function()
  before_each(t.reset)

  local function formatted(name, file, text, files)
    local _, _, folder = t.open(file, text, files)
    local before = t.files_in(folder)
    assert.is_nil(t.format({ formatters = { name } }).err)
    assert.same(before, t.files_in(folder))
    return t.text()
  end

  for title, log in
    vim.spairs({
      ["a line"] = "console.log('a')",
      ["signs, and a line at the exit"] = "console.log({}); process.on('exit', () => console.log('bye'))",
      ["another text each time"] = "process.stdout.write(Math.random().toString(36))",
    })
  do
    it("formats with a config that logs " .. title, function()
      tools.use("prettier")
      local config = { ["prettier.config.cjs"] = log .. "\nmodule.exports = {}\n" }
      assert.equal("a = 1;\n", formatted("prettier", "a.js", "a=1\n", config))
    end)
  end

  it("heeds what a logging config says of the file's own name", function()
    tools.use("prettier")
    local config =
      "console.log('loaded'); module.exports = { overrides: [{ files: 'a.js', options: { semi: false } }] }"
    local files = { ["prettier.config.cjs"] = config, [".prettierignore"] = "b.js\n" }
    assert.equal("a = 1\n", formatted("prettier", "a.js", "a=1;\n", files))
    assert.equal("b=1\n", formatted("prettier", "b.js", "b=1\n", files))
  end)

  it("keeps the symbols that Biome 1.9 swaps when it prints", function()
    local oldest = require("spec.catalog.samples").load("formatters", "biome").install[1]
    vim.env.PATH = require("spec.support.install").bin(oldest) .. ":" .. vim.env.PATH
    local signs = "✖ ⚠ ✔ ℹ \226\128\139 e\204\129 👨\226\128\141👩"
    local files = {
      ["biome.json"] = '{ "overrides": [{ "include": ["b.js"], "javascript": { "formatter": { "quoteStyle": "single" } } }] }',
    }
    for _, name in ipairs({ "biome", "biome-check" }) do
      assert.equal(('f("%s");\n'):format(signs), formatted(name, "a.js", ("f( '%s' )\n"):format(signs), files))
    end
    assert.equal("f('✖');\n", formatted("biome", "b.js", "f( '✖' )\n", files))
  end)
end)
