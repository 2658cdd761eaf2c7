-- The choices of formatter definitions that their samples do not reach.
local t = require("spec.support")

local function formatter(name)
  return require("preen.catalog.formatters." .. name).default
end

local function context(files, fields)
  local folder = t.project(files)
  local ctx = { dirname = folder, filename = folder .. "/a.txt", filetype = "", expandtab = false, shiftwidth = 8 }
  return vim.tbl_extend("force", ctx, fields or {})
end

describe("biome", function()
  local FORMAT = { "format", "--stdin-file-path", "$FILENAME" }

  it("follows the buffer's indent without a config", function()
    local args = formatter("biome"):args(context({}))
    assert.same({ "--indent-style", "tab", "--indent-width", "8" }, vim.list_slice(args, #FORMAT + 1))
  end)

  it("leaves the indent to the project's config, or the user's", function()
    assert.same(FORMAT, formatter("biome"):args(context({ ["biome.jsonc"] = "{}" })))
    local with_config = vim.tbl_deep_extend("force", formatter("biome"), { default_config = { path = "~/biome.json" } })
    assert.same(FORMAT, with_config:args(context({})))
  end)
end)

describe("bsfmt", function()
  it("escapes what would make the path a glob", function()
    local args = formatter("bsfmt"):args({ filename = "/[a] (b)/{c}*.brs" })
    assert.same({ [[/\[a\] \(b\)/\{c\}\*.brs]], "--write" }, args)
  end)
end)

describe("hledger-fmt", function()
  it("refuses an answer that lost an amount", function()
    local input, read = "2020-01-01 x\n  cash    5\n", formatter("hledger-fmt").read_output
    assert.is_nil(read("2020-01-01 x\n  cash\n", input))
    assert.equal("2020-01-01 x\n  cash  5\n", read("2020-01-01 x\n  cash  5\n", input))
  end)
end)

describe("nginxbeautifier", function()
  it("refuses an answer that lost a semicolon", function()
    local input, read = "server {listen 80;}\n", formatter("nginxbeautifier").read_output
    assert.error_matches(function()
      read("", input, "server {\n\tlisten 80\n}\n")
    end, "dropped a semicolon")
    assert.equal("server {\n\tlisten 80;\n}\n", read("", input, "server {\n\tlisten 80;\n}\n"))
  end)
end)

describe("csharpier", function()
  local function command_line(version)
    local tools = { csharpier = version and { version = version }, other = { version = "9.0.0" } }
    local ctx = context({ [".config/dotnet-tools.json"] = vim.json.encode({ version = 1, tools = tools }) })
    local command = formatter("csharpier"):command(ctx)
    ctx.executable = "/missing/" .. command
    return command .. " " .. table.concat(formatter("csharpier"):args(ctx), " ")
  end

  it("runs the project's local tool with the flags of its version", function()
    assert.equal("dotnet csharpier --write-stdout", command_line("0.30.6"))
    assert.equal("dotnet csharpier format", command_line("1.0.3"))
    assert.equal("dotnet csharpier format --stdin-path $FILENAME", command_line("1.2.0"))
  end)

  it("runs the global tool where the manifest lacks it", function()
    assert.equal("csharpier format", command_line(nil))
  end)
end)

describe("deno_fmt", function()
  local function language(filetype, filename)
    return vim.list_slice(formatter("deno_fmt"):args({ filetype = filetype, filename = filename }), 4)
  end

  it("names the language by the filetype, or else by the extension", function()
    assert.same({ "jsonc" }, language("jsonc", "/tsconfig.json"))
    assert.same({ "vto" }, language("", "/page.vto"))
  end)

  it("turns on a language that is unstable", function()
    assert.same({ "svelte", "--unstable-component" }, language("svelte", "/App.svelte"))
  end)
end)

describe("dockerfmt", function()
  local read = formatter("dockerfmt").read_output

  it("refuses a result that lacks a mistyped instruction", function()
    assert.is_nil(read("FROM scratch\nRUN a", "FROM scratch\nRUN a\nRU b\n"))
  end)

  it("accepts instructions that were only rewritten", function()
    local output = 'FROM scratch\nLABEL org.opencontainers.image.authors="me"'
    assert.equal(output, read(output, "from scratch\nMAINTAINER me\n"))
  end)
end)
