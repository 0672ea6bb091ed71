# GitHub runs the stages after each push. The run fails until every stage passes.
name: Stages

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  stages:
// if none
    # Set this variable of the repository to the address of your course's minijava archive for Linux on amd64.
    if: vars.MINIJAVA_URL != ''
// fi
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
// if go
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: go run ./cmd/progress
// fi
// if java
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: java Progress.java
// fi
// if none
      - name: Get minijava
        env:
          MINIJAVA_URL: ${{ vars.MINIJAVA_URL }}
        run: |
          curl --fail --silent --show-error --location "$MINIJAVA_URL" | tar -xz --strip-components=1 -C "$RUNNER_TEMP"
          echo "$RUNNER_TEMP" >> "$GITHUB_PATH"
      - name: Build your front end
        run: make frontend # Put your own command here.
      - name: Run the stages
        run: |
{{indented commands}}
// fi
