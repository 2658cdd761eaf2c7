-- Reports written from the SARIF 2.1.0 specification, for what no installed tool prints.
local t = require("spec.support")

local function at(region, artifact)
  return { { physicalLocation = { region = region, artifactLocation = artifact } } }
end

local function lint(run)
  for _, result in ipairs(run.results or {}) do
    result.message = result.message or { text = "m" }
    result.locations = result.locations or at({ startLine = 1 })
  end
  local folder = t.project({ report = vim.json.encode({ version = "2.1.0", runs = { run } }) })
  require("preen").linters.mine = {
    command = "cat",
    args = { folder .. "/report" },
    stdin = false,
    parser = require("preen.parser").from_sarif(),
  }
  t.lint("mine")
  return vim.diagnostic.get(0)
end

local function each(field, diagnostics)
  return vim.tbl_map(type(field) == "function" and field or function(diagnostic)
    return diagnostic[field]
  end, diagnostics)
end

describe("a SARIF report", function()
  local folder
  before_each(function()
    t.reset()
    folder = select(3, t.open("sub dir/a.txt", "one two three\nfour\rfive\nsix\n"))
  end)

  it("has its messages looked up and filled in", function()
    local rules = { { id = "R", messageStrings = { own = { text = "own {0}" } } } }
    local pack = { name = "pack", rules = { { id = "P", messageStrings = { own = { text = "pack" } } } } }
    local driver = { rules = rules, globalMessageStrings = { all = { text = "all {1}{0}" } } }
    assert.same(
      { "own %1 {1}", "own b", "all ba", "pack", "{a} {2}", "{x}", "{} }} {0}", "see [it] and a[i](1)" },
      each(
        "message",
        lint({
          tool = { driver = driver, extensions = { pack } },
          results = {
            { ruleId = "R", message = { id = "own", arguments = { "%1 {1}", "no" } } },
            { ruleId = "R/sub", message = { id = "own", arguments = { "b" } } },
            { ruleIndex = 0, message = { id = "all", arguments = { "a", "b" } } },
            { rule = { index = 0, toolComponent = { index = 0 } }, message = { id = "own" } },
            { message = { text = "{{{0}}} {2}", arguments = { "a" } } },
            { message = { text = "{{x}}" } },
            { message = { text = "{} }} {0}" } },
            { message = { text = "see [\\[it\\]](1) and a[i](1)" } },
          },
        })
      )
    )
  end)

  it("shows what is a problem now", function()
    local results = {
      { ruleId = "empty", suppressions = {} },
      { ruleId = "rejected", suppressions = { { status = "accepted" }, { status = "rejected" } } },
      { ruleId = "under review", suppressions = { { status = "underReview" } } },
      { ruleId = "unchanged", baselineState = "unchanged" },
      { ruleId = "accepted", suppressions = { { status = "accepted" } } },
      { ruleId = "in source", suppressions = { { kind = "inSource" } } },
      { ruleId = "absent", baselineState = "absent" },
      { ruleId = "pass", kind = "pass" },
    }
    assert.same({ "empty", "rejected", "under review", "unchanged" }, each("code", lint({ results = results })))
  end)

  it("takes a level from the result, its kind, the invocation or the rule", function()
    local error = { level = "error" }
    local found = lint({
      tool = { driver = { rules = { { id = "A", defaultConfiguration = error }, { id = "B" } } } },
      invocations = { { ruleConfigurationOverrides = { { descriptor = { index = 1 }, configuration = error } } } },
      results = {
        { ruleId = "A", level = "note" },
        { ruleId = "A", kind = "review" },
        { ruleId = "A" },
        { ruleId = "B" },
        {},
      },
    })
    assert.same({ 3, 3, 1, 1, 2 }, each("severity", found))
  end)

  it("places regions by its own line ends, and files by their bases", function()
    local here = { uri = "a.txt", uriBaseId = "SUB" }
    local found = lint({
      newlineSequences = { "\r\n", "\n", "\r" },
      originalUriBaseIds = {
        SUB = { uri = "sub%20dir/", uriBaseId = "ROOT" },
        ROOT = { uri = vim.uri_from_fname(folder) .. "/" },
      },
      results = {
        { locations = at({ startLine = 1, startColumn = 5 }, here) },
        { locations = at({ startLine = 1, endColumn = 4 }) },
        { locations = at({ charOffset = -1, byteOffset = 4, byteLength = 3 }) },
        { locations = at({ startLine = 3, startColumn = 1, endColumn = 5 }) },
        { locations = { at({ startLine = 1 }, { uri = "b.txt" })[1], at({ startLine = 4 }, here)[1] } },
        { locations = at({ startLine = 1 }, { uri = "a.txt", uriBaseId = "ROOT" }) },
      },
    })
    assert.same({ "two three", "one", "two", "five", "six" }, each(t.underlined, found))
  end)

  it("offers no fix that inserts bytes", function()
    local replacement = { deletedRegion = { startLine = 1 }, insertedContent = { binary = "eA==" } }
    lint({ results = { { fixes = { { artifactChanges = { { replacements = { replacement } } } } } } } })
    vim.cmd("Preen fix here")
    assert.equal("one two three", t.lines()[1])
    assert.matches("no finding on this line can be fixed", t.noticed())
  end)

  it("of a run that failed is no clean bill", function()
    lint({ invocations = { { executionSuccessful = false } } })
    assert.matches("mine failed", t.noticed())
  end)
end)
