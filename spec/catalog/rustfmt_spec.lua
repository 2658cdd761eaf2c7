local t = require("spec.support")

local function arguments(name, files, options)
  local folder = t.project(files) .. "/crates/app/src"
  local formatter = require("preen.catalog.formatters." .. name).default
  local self = vim.tbl_deep_extend("force", formatter, { options = options or {} })
  return self:args({ dirname = folder, filename = folder .. "/main.rs" })
end

local APP = "crates/app/Cargo.toml"
local PACKAGE = '[package]\nname = "app"\n'
local WORKSPACE = '[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nedition = "2024"\n'

local function member(text)
  return { ["Cargo.toml"] = WORKSPACE, [APP] = PACKAGE .. text }
end

local EDITIONS = {
  { "no manifest", {}, "2021" },
  { "a package", { [APP] = PACKAGE .. 'edition = "2018"\n' }, "2018" },
  {
    "single quotes, a comment, a BOM and CRLF",
    { [APP] = "\239\187\191[ package ] # x\r\n  edition='2018' # was \"2015\"\r\n" },
    "2018",
  },
  { "a dotted key", { [APP] = 'package.edition = "2018"\n' }, "2018" },
  { "a member with its own edition", member('edition = "2018"\n'), "2018" },
  { "a member that inherits by a dotted key", member("edition.workspace = true\n"), "2024" },
  { "a member that inherits by an inline table", member("edition = { workspace = true }\n"), "2024" },
  { "a member that inherits by a table", member("[package.edition]\nworkspace = true\n"), "2024" },
  { "a member that does not inherit", member(""), "2015" },
  { "a package that states none", { [APP] = PACKAGE }, "2015" },
  { "a file of the workspace outside any package", { ["Cargo.toml"] = WORKSPACE }, "2024" },
  { "a package that is its own workspace", { [APP] = PACKAGE .. "edition.workspace = true\n" .. WORKSPACE }, "2024" },
  {
    "a workspace that the member names",
    { ["other/Cargo.toml"] = WORKSPACE, [APP] = PACKAGE .. 'workspace = "../../other"\nedition.workspace = true\n' },
    "2024",
  },
  {
    "the same key in a comment, a string and other tables",
    {
      [APP] = '[package.metadata]\nedition = "2015"\n'
        .. PACKAGE
        .. 'edition = "2018"\n# edition = "2015"\ndescription = """\nedition = "2015"\n"""\n[[bin]]\nedition = "2015"\n',
    },
    "2018",
  },
  { "a broken manifest", { [APP] = "[package\nedition = \n\0\255" }, "2021" },
  {
    "a manifest and a rustfmt.toml that differ",
    { [APP] = PACKAGE .. 'edition = "2018"\n', ["rustfmt.toml"] = 'edition = "2015"\n' },
    "2018",
  },
}

for _, name in ipairs({ "rustfmt", "yew-fmt" }) do
  describe("the edition for " .. name, function()
    before_each(t.reset)

    for _, case in ipairs(EDITIONS) do
      it(("is %s for %s"):format(case[3], case[1]), function()
        assert.same({ "--emit=stdout", "--edition=" .. case[3] }, arguments(name, case[2]))
      end)
    end

    it("is default_edition only where the project states none", function()
      assert.equal("--edition=2015", arguments(name, {}, { default_edition = 2015 })[2])
      assert.equal("--edition=2024", arguments(name, { ["Cargo.toml"] = WORKSPACE }, { default_edition = "2015" })[2])
    end)

    it("is left to rustfmt.toml where only that states one", function()
      assert.same({ "--emit=stdout" }, arguments(name, { ["rustfmt.toml"] = 'edition = "2018"\n' }))
      assert.equal("--edition=2021", arguments(name, { ["rustfmt.toml"] = 'style_edition = "2024"\n' })[2])
    end)
  end)
end

describe("rustfmt", function()
  it("asks rustup for the nightly toolchain only when told to", function()
    local rustfmt = require("preen.catalog.formatters.rustfmt").default
    assert.is_nil(rustfmt:env())
    assert.same({ RUSTUP_TOOLCHAIN = "nightly" }, rustfmt.env({ options = { nightly = true } }))
  end)
end)
