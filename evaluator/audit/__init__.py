"""The auditor's questions: what a number rests on, what a rule feeds, and what moves it."""
