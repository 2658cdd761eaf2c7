return {
  install = { debian = { "ansible-lint" }, suite = "forky" },
  file = "playbook.yml",
  filetype = "yaml.ansible",
  input = "---\n- name: Greet\n  hosts: all\n  tasks:\n    - name: Say яя😀\n      debug:\n        msg: hello\n",
  expected = "---\n- name: Greet\n  hosts: all\n  tasks:\n    - name: Say яя😀\n      ansible.builtin.debug:\n        msg: hello\n",
  conformance = {
    command = "ansible-lint --offline --fix=all $PATH",
    folder = "ansible-lint --offline --fix=all",
    config = { [".ansible-lint"] = "offline: true\nskip_list: [fqcn]\n" },
    ignore = { [".ansible-lint"] = "offline: true\nexclude_paths: [$PATH]\n" },
  },
}
