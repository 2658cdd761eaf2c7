return {
  install = { debian = { "ansible-lint" }, suite = "forky" },
  file = "playbook.yml",
  filetype = "yaml.ansible",
  input = "---\n- name: Greet\n  hosts: all\n  tasks:\n    - name: Say яя😀\n      debug:\n        msg: hello\n",
  expected = "---\n- name: Greet\n  hosts: all\n  tasks:\n    - name: Say яя😀\n      ansible.builtin.debug:\n        msg: hello\n",
  not_compared = "It is slow to start, and its comparison has not been completed yet.",
}
