-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local extensionOf = ____paths.extensionOf
local EXTENSIONS = {
    bash = "sh",
    c_sharp = "cs",
    elixir = "exs",
    erlang = "erl",
    haskell = "hs",
    javascript = "js",
    javascriptreact = "jsx",
    julia = "jl",
    kotlin = "kt",
    latex = "tex",
    markdown = "md",
    ocaml = "ml",
    perl = "pl",
    python = "py",
    ruby = "rb",
    rust = "rs",
    teal = "tl",
    terraform = "tf",
    text = "txt",
    typescript = "ts",
    typescriptreact = "tsx"
}
function ____exports.extensionFor(filetype)
    local main = (string.match(filetype, "^[%w_-]+")) or "text"
    return EXTENSIONS[main] or main
end
function ____exports.fileOf(buf)
    local name = vim.api.nvim_buf_get_name(buf)
    local ____temp_0
    if name == "" or contains(name, "://") then
        ____temp_0 = nil
    else
        ____temp_0 = absolutePath(
            name,
            vim.fn.getcwd()
        )
    end
    return ____temp_0
end
function ____exports.standInName(url, filetype)
    local worktree, tracked = string.match(url, "://(/.-)/%.git/+[^/]+/(.+)$")
    local isRevision = worktree ~= nil and isDirectory(worktree)
    local given = isRevision and (tracked or "") or ((string.match(url, "://[^?]*/([^/?]+)%f[?%z]")) or (string.match(url, "://([^/?]+)$")))
    local folder = isRevision and worktree or vim.fn.getcwd()
    local name = (given == nil or given == "." or given == "..") and "unnamed" or given
    local speaks = extensionOf(name) ~= "" or name ~= "unnamed" and vim.filetype.match({filename = name}) ~= nil
    return absolutePath(
        speaks and name or (name .. ".") .. ____exports.extensionFor(filetype),
        folder
    )
end
return ____exports
