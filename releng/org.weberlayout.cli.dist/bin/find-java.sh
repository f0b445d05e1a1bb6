# Sets $java to a Java 17 or newer and $java_version to its version, or exits with a plain message.

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  if [ ! -x "$java" ]; then
    echo "weber: JAVA_HOME is $JAVA_HOME, which holds no bin/java. Point it at Java 17 or newer." >&2
    exit 1
  fi
elif ! java=$(command -v java); then
  echo "weber: Java was not found. Install Java 17 or newer, or set JAVA_HOME." >&2
  exit 1
fi

# Asking Java starts a whole virtual machine, so its installation's release file is read first.
java_file=$(readlink -f "$java" 2>/dev/null) || java_file=$java
java_version=$(sed -n 's/^JAVA_VERSION="\([^"]*\)".*/\1/p' "${java_file%/bin/java}/release" 2>/dev/null) || :
if [ -z "$java_version" ]; then
  java_version=$("$java" -version 2>&1 | sed -n 's/.*version "\([^"]*\)".*/\1/p')
fi
case ${java_version%%[!0-9]*} in
  1[7-9] | [2-9][0-9]) ;;
  *)
    echo "weber: Java 17 or newer is needed, but $java is version ${java_version:-unknown}." >&2
    exit 1
    ;;
esac
