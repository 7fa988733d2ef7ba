# What the installation checks share. They run in a scratch folder, where a command leaves the files out and err.

# check DESCRIPTION COMMAND...
check() {
  description=$1
  shift
  if "$@"; then
    echo "ok: $description"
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
