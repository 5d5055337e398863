# shellcheck shell=bash
# Installs the Debian packages that a script needs. What counts is the tool or the header, not the
# package database, so a GiNaC built from source is used as it is.

has_command() { command -v "$1" >/dev/null; }

has_header() {
    printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" |
        "${CXX:-c++}" -std=c++17 -E -x c++ - >/dev/null 2>&1
}

has_package() {
    case $1 in
    g++) has_command "${CXX:-c++}" ;;
    libginac-dev) pkg-config --exists ginac 2>/dev/null ;;
    libcln-dev) pkg-config --exists cln 2>/dev/null ;;
    ginac-tools) has_command ginsh ;;
    catch2) has_header catch2/catch.hpp || has_header catch2/catch_all.hpp ;;
    libflint-dev) has_header flint/flint.h ;;
    libntl-dev) has_header NTL/ZZX.h ;;
    gnuplot-nox) has_command gnuplot ;;
    dpkg-dev) has_command dpkg-shlibdeps ;;
    *) has_command "$1" ;;
    esac
}

# install_missing PACKAGE...
install_missing() {
    local package missing=() as_root=()
    for package in "$@"; do
        has_package "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    if ! has_command apt-get; then
        echo "Please install these (by their Debian names), then run this again: ${missing[*]}" >&2
        return 1
    fi
    if (($(id -u) != 0)); then
        if ! has_command sudo; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing the missing packages: ${missing[*]}" >&2
    # One unreachable source fails the update, and may not matter to the install.
    "${as_root[@]}" apt-get update -qq >&2 || echo "apt-get update failed; trying anyway." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# require_packages PACKAGE...: these, and what every build needs.
require_packages() { install_missing g++ make cmake pkg-config libcln-dev libginac-dev "$@"; }
