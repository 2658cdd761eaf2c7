local t = require("spec.support")

describe("checkpatch, which puts the file's name into a shell command,", function()
  local function lint(name)
    local folder = t.project({ [".checkpatch.conf"] = "", [name] = "int a;\n" })
    t.edit(folder .. "/" .. name)
    require("preen").linters.checkpatch = { command = t.script('echo "$5:1: WARNING: started"'), executes_code = false }
    require("preen").try_lint("checkpatch")
    return t.settled()
  end

  before_each(t.reset)

  for _, name in ipairs({ "a b.c", "$(true).c", "a;b/c.c", "`true`.c", "a'b.c", "-a.c" }) do
    it("is not started for " .. name, function()
      assert.same({}, lint(name))
      assert.matches("a shell would interpret the path " .. name, t.notices[1].message, 1, true)
    end)
  end

  it("is started for other names", function()
    assert.equal("started", lint("dt/ti,я-2_x+y.c")[1].message)
  end)
end)
