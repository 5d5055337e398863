# shellcheck shell=bash
# Configures and builds the checkout. Everything goes to stderr, which leaves stdout to the results.

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
job_count=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# configure_project BUILD_DIR [CMAKE_OPTION...]
configure_project() {
    cmake -S "$source_dir" -B "$1" --log-level=WARNING -DCMAKE_TARGET_MESSAGES=OFF "${@:2}" >&2
}

# build_project BUILD_DIR [CMAKE_OPTION...]
build_project() {
    configure_project "$@"
    cmake --build "$1" --parallel "$job_count" >&2
}
