return {
  install = { pypi = { "djlint==1.49.9" } },
  file = "sample.html",
  input = "<div><p>яя😀</p>{% if a %}<p>b</p>{%endif%}</div>\n",
  expected = "<div><p>яя😀</p>{% if a %}<p>b</p>{% endif %}</div>\n",
}
