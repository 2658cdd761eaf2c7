-- How tools that cannot be run say that they did nothing. The output is constructed from their source.
local sandbox = require("spec.catalog.harness.sandbox")
local t = require("spec.support")
local tape = require("spec.catalog.harness.tape")

local function open(kind, name, command, call)
  local box = sandbox.open(kind, name, { file = "src/a.txt", input = "a\nb\n", files = { gradlew = "#!/bin/sh\n" } })
  sandbox.stand_in(box, command)
  tape.answer(box, function()
    return call
  end)
end

local function lint(name)
  require("preen").try_lint(name)
  t.wait(function()
    return #require("preen").get_running() == 0
  end, "the linter")
  return t.settled()
end

describe("a documented formatter", function()
  after_each(sandbox.close)

  for name, case in pairs({
    spotless_gradle = { "gradlew", "DID NOT CONVERGE", { stderr = "DID NOT CONVERGE\n" } },
    styler = { "R", "unexpected end", { stderr = "Warning message:\nWhen processing a.R:\n! 3:0: unexpected end\n" } },
    ["twig-cs-fixer"] = {
      "twig-cs-fixer",
      "Unclosed",
      { stdout = " KO a\n >> | File is invalid: Unclosed\n", code = 1 },
    },
  }) do
    it(name .. " says why it left the text as it was", function()
      open("formatters", name, case[1], case[3])
      t.format({ formatters = { name } })
      assert.matches(case[2], t.noticed())
    end)
  end
end)

describe("a documented linter", function()
  after_each(sandbox.close)

  for name, case in pairs({
    credo = { "mix", "info: Some source files could not be parsed correctly and are excluded:\n  1) src/a.txt\n" },
    glinter = { "gleam", "Error: Failed to parse src/a.txt\n" },
  }) do
    it(name .. " does not show a file that it cannot parse as clean", function()
      open("linters", name, case[1], { stderr = case[2] })
      lint(name)
      assert.matches("parse", t.noticed())
    end)
  end

  it("tlint shows a syntax error at its line", function()
    open("linters", "tlint", "tlint", { stdout = "Lints for a\n====\n! Syntax error\n2 : `b`\n\n" })
    local found = lint("tlint")[1]
    assert.same({ 1, "Syntax error" }, { found.lnum, found.message })
  end)

  for name, call in pairs({
    phpstan = { stderr = "\n [ERROR] No files found to analyse.\n", code = 1 },
    woke = { stdout = "All is well.\n" },
  }) do
    it(name .. " gives no notice where it has nothing to report", function()
      open("linters", name, name, call)
      assert.same({ {}, {} }, { lint(name), t.notices })
    end)
  end
end)
