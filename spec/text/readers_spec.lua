local parseIni = require("preen.text.ini").parseIni
local parseJsonc = require("preen.text.code-tokens").parseJsonc
local parseToml = require("preen.text.toml").parseToml
local parseYaml = require("preen.text.yaml").parseYaml
local shellCommands = require("preen.text.shell-words").shellCommands

local function reads(name, parse, cases)
  for _, case in ipairs(cases) do
    it(("%s: %s"):format(name, vim.inspect(case[1]:sub(1, 60))), function()
      local ok, result = pcall(parse, case[1])
      if type(case[2]) == "string" then
        assert.is_false(ok)
        assert.matches(case[2], result, 1, true)
      else
        assert.same(case[2], result)
      end
    end)
  end
end

local laughs = "a0: &a0 [x, x]\n"
for level = 1, 30 do
  laughs = laughs .. ("a%d: &a%d [*a%d, *a%d]\n"):format(level, level, level - 1, level - 1)
end

describe("the reader of", function()
  reads("YAML", parseYaml, {
    { "---\na:\n- b: 1 # c\n  d:\n- - e\nf: x:y#z\n---\ng", { a = { { b = "1", d = "" }, { "e" } }, f = "x:y#z" } },
    { "a: [b, 'c''d', {e: \"\\u00e9\\\\.\"},\r\n  f g]\r\n", { a = { "b", "c'd", { e = "é\\." }, "f g" } } },
    { "a: |\n  b\n   # c\n\nd: >-\n  e\n  f\n\n  g\nh: i\n  j\n", { a = "b\n # c\n", d = "e f\ng", h = "i j" } },
    { "a: &x\n  b: 1\n  c: 2\nd:\n  c: 3\n  <<: *x\n", { a = { b = "1", c = "2" }, d = { b = "1", c = "3" } } },
    { "a: ^(b|c)/[^/]+\\.py$\n'*.js': !!str ~", { a = "^(b|c)/[^/]+\\.py$", ["*.js"] = "" } },
    { "a:\n    b: 1\n  c: 2\n", "line 3: " },
    { "a: *.py", "has no anchor" },
    { "a: [b", "a comma or a closing bracket is missing" },
    { ("["):rep(1000), "nested too deeply" },
    { laughs, "too many values" },
  })
  reads("TOML", parseToml, {
    {
      "[a.'b.c']\nd.e = true # f\n[[g]]\n[[g]]\nh = 1",
      { a = { ["b.c"] = { d = { e = "true" } } }, g = { {}, { h = "1" } } },
    },
    { "a = [\n 'b\\', # c\n {d = \"\\\"\"},\n]\ne = '''\n[f]\n'''", { a = { "b\\", { d = '"' } }, e = "[f]\n" } },
    { "a = 1\n[a]", "line 2: a is not a table" },
    { "a = " .. ("["):rep(1000), "nested too deeply" },
  })
  reads("INI", parseIni, { { "[a:b]\n; c\nd =\n  e,\n  f\ng: h=i", { ["a:b"] = { d = "\ne,\nf", g = "h=i" } } } })
  reads("JSON with comments", parseJsonc, {
    { '// a\n{ "b": ["c//d", /* e */ -1.5, ], "f": false, }', { b = { "c//d", "-1.5" }, f = "false" } },
    { '{ "a": "b" "c": "d" }', "a colon or a comma is missing" },
    { '{ "a": [', "is missing" },
  })
  reads("shell commands", shellCommands, {
    {
      "a 'b c' \\\n \"d\"e 2>&1 && (f $(g (h) i)|j) >k # l\nm 'n",
      { { "a", "b c", "de" }, { "f", "$(g (h) i)" }, { "j" }, { "m" } },
    },
  })

  it("each kind gives data or a reason for random text", function()
    math.randomseed(17)
    local pieces =
      vim.split("a~b: ~:~- ~\n~\n  ~ ~[~]~{~}~,~'~\"~'''~#~|~>~&a ~*a~<<: ~=~.~\\~\\u~/*~$(~)~---~\t~\0~é", "~")
    for _ = 1, 4000 do
      local text = ""
      for _ = 1, math.random(14) do
        text = text .. pieces[math.random(#pieces)]
      end
      for _, parse in ipairs({ parseYaml, parseToml, parseIni, parseJsonc, shellCommands }) do
        local ok, result = pcall(parse, text)
        assert(ok and result ~= nil or not result:find("%.lua:%d"), vim.inspect({ text, result }))
      end
    end
  end)

  it("YAML and JSON give back random data that was written as JSON", function()
    math.randomseed(17)
    local words = { "a", "b: c", " #", '"', "\\", "'", "é", "[", "\n", "- ", "*" }
    local function data(depth)
      local shape, result = math.random(depth > 0 and 3 or 1), {}
      for index = 1, shape > 1 and math.random(3) or 0 do
        result[shape == 2 and index or data(0)] = data(depth - 1)
      end
      return shape > 1 and result or words[math.random(#words)] .. words[math.random(#words)]
    end
    for _ = 1, 500 do
      local given = data(3)
      assert.same(given, parseYaml(vim.json.encode(given)))
      assert.same(given, parseJsonc(vim.json.encode(given)))
    end
  end)
end)
