-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____sarif = require("preen.parsers.sarif")
local fromSarif = ____sarif.fromSarif
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____checkstyle = require("preen.catalog.shared.checkstyle")
local checkstyleParser = ____checkstyle.checkstyleParser
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
local ____scratch = require("preen.catalog.shared.scratch")
local scratchFolder = ____scratch.scratchFolder
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local ____files = require("preen.util.files")
local createPrivateFile = ____files.createPrivateFile
local exists = ____files.exists
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local relativePath = ____paths.relativePath
local BUNDLED_CONFIG = "/google_checks.xml"
local readSarif = fromSarif({marks_tokens = true})
local CONFIG_NAMES = {"checkstyle.xml", "config/checkstyle/checkstyle.xml", "src/checkstyle/checkstyle.xml"}
local function chosenConfig(____bindingPattern0)
    local options
    options = ____bindingPattern0.options
    local ____tostring_3 = tostring
    local ____temp_2 = options and options.config_file
    if ____temp_2 == nil then
        ____temp_2 = BUNDLED_CONFIG
    end
    return ____tostring_3(____temp_2)
end
local function ownConfig(____self, ctx)
    local ____temp_4
    if chosenConfig(____self) == BUNDLED_CONFIG then
        ____temp_4 = projectConfig(ctx, CONFIG_NAMES)
    else
        ____temp_4 = nil
    end
    return ____temp_4
end
local function propertyArgs(config)
    if config == nil or not contains(
        readFile(config.path) or "",
        "config_loc"
    ) then
        return {}
    end
    local folder = vim.fs.dirname(relativePath(config.path, config.folder))
    local path = vim.fs.joinpath(
        scratchFolder("checkstyle"),
        (string.gsub(folder, "%W", "-")) .. ".properties"
    )
    if not exists(path) then
        createPrivateFile(path, ("config_loc=" .. folder) .. "\n")
    end
    return {"-p", path}
end
local function args(____self, ctx)
    local format = contains(
        string.lower(probe(ctx, {"--help"})),
        "sarif"
    ) and "sarif" or "xml"
    local config = ownConfig(____self, ctx)
    local ____array_7 = __TS__SparseArrayNew(
        "-f",
        format,
        "-c",
        config and config.path or chosenConfig(____self),
        unpack(propertyArgs(config))
    )
    __TS__SparseArrayPush(____array_7, "$FILENAME")
    return {__TS__SparseArraySpread(____array_7)}
end
local function withShortCode(finding)
    return __TS__ObjectAssign({}, finding, {code = (string.match(
        tostring(finding.code),
        "%.(%w+)Check$"
    )) or finding.code})
end
local function parser(output)
    if contains(output, "<checkstyle") then
        local ____opt_8 = checkstyleParser(output)
        return ____opt_8 and __TS__ArrayMap(
            checkstyleParser(output),
            function(____, finding) return withShortCode(finding) end
        )
    end
    return readSarif(output)
end
____exports.default = {
    meta = {description = "Checks Java against a coding standard.", url = "https://checkstyle.org/", filetypes = {"java"}},
    command = "checkstyle",
    args = args,
    options = {config_file = BUNDLED_CONFIG},
    stdin = false,
    cwd = function(____self, ctx)
        local ____opt_10 = ownConfig(____self, ctx)
        return ____opt_10 and ____opt_10.folder
    end,
    executes_code = naming(CONFIG_NAMES, "cacheFile", "ENTITY", "&#"),
    exit_codes = "any",
    positions = {unit = "utf16", tab_width = 8},
    parser = parser,
    auto = {commands = {"checkstyle"}, configs = CONFIG_NAMES}
}
return ____exports
