# shellcheck shell=bash
# Tools that come from the system's package manager. Sourced by setup.sh.

# Prints debian, ubuntu, fedora, brew or unknown. A derivative counts as its nearest parent, which
# comes first in ID_LIKE: Linux Mint is like "ubuntu debian", and has Ubuntu's packages.
system() {
  local name
  # shellcheck source=/dev/null
  for name in $(. "${PERMUTARIUM_OS_RELEASE:-/etc/os-release}" 2>/dev/null && echo "${ID:-} ${ID_LIKE:-}"); do
    case $name in debian | ubuntu | fedora) echo "$name" && return ;; esac
  done
  if has brew; then echo brew; else echo unknown; fi
}

# packages_of TOOL prints the packages that bring it on this system, or nothing.
packages_of() {
  case $(system):$1 in
  unknown:* | brew:cc | brew:c++) ;;
  debian:cc | ubuntu:cc) echo gcc libc6-dev ;;
  debian:c++ | ubuntu:c++) echo g++ ;;
  debian:venv | ubuntu:venv) echo python3-venv ;;
  debian:webkit | ubuntu:webkit) echo webkit2gtk-driver ;;
  debian:xvfb | ubuntu:xvfb) echo xvfb ;;
  debian:rsvg-convert | ubuntu:rsvg-convert) echo librsvg2-bin ;;
  debian:pdflatex | ubuntu:pdflatex) echo texlive-latex-base ;;
  debian:chromium) echo chromium fonts-dejavu-core fonts-noto-color-emoji ;;
  debian:headless-shell) echo chromium-headless-shell ;;
  debian:firefox) echo firefox-esr ;;
  ubuntu:chromium) echo chromium-browser fonts-dejavu-core fonts-noto-color-emoji ;;
  fedora:cc) echo gcc ;;
  fedora:c++) echo gcc-c++ ;;
  fedora:pdflatex) echo texlive-latex texlive-ec texlive-metafont ;;
  fedora:shellcheck) echo ShellCheck ;;
  fedora:rsvg-convert) echo librsvg2-tools ;;
  brew:rsvg-convert) echo librsvg ;;
  brew:chromium) echo google-chrome ;;
  brew:pdflatex) echo texlive ;;
  brew:iverilog) echo icarus-verilog ;;
  *:venv) echo python3 ;;
  *:webkit | *:xvfb | *:headless-shell) ;;
  *) echo "$1" ;;
  esac
}

has_package() { [[ -n $(packages_of "$1") ]]; }

first_program() {
  local name
  for name; do command -v "$name" && return; done
  return 1
}

# locate_tool TOOL prints where it is, or fails.
locate_tool() {
  case $1 in
  chromium)
    first_program "${CHROMIUM:-chromium}" chromium-browser google-chrome \
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
    ;;
  firefox) first_program "${FIREFOX:-firefox-esr}" firefox /Applications/Firefox.app/Contents/MacOS/firefox ;;
  headless-shell) first_program chromium-headless-shell ;;
  webkit) first_program WebKitWebDriver ;;
  xvfb) first_program Xvfb ;;
  venv) python3 -c 'import ensurepip' 2>/dev/null && first_program python3 ;;
  *) first_program "$1" ;;
  esac
}

# Runs a command as root, after showing it in full.
as_root() {
  if [[ $(id -u) == 0 ]]; then
    say "Running: $*"
    "$@"
  else
    has sudo || die "please run this as root, and then try again: $*"
    say "About to run, with sudo: $*"
    sudo "$@"
  fi
}

install_packages() {
  case $(system) in
  debian | ubuntu)
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
    ;;
  fedora) as_root dnf install -y -q "$@" ;;
  brew) say "Running: brew install $*" && brew install "$@" ;;
  esac
}

# need_packages TOOL... installs those that are missing.
need_packages() {
  local tool missing="" packages=""
  for tool; do
    locate_tool "$tool" >/dev/null && continue
    has_package "$tool" || die "$(describe_tool "$tool") is needed. Please install it, and then try again."
    missing+=" $tool"
    packages+=" $(packages_of "$tool")"
  done
  [[ -n $missing ]] || return 0
  say "Installing system packages for:$missing (a minute or two)"
  # shellcheck disable=SC2086 # Each word is a package.
  install_packages $packages
  for tool in $missing; do
    locate_tool "$tool" >/dev/null || die "$(describe_tool "$tool") is still missing after its installation."
  done
}

describe_tool() {
  case $1 in
  cc) echo "A C compiler (cc)" ;;
  c++) echo "A C++ compiler (c++)" ;;
  venv) echo "Python's venv module" ;;
  chromium) echo "Chromium or Chrome (on PATH, or named by CHROMIUM)" ;;
  firefox) echo "Firefox (on PATH, or named by FIREFOX)" ;;
  *) echo "The program $1" ;;
  esac
}
