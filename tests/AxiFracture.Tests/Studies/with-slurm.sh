#!/usr/bin/env bash
# Usage, as root: unshare --net --uts bash with-slurm.sh FOLDER COMMAND...
# Starts a one-node Slurm in FOLDER, runs the command, and waits until the queue is empty.
set -euo pipefail
home=$1
shift
mkdir -p "$home/state" "$home/spool"
cd "$home"

# Slurm resolves localhost only if the loopback has a second address.
ip link set lo up
ip address add 127.0.0.2/8 dev lo
hostname localhost

export SLURM_CONF=$home/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=axifracture
SlurmUser=root
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$home/auth
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/controller.pid
SlurmdPidFile=$home/node.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=localhost NodeAddr=127.0.0.1 CPUs=1
PartitionName=all Nodes=ALL Default=YES State=UP
END

within() {
  local deadline=$((SECONDS + $1))
  until eval "$2"; do
    ((SECONDS < deadline)) || { echo "Gave up on: $2"; tail -n 20 ./*.log; exit 1; }
    sleep 0.3
  done
}

trap 'kill $(jobs -p); wait' EXIT
mungekey --create --keyfile="$home/key"
munged --foreground --force --key-file="$home/key" --socket="$home/auth" --pid-file="$home/auth.pid" --seed-file="$home/seed" &>auth.log &
within 20 '[ -S auth ]'
slurmctld -D &>controller.log &
slurmd -D -N localhost &>node.log &
within 60 '[ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]'

"$@"
within 120 '[ -z "$(squeue --noheader)" ]'
