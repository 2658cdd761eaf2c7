-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____repeats = require("preen.catalog.shared.repeats")
local withoutRepeats = ____repeats.withoutRepeats
local ____go_2Dtoolchain = require("preen.catalog.shared.go-toolchain")
local goCompilerParser = ____go_2Dtoolchain.goCompilerParser
local goModuleLinter = ____go_2Dtoolchain.goModuleLinter
local goModuleOrFile = ____go_2Dtoolchain.goModuleOrFile
local function findingsOf(code, diagnostics)
    return collect(
        vim.islist(diagnostics) and diagnostics or ({}),
        function(____bindingPattern0)
            local message
            local posn
            posn = ____bindingPattern0.posn
            message = ____bindingPattern0.message
            local file, line, column = string.match(posn, "^(.-):(%d+):?(%d*)$")
            return {
                file = file,
                line = tonumber(line),
                column = tonumber(column),
                code = code,
                message = message
            }
        end
    )
end
local readReport = fromJson(function(packages) return __TS__ArrayFlatMap(
    __TS__ObjectValues(packages),
    function(____, analysers) return __TS__ArrayFlatMap(
        __TS__ObjectEntries(analysers),
        function(____, ____bindingPattern0)
            local found
            local code
            code = ____bindingPattern0[1]
            found = ____bindingPattern0[2]
            return findingsOf(code, found)
        end
    ) end
) end)
local function parse(output)
    local findings = goCompilerParser(output) or ({})
    for document in string.gmatch("\n" .. output, "\n({\r?\n.-\n})") do
        local found = readReport(document or "")
        if found == nil then
            return nil
        end
        vim.list_extend(findings, found)
    end
    return findings
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Finds suspicious constructs in a Go module.", url = "https://pkg.go.dev/cmd/vet", filetypes = {"go"}}},
    goModuleLinter,
    {
        command = "go",
        args = function(_self, ctx) return {
            "vet",
            "-json",
            goModuleOrFile(ctx)
        } end,
        stream = "both",
        source = "go vet",
        parser = withoutRepeats(parse),
        scope = "project",
        auto = {commands = {"go vet"}, hooks = {"go-vet", "go-vet-mod", "go-vet-repo-mod"}},
        flags = {global = {"-C"}}
    }
)
return ____exports
