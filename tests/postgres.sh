#!/usr/bin/env bash
# A throwaway PostgreSQL server on loopback, from Debian's packages, for the tests and the benchmark.
#   postgres.sh start FOLDER [SETTING=VALUE...]   makes one in an empty folder, and prints its connection string
#   postgres.sh restart FOLDER                    also one that is stopped
#   postgres.sh stop FOLDER                       as in a crash
set -euo pipefail
verb=$1
folder=$(cd "$2" && pwd)
shift 2
bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
cd "$folder"

# The server refuses to run as root.
as_owner() {
  if [ "$(id -u)" = 0 ]; then runuser -u postgres -- "$@"; else "$@"; fi
}

control() {
  as_owner "$bin/pg_ctl" --pgdata "$folder/data" --log "$folder/log" --silent --wait "$@" </dev/null >/dev/null 2>&1
}

case $verb in
  start)
    password=$(od -An -N12 -tx1 /dev/urandom | tr -d ' \n')
    echo "$password" >password
    [ "$(id -u)" != 0 ] || chown -R postgres .
    as_owner "$bin/initdb" --pgdata data --username mortality --pwfile password --auth scram-sha-256 --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null
    printf '%s\n' "listen_addresses='127.0.0.1'" "unix_socket_directories=''" "$@" >>data/postgresql.conf
    for _ in 1 2 3 4 5; do
      port=$((20000 + RANDOM % 10000))
      echo "port=$port" >>data/postgresql.conf
      if control start; then
        echo "Host=127.0.0.1;Port=$port;Username=mortality;Password=$password"
        exit
      fi
    done
    cat log >&2
    exit 1
    ;;
  restart) control restart --mode fast ;;
  stop) control stop --mode immediate ;;
  *) echo "There is no verb $verb." >&2 && exit 2 ;;
esac
