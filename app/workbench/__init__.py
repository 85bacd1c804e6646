"""The workbench: a local web application in which the law is read, amended and previewed through forms."""
