# Shared by the build scripts: where tools are kept, and how system packages are installed.
# shellcheck shell=sh

tools="${FIRE_OUTLOOK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fire-outlook}"

install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "Please install these with your system's package manager: $*" >&2
        return 1
    fi
    echo "Installing $* with apt" >&2
    if [ "$(id -u)" -eq 0 ]; then as_root=; else as_root=sudo; fi
    $as_root apt-get update -qq >&2 &&
        $as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "$@" >&2
}
