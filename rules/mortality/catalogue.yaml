# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  lee_carter: The Lee-Carter model
  life_table: The life table
  summary: The fitted parameters
