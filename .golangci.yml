version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - misspell
    - revive
    - unconvert
  settings:
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: error-strings
        - name: indent-error-flow
        - name: receiver-naming
  exclusions:
    rules:
      # A conversion such as float32(x*y) is what forbids a fused multiply-add.
      # unconvert knows that, but staticcheck's naming rule does not know OpenGL's constants.
      - linters: [staticcheck]
        text: ST1003
formatters:
  enable:
    - gofmt
