package testserver

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// Redis is a Redis server that belongs to one test. It saves nothing, so it
// comes back empty from a restart.
type Redis struct {
	t    testing.TB
	addr string
	proc *process
}

// StartRedis starts a server. Each of config is a further line of redis.conf,
// such as "requirepass secret".
func StartRedis(t testing.TB, config ...string) *Redis {
	t.Helper()
	return launchRedis(t, append([]string{`save ""`}, config...))
}

func launchRedis(t testing.TB, config []string, flags ...string) *Redis {
	t.Helper()
	bin := Binary(t, "redis-server", "redis-server")
	p, err := newProcess("redis", syscall.SIGKILL)
	check(t, err)
	t.Cleanup(p.remove)
	addr := FreeAddr(t)
	check(t, p.writeFile("redis.conf", fmt.Sprintf("bind %s\nport %s\n%s\n", loopback, port(addr), strings.Join(config, "\n"))))
	p.argv = append([]string{bin, "./redis.conf"}, flags...)
	p.ready = func() error { return redisCommand(addr, "PING", "PONG", "NOAUTH") }
	check(t, p.start())
	return &Redis{t: t, addr: addr, proc: p}
}

// Addr returns the server's host:port, which a restart keeps.
func (r *Redis) Addr() string { return r.addr }

// Stop kills the server.
func (r *Redis) Stop() { r.proc.stop() }

// Start starts a stopped server and waits until it answers.
func (r *Redis) Start() {
	r.t.Helper()
	check(r.t, r.proc.start())
}

// Restart is Stop and then Start.
func (r *Redis) Restart() {
	r.t.Helper()
	r.Stop()
	r.Start()
}

// StartRedisCluster starts a cluster of three masters and returns their
// addresses. It needs Redis 7 or later.
func StartRedisCluster(t testing.TB) []string {
	t.Helper()
	const nodes, slots = 3, 16384
	var addrs, buses []string
	for i := range nodes {
		bus := port(FreeAddr(t))
		addr := StartRedis(t, "cluster-enabled yes", "cluster-port "+bus).addr
		check(t, redisCommand(addr, fmt.Sprintf("CLUSTER SET-CONFIG-EPOCH %d", i+1), "OK"))
		check(t, redisCommand(addr, fmt.Sprintf("CLUSTER ADDSLOTSRANGE %d %d", i*slots/nodes, (i+1)*slots/nodes-1), "OK"))
		for j, peer := range addrs {
			check(t, redisCommand(addr, fmt.Sprintf("CLUSTER MEET %s %s %s", loopback, port(peer), buses[j]), "OK"))
		}
		addrs, buses = append(addrs, addr), append(buses, bus)
	}
	for _, addr := range addrs {
		check(t, await(func() error { return redisCommand(addr, "CLUSTER INFO", "cluster_state:ok") }))
	}
	return addrs
}

// Sentinel is a master, its replica and one sentinel.
type Sentinel struct {
	MasterName      string
	Addrs           []string // of the sentinels
	Master, Replica *Redis
}

// StartRedisSentinel starts the three servers and waits until a failover is possible.
func StartRedisSentinel(t testing.TB) *Sentinel {
	t.Helper()
	const name = "keyward"
	master := StartRedis(t, "repl-diskless-sync-delay 0")
	at := loopback + " " + port(master.addr)
	replica := StartRedis(t, "replicaof "+at)
	check(t, await(func() error { return redisCommand(replica.addr, "INFO replication", "master_link_status:up") }))
	sentinel := launchRedis(t, []string{
		"sentinel monitor " + name + " " + at + " 1",
		"sentinel down-after-milliseconds " + name + " 600000", // a slow master is not a lost one
		"sentinel failover-timeout " + name + " 5000",
	}, "--sentinel")
	check(t, await(func() error { return redisCommand(sentinel.addr, "INFO sentinel", "slaves=1") }))
	return &Sentinel{MasterName: name, Addrs: []string{sentinel.addr}, Master: master, Replica: replica}
}

// FailOver stops the master. The sentinel promotes the replica a second or two later.
func (s *Sentinel) FailOver() {
	t := s.Master.t
	t.Helper()
	s.Master.Stop()
	check(t, redisCommand(s.Addrs[0], "SENTINEL SET "+s.MasterName+" down-after-milliseconds 1500", "OK"))
}

// redisCommand sends one inline command, and fails unless the reply contains
// one of want. It spares every user of this package from linking a Redis client.
func redisCommand(addr, command string, want ...string) error {
	conn, err := net.DialTimeout("tcp", addr, patience)
	if err != nil {
		return err
	}
	defer conn.Close()
	if err := conn.SetDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	if _, err := io.WriteString(conn, command+"\r\n"); err != nil {
		return err
	}
	r := bufio.NewReader(conn)
	reply, err := r.ReadString('\n')
	if err != nil {
		return err
	}
	if size, err := strconv.Atoi(strings.TrimSpace(reply[1:])); reply[0] == '$' && err == nil && size > 0 {
		body := make([]byte, size)
		if _, err := io.ReadFull(r, body); err != nil {
			return err
		}
		reply = string(body)
	}
	for _, w := range want {
		if strings.Contains(reply, w) {
			return nil
		}
	}
	return fmt.Errorf("%s answered %q, want %q", command, reply, want)
}
