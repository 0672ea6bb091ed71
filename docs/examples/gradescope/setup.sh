#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder's image.
set -euo pipefail

command -v javac >/dev/null || { apt-get update && apt-get install -y default-jdk-headless; }
chmod +x "${AUTOGRADER:-/autograder}/source/minijava"
