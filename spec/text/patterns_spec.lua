local globMatcher = require("preen.text.glob").globMatcher
local ignoreList = require("preen.text.ignore-list").ignoreList
local regexMatcher = require("preen.text.regex").regexMatcher

local function check(matcher, yes, no)
  assert.is_nil(matcher.unreadable)
  for _, path in ipairs(yes) do
    assert.is_true(matcher.matches(path), path)
  end
  for _, path in ipairs(no) do
    assert.is_false(matcher.matches(path), path)
  end
end

local function random(pieces, most)
  local text = ""
  for _ = 1, math.random(1, most) do
    text = text .. pieces[math.random(#pieces)]
  end
  return text
end

describe("a glob", function()
  for _, case in ipairs({
    { "*.{js,ts{,x}}", { "a.js", ".a.tsx", "é.ts" }, { "a/b.js", "a.jsx" } },
    { "src/**/*.c", { "src/a.c", "src/x/y/a.c" }, { "a.c", "srca.c" } },
    { "{src/**,*.md}", { "src/a/b", "a.md" }, { "a/b.md" } },
    { "a**b", { "axb" }, { "a/b" } },
    { "?[!a-c][[:digit:]]", { "éé1" }, { "xa1", "x/1" } },
    { "\\[id\\]/(a)+$.ts", { "[id]/(a)+$.ts" }, { "i/a.ts" } },
    { "*.py", { "a/b.py" }, { "a.pyi" }, { crossesFolders = true } },
    { "*.@(js|ts)?(x)", { "a.js", "a.tsx" }, { "a.jsxx" }, { extended = true } },
    { "!(*.test).js", { "a.js" }, { "a.test.js" }, { extended = true } },
  }) do
    it("matches " .. case[1], function()
      check(globMatcher({ case[1] }, case[4]), case[2], case[3])
    end)
  end

  it("says why it cannot be read", function()
    assert.equal("*.{a: a } is missing", globMatcher({ "*.{a" }).unreadable)
    assert.matches("nested too deeply", globMatcher({ ("{"):rep(1000) }).unreadable)
  end)
end)

describe("a regular expression", function()
  for _, case in ipairs({
    { "tests/raw.py", { "a/tests/raw.pyi" }, { "tests/a.py" } },
    { "(?x)^(\n  a/.* | # first\n  b\\ c[ ]\\.py\n)$\n", { "a/x", "b c .py" }, { "x/a/", "b" } },
    { "^(?!docs/).*(?<!_pb2)\\.pyi?$", { "a.py", "a/docs/b.pyi" }, { "docs/a.py", "a_pb2.py" } },
    { "(?i)\\bread[l-n]e\\b", { "a/README.md" }, { "readmes" } },
    { "^\\d{2,3}[^\\W\\d]{x}$", { "12a{x}" }, { "1a{x}", "1234{x}" } },
    { "^$", { "" }, { "a" } },
    { "", { "a" }, {} },
  }) do
    it("matches " .. vim.inspect(case[1]), function()
      check(regexMatcher(case[1]), case[2], case[3])
    end)
  end

  it("is unreadable where it is wrong, too large or needs backtracking", function()
    for _, source in ipairs({ "(a", "a)", "*.py", "[a", "(a)\\1", "(?<=a*)", "a++", "((a{999}){999}){999}", "(?>a)" }) do
      assert.is_string(regexMatcher(source).unreadable, source)
    end
  end)

  it("ends on patterns that make a backtracking matcher hang", function()
    for _, source in ipairs({ "^(a+)+$", "^(a|a)*$", "^(.*a){30}$", "^((?=(a*)*)(?!(a*)*c)a)*$" }) do
      check(regexMatcher(source), { ("a"):rep(100) }, { ("a"):rep(100) .. "b" })
    end
  end)

  it("agrees with Vim's on random patterns", function()
    math.randomseed(17)
    local function pattern(depth)
      local atom = depth > 0 and math.random(2) == 1 and ("(%s|%s)"):format(pattern(depth - 1), pattern(depth - 1))
        or random({ "a", "b", ".", "[ab]", "[^a]" }, 1)
      return atom .. random({ "", "", "*", "+", "?", "{1,2}" }, 1) .. (math.random(2) == 1 and pattern(depth - 1) or "")
    end
    for _ = 1, 300 do
      local source = "^" .. pattern(2) .. "$"
      local ours, vims = regexMatcher(source), vim.regex("\\v" .. source:gsub("%(", "%%("))
      for _ = 1, 10 do
        local text = random({ "a", "b", "é" }, 5)
        assert.equal(vims:match_str(text) ~= nil, ours.matches(text), source .. " on " .. text)
      end
    end
  end)
end)

describe("an ignore list", function()
  it("reads comments, escapes, spaces and CRLF", function()
    check(ignoreList("# a\r\n\\#b  \r\nc\\ \n{d,e}\n"), { "#b", "c ", "x/{d,e}" }, { "# a", "c", "d" })
  end)

  it("agrees with git on random lists", function()
    math.randomseed(17)
    local dir = vim.fn.tempname()
    vim.system({ "git", "init", "-q", dir }):wait()
    local paths = { "a.c", "b.c", "ab", "a/a.c", "a/ab", "a/b/b.c", "b/a/ab", "b/b/a/a.c" }
    for _, path in ipairs(paths) do
      vim.fn.mkdir(vim.fs.dirname(dir .. "/" .. path), "p")
      vim.fn.writefile({}, dir .. "/" .. path)
    end
    for _ = 1, 100 do
      local lines = {}
      for index = 1, 3 do
        local names = random({ "a/", "b/", "*/", "**/", "*.c/", "?b/", "[!a]/", "a*/" }, 3):sub(1, -2)
        lines[index] = random({ "", "", "!" }, 1) .. random({ "", "", "/" }, 1) .. names .. random({ "", "", "/" }, 1)
      end
      vim.fn.writefile(lines, dir .. "/.gitignore")
      local gits = vim.system({ "git", "check-ignore", unpack(paths) }, { cwd = dir }):wait().stdout
      local ours = vim.tbl_filter(ignoreList(lines).matches, paths)
      assert.same(vim.split(gits, "\n", { trimempty = true }), ours, table.concat(lines, " "))
    end
    vim.fn.delete(dir, "rf")
  end)
end)

it("any text is a pattern that works, or one with a reason", function()
  math.randomseed(17)
  local pieces = vim.split("a / * ** ? [ ] { } ( ) (? (?x) (?<! , | \\ ! ^ $ - + 1 : # \n é \255", " ")
  for _ = 1, 3000 do
    local source = random(pieces, 10)
    for _, matcher in ipairs({ regexMatcher(source), globMatcher({ source }, { extended = true }), ignoreList(source) }) do
      if matcher.unreadable then
        assert.is_nil(matcher.unreadable:match("%.lua:%d"), source)
      else
        assert.is_boolean(matcher.matches(random(pieces, 6)))
      end
    end
  end
end)
