# To change a setting, put it in templates/layout.yaml in the register's folder. docs/templates.md lists them all.
paper: A4
margin: 27 mm
fontSize: 10.5 pt
# The language of an ordinance that names none.
lang: en
hyphenate: true
