#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder's image.
set -euo pipefail

packages=(@PACKAGES@)
# Ubuntu 22.04's default JDK is 11, and students write newer Java than that.
version=$(javac -version 2>&1 | grep -oE '^javac [0-9]+' | cut -c7- || true)
((${version:-0} >= 17)) || packages+=(openjdk-17-jdk-headless)
if ((${#packages[@]})); then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y "${packages[@]}"
fi
chmod +x "${AUTOGRADER:-/autograder}/source/minijava"
