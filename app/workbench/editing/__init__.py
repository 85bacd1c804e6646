"""From forms to amendments, and from amendments to edited files."""
