topics:
  lee_carter: The Lee-Carter model
  life_table: The life table
  summary: The fitted parameters
