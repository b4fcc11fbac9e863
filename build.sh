#!/usr/bin/env bash
# Installs what is missing, builds, and then runs the suite or the tests.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

usage() {
    cat <<'TEXT'
usage: ./build.sh              install what is missing and build; the program is build/nesconform
       ./build.sh run [ARGS]   the same, then nesconform run ARGS
       ./build.sh test [ARGS]  the same, then every test; ARGS go to ctest
TEXT
}

# Builds the given targets, or everything. Standard output is left to the program that runs next.
build() {
    (
        cd "$root"
        [[ -f build/build.ninja ]] || cmake --preset default
        cmake --build --preset default --target "${@:-all}"
    ) >&2
}

case "${1-}" in
"")
    "$root/.ci/install-packages" build
    build
    ;;
run)
    "$root/.ci/install-packages" build
    build nesconform
    exec "$root/build/nesconform" "$@"
    ;;
test)
    "$root/.ci/install-packages" build test
    "$root/.ci/install-node-modules" test
    build
    cd "$root"
    exec ctest --preset default --parallel "$(getconf _NPROCESSORS_ONLN)" "${@:2}"
    ;;
-h | --help)
    usage
    ;;
*)
    echo "build.sh: no such command: $1" >&2
    usage >&2
    exit 2
    ;;
esac
