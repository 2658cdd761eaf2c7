-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local function findingsIn(result, file)
    local misconfigurations = collect(
        result.Misconfigurations,
        function(found)
            if found.Status ~= "FAIL" then
                return nil
            end
            local ____found_0 = found
            local code = ____found_0.ID
            local message = ____found_0.Message
            local severity = ____found_0.Severity
            local url = ____found_0.PrimaryURL
            local ____file_3 = file
            local ____opt_1 = found.CauseMetadata
            return {
                file = ____file_3,
                line = ____opt_1 and ____opt_1.StartLine,
                code = code,
                message = message,
                severity = severity,
                url = url
            }
        end
    )
    local secrets = collect(
        result.Secrets,
        function(found)
            local ____found_4 = found
            local line = ____found_4.StartLine
            local code = ____found_4.RuleID
            local message = ____found_4.Title
            local severity = ____found_4.Severity
            return {
                file = file,
                line = line,
                code = code,
                message = message,
                severity = severity
            }
        end
    )
    local ____array_5 = __TS__SparseArrayNew(unpack(misconfigurations))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(secrets)
    )
    return {__TS__SparseArraySpread(____array_5)}
end
____exports.default = {
    meta = {description = "Finds insecure settings in Terraform, Dockerfiles and Kubernetes manifests.", url = "https://github.com/aquasecurity/trivy", filetypes = {"terraform", "dockerfile", "yaml"}},
    command = "trivy",
    args = {
        "--scanners",
        "misconfig",
        "--format",
        "json",
        "fs",
        "$FILENAME"
    },
    added_args = function(_self, ctx) return projectConfig(
        ctx,
        naming({"trivy.yaml"}, "output")
    ) == nil and ({}) or ({"--output="}) end,
    stdin = false,
    default_config = {flag = "--config", names = {"trivy.yaml"}},
    executes_code = true,
    positions = {},
    parser = fromJson(function(____bindingPattern0)
        local results
        local scanned
        scanned = ____bindingPattern0.ArtifactName
        results = ____bindingPattern0.Results
        if results == nil then
            results = {}
        end
        return __TS__ArrayFlatMap(
            results,
            function(____, result) return findingsIn(
                result,
                absolutePath(
                    result.Target,
                    vim.fs.dirname(scanned)
                )
            ) end
        )
    end)
}
return ____exports
