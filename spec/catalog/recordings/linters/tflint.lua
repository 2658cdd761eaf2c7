-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/tflint", "--format=json" },
          code = 2,
          stdout = '{"issues":[{"rule":{"name":"terraform_required_version","severity":"warning","link":"https://github.com/terraform-linters/tflint-ruleset-terraform/blob/v0.14.1/docs/rules/terraform_required_version.md"},"message":"terraform \\"required_version\\" attribute is required","range":{"filename":"main.tf","start":{"line":1,"column":1},"end":{"line":1,"column":1}},"callers":[],"fixable":false,"fixed":false},{"rule":{"name":"terraform_deprecated_interpolation","severity":"warning","link":"https://github.com/terraform-linters/tflint-ruleset-terraform/blob/v0.14.1/docs/rules/terraform_deprecated_interpolation.md"},"message":"Interpolation-only expressions are deprecated in Terraform v0.12.14","range":{"filename":"main.tf","start":{"line":2,"column":19},"end":{"line":2,"column":35}},"callers":[],"fixable":true,"fixed":false}],"errors":[]}'
        } }
    },
    digest = "7a8fc06ccf31",
    install = "conda tflint==0.62.1",
    version = "0.62.1"
  } }
