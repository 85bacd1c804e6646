"""Values kept from earlier runs, so that after an edit only what it reaches is worked out again."""
