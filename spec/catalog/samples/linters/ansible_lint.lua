return {
  install = { debian = { "ansible-lint" }, suite = "forky" },
  version = { "ansible-lint", "--version", "--offline" },
  files = { [".ansible-lint"] = "offline: true\n" },
  file = "playbook.yml",
  filetype = "yaml.ansible",
  input = '---\n- name: Play\n  hosts: all\n  tasks:\n    - { tags: "яя😀", name: lower, ansible.builtin.ping: }\n    - ansible.builtin.ping:\n',
  findings = {
    { line = 5, code = "name[casing]", text = "lower", severity = "ERROR" },
    { line = 6, code = "name[missing]", text = "- ansible.builtin.ping:", message = "All tasks should be named." },
  },
  conformance = {
    command = "ansible-lint -f pep8 --nocolor $PATH",
    folder = "ansible-lint -f pep8 --nocolor",
    config = { [".ansible-lint"] = "offline: true\nwarn_list: [name]\n" },
    by_path = { [".ansible-lint-ignore"] = "$PATH name[casing]\n" },
    ignore = { [".ansible-lint"] = "offline: true\nexclude_paths: [$PATH]\n" },
    noisy = {
      { [".ansible-lint"] = "offline: true\nverbosity: 1\nsarif_file: report.sarif\n" },
      { [".ansible-lint"] = "write_list:\n- all\noffline: true\n" },
      { [".ansible-lint"] = "offline: true\nwrite_list: [all]" },
    },
  },
}
