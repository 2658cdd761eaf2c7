-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____encoding = require("preen.buffer.encoding")
local decodeFile = ____encoding.decodeFile
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____spawn = require("preen.process.spawn")
local spawn = ____spawn.spawn
local ____explain = require("preen.report.explain")
local firstUsefulLine = ____explain.firstUsefulLine
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____restrict = require("preen.text.restrict")
local changedRows = ____restrict.changedRows
local ____context = require("preen.tool.context")
local fileOf = ____context.fileOf
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local MERGED, OURS = 0, 2
local NOT_TRACKED = {
    "not at stage",
    "not a git repository",
    "not in the index",
    "does not exist",
    "is outside repository",
    "outside working tree"
}
function ____exports.rowsChangedSinceGit(buf, lines)
    local name = fileOf(buf)
    local ____temp_0
    if name == nil then
        ____temp_0 = nil
    else
        ____temp_0 = realPath(name)
    end
    local file = ____temp_0
    if file == nil or not isDirectory(vim.fs.dirname(file)) then
        return nil
    end
    if vim.fn.executable("git") ~= 1 then
        error("changed = true needs git, which is not on PATH", 0)
    end
    local function readStage(stage)
        return spawn(
            {
                argv = {
                    "git",
                    "cat-file",
                    "blob",
                    ((":" .. tostring(stage)) .. ":./") .. vim.fs.basename(file)
                },
                cwd = vim.fs.dirname(file),
                env = {LC_ALL = "C"}
            },
            {maxOutputBytes = settings.max_output_bytes}
        )
    end
    local result = readStage(MERGED)
    if contains(result.stderr, "not at stage") then
        result = readStage(OURS)
    end
    if result.failure == nil and result.code == 0 then
        local function withoutCr(line)
            return (string.gsub(line, "\r$", ""))
        end
        return changedRows(
            __TS__ArrayMap(
                decodeFile(buf, result.stdout),
                function(____, line) return withoutCr(line) end
            ),
            __TS__ArrayMap(
                lines,
                function(____, line) return withoutCr(line) end
            )
        )
    end
    if __TS__ArraySome(
        NOT_TRACKED,
        function(____, words) return contains(result.stderr, words) end
    ) then
        return nil
    end
    error(
        "git could not give the file's copy: " .. (result.failure or firstUsefulLine(result) or "exit " .. tostring(result.code)),
        0
    )
end
return ____exports
