# Shared by ./weber and releng/benchmark. All output goes to standard error or to a log.
# windows/src/BuildIfStale.java does the same for weber.cmd.

# is_stale STAMP FOLDER...: a source file is newer than the stamp, or there is no stamp.
is_stale() {
  [[ ! -f $1 ]] && return
  [[ -n $(find "${@:2}" \( -name target -o -name '*-gen' -o -name generated -o -name '.[tp]*' \) -prune \
    -o -type f -newer "$1" -print -quit) ]]
}

# lock FOLDER: two builds at once would write the same files. The lock of a dead process is void.
lock() {
  local holder
  until mkdir "$1" 2>/dev/null; do
    holder=$(cat "$1/pid" 2>/dev/null) || { sleep 1; holder=$(cat "$1/pid" 2>/dev/null) || holder=; }
    if [[ -n $holder ]] && kill -0 "$holder" 2>/dev/null; then sleep 1; else rm -rf "$1"; fi
  done
  echo $$ >"$1/pid"
}

# build_if_stale ROOT MODULE WHAT [FOLDER...]: builds the module and all that it needs.
build_if_stale() {
  local root=$1 module=$2 what=$3
  local stamp=$root/$module/target/built log=$root/target/build.log
  local sources=("$root/pom.xml" "$root/bundles" "$root/releng/weber-layout.target" "$root/releng/licences"
    "$root/releng/compiler.properties" "$root/$module" "${@:4}")
  is_stale "$stamp" "${sources[@]}" || return 0

  # shellcheck source=org.weberlayout.cli.dist/bin/find-java.sh
  source "$root/releng/org.weberlayout.cli.dist/bin/find-java.sh"
  if ! mkdir -p "$root/target" 2>/dev/null || [[ ! -w $root/target ]]; then
    echo "weber: $what must be built, but $root is read-only." >&2
    exit 1
  fi
  lock "$root/target/build.lock"
  if is_stale "$stamp" "${sources[@]}"; then
    echo "weber: building $what; the first time takes a few minutes..." >&2
    touch "$root/target/build.lock/started"
    if ! (cd "$root" && ./mvnw --batch-mode --no-transfer-progress -DskipTests ${BUILD_FLAGS:-} \
      --projects "$module" --also-make package) </dev/null >"$log" 2>&1; then
      rm -rf "$root/target/build.lock"
      { grep -E '^\[ERROR\]' "$log" || tail -n 20 "$log"; } | head -n 20 >&2 || true
      echo "weber: the build failed; the whole log is in $log" >&2
      exit 1
    fi
    # Dated at the start, so that a file saved during the build counts as newer.
    mv "$root/target/build.lock/started" "$stamp"
  fi
  rm -rf "$root/target/build.lock"
}
