# What the installation checks share. They run in a scratch folder, where a command leaves the files out and err.

# check DESCRIPTION COMMAND...
check() {
  description=$1
  shift
  if "$@"; then
    printf 'ok: %s\n' "$description"
  else
    echo "FAILED: $description"
    tail -n 30 out err
    exit 1
  fi
}

# exits STATUS COMMAND...
exits() {
  expected=$1
  shift
  status=0
  "$@" >out 2>err || status=$?
  [ "$status" -eq "$expected" ]
}

# copy_sources FOLDER: the files of $root as they are now, committed or not, without build output.
copy_sources() {
  (cd "$root" && tar -cf - --exclude=target --exclude=.git .) | (cd "$1" && tar -xf -)
}
