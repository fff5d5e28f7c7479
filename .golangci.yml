version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, unconvert, unparam]
  settings:
    misspell:
      # German and Spanish headings of price lists.
      ignore-rules: [artikel, teil]
formatters:
  enable: [gofmt]
