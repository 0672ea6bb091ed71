version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, revive, unconvert, unparam]
  exclusions:
    rules:
      # A kit has the tools that its own parser uses, and only one of the two solutions is built at a time.
      - {path: starter/kit/parser/parser\.go, linters: [unused], text: 'peek|lookingAt|atName|wantName'}
      # Only the gaps, which a solution has filled, call this.
      - {path: starter/kit/, linters: [unused], text: toDo}
  settings:
    errcheck:
      # Output goes through writers that keep their first error for the final flush.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln, (*os.File).Close, os.RemoveAll, (*os.Root).Close, (io.Closer).Close, (io.ReadCloser).Close]
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: var-naming
        - name: unused-parameter
        - name: receiver-naming
        - name: indent-error-flow
        - name: superfluous-else
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
