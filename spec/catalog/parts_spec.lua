local samples = require("spec.catalog.samples")

--- As docs/adding-a-tool.md advises.
local PARTS = 16

describe("the parts of `make test-tools`", function()
  it("compile each package once, and at most three each", function()
    local parts, packages = {}, vim.defaulttable()
    for _, kind in ipairs(samples.KINDS) do
      for _, name in ipairs(samples.names(kind)) do
        for _, install in ipairs(samples.installs(samples.load(kind, name))) do
          for _, package in ipairs(install.go or install.crates or {}) do
            local part = samples.part_of(name, PARTS)
            assert.equal(parts[package] or part, part, package)
            parts[package], packages[part][package] = part, true
          end
        end
      end
    end
    assert.equal(PARTS, #packages)
    for _, compiled in ipairs(packages) do
      assert.is_true(vim.tbl_count(compiled) <= 3, "advise more parts")
    end
  end)
end)
