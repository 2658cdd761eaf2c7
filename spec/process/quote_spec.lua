-- spec/windows has the same words pass through a cmd.exe.
describe("a word for cmd.exe", function()
  local function quoted(word)
    return require("preen.process.windows").quoteForCmd(word)
  end

  for word, expected in pairs({
    ["--flag"] = "--flag",
    ["(x)"] = '"(x)"',
    ["a&b c"] = '"a&b c"',
    ["a=b"] = '"a=b"',
    ['say "hi"'] = '"say ""hi"""',
    ['a\\"b'] = '"a\\\\""b"',
    ["a dir\\"] = '"a dir\\\\"',
    [""] = '""',
  }) do
    it("is quoted: " .. word, function()
      assert.equal(expected, quoted(word))
    end)
  end

  it("cannot hold a line break", function()
    assert.error_matches(function()
      quoted("a\nb")
    end, "line break")
  end)
end)

describe("a file name in a script", function()
  local function is_refused(words, script, name)
    return not pcall(require("preen.tool.shell-script").refuseUnsafeNames, words, script, { FILENAME = name })
  end

  it("is refused where PowerShell would run it", function()
    local pwsh = { "/bin/pwsh", "-NoProfile", "-Command" }
    assert.is_true(is_refused(pwsh, "Get-Content $FILENAME", "a;b.ps1"))
    assert.is_true(is_refused(pwsh, "Get-Content '$FILENAME'", "a’;b.ps1"))
    assert.is_false(is_refused(pwsh, "Get-Content '$FILENAME'", "(a);я.ps1"))
    assert.is_false(is_refused({ "pwsh", "-File", "a.ps1" }, "$FILENAME", "a;b.ps1"))
  end)
end)
