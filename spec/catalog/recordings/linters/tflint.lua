-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/tflint", "--format=json" },
          code = 2,
          stdout = '{"issues":[{"rule":{"name":"terraform_required_version","severity":"warning","link":"https://github.com/terraform-linters/tflint-ruleset-terraform/blob/v0.15.0/docs/rules/terraform_required_version.md"},"message":"terraform \\"required_version\\" attribute is required","range":{"filename":"main.tf","start":{"line":1,"column":1},"end":{"line":1,"column":1}},"callers":[],"fixable":false,"fixed":false},{"rule":{"name":"terraform_deprecated_interpolation","severity":"warning","link":"https://github.com/terraform-linters/tflint-ruleset-terraform/blob/v0.15.0/docs/rules/terraform_deprecated_interpolation.md"},"message":"Interpolation-only expressions are deprecated in Terraform v0.12.14","range":{"filename":"main.tf","start":{"line":2,"column":19},"end":{"line":2,"column":35}},"callers":[],"fixable":true,"fixed":false}],"errors":[]}'
        } }
    },
    digest = "fca2aa517d36",
    install = "go github.com/terraform-linters/tflint@v0.64.0",
    version = "0.64.0"
  } }
