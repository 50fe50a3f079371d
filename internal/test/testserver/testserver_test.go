package testserver

import (
	"bufio"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestMain(m *testing.M) { os.Exit(Main(m)) }

func TestPostgresURLGivesSeparateDatabases(t *testing.T) {
	t.Parallel()
	var dropped string
	t.Run("in use", func(t *testing.T) {
		dropped = PostgresURL(t)
		check(t, execSQL(dropped, "CREATE TABLE t (n int)"))
		check(t, execSQL(PostgresURL(t), "CREATE TABLE t (n int)"))
	})
	if dropped != "" && execSQL(dropped, "SELECT 1") == nil {
		t.Error("the database outlived its test")
	}
}

func TestPostgresRestartKeepsCommits(t *testing.T) {
	t.Parallel()
	pg := StartPostgres(t)
	check(t, execSQL(pg.URL(), "CREATE TABLE t AS SELECT 7 AS n"))
	pg.Stop()
	if execSQL(pg.URL(), "SELECT 1") == nil {
		t.Fatal("a stopped server answered")
	}
	pg.Restart()
	db, err := sql.Open("postgres", pg.URL())
	check(t, err)
	defer db.Close()
	var n int
	if err := db.QueryRow("SELECT n FROM t").Scan(&n); err != nil || n != 7 {
		t.Errorf("after a restart: %d, %v; want 7", n, err)
	}
}

func TestPgBouncerReachesTheDatabase(t *testing.T) {
	t.Parallel()
	direct := PostgresURL(t)
	check(t, execSQL(StartPgBouncer(t, direct), "CREATE TABLE t (n int)"))
	check(t, execSQL(direct, "SELECT n FROM t"))
}

func TestRedisRestartsEmpty(t *testing.T) {
	t.Parallel()
	r := StartRedis(t)
	check(t, redisCommand(r.Addr(), "INCR n", ":1"))
	r.Restart()
	check(t, redisCommand(r.Addr(), "INCR n", ":1"))
}

func TestRedisClusterHasThreeMasters(t *testing.T) {
	t.Parallel()
	for _, addr := range StartRedisCluster(t) {
		check(t, redisCommand(addr, "CLUSTER INFO", "cluster_size:3"))
	}
}

func TestSentinelKnowsItsMaster(t *testing.T) {
	t.Parallel()
	s := StartRedisSentinel(t)
	check(t, redisCommand(s.Addrs[0], "INFO sentinel", "address="+s.Master.Addr()))
}

func TestProxy(t *testing.T) {
	t.Parallel()
	p := StartProxy(t, StartRedis(t).Addr())
	check(t, redisCommand(p.Addr(), "INCR n", ":1"))

	p.DropNextReply()
	if redisCommand(p.Addr(), "INCR n", "") == nil {
		t.Error("the reply was not dropped")
	}
	check(t, redisCommand(p.Addr(), "INCR n", ":3"))

	p.Cut()
	if redisCommand(p.Addr(), "INCR n", "") == nil {
		t.Error("a cut proxy answered")
	}

	p.Stall()
	conn, err := net.Dial("tcp", p.Addr())
	check(t, err)
	defer conn.Close()
	_, err = io.WriteString(conn, "INCR n\r\n")
	check(t, err)
	check(t, conn.SetReadDeadline(time.Now().Add(100*time.Millisecond)))
	replies := bufio.NewReader(conn)
	if reply, err := replies.ReadString('\n'); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Fatalf("a stalled proxy gave %q, %v", reply, err)
	}
	p.Heal()
	check(t, conn.SetReadDeadline(time.Now().Add(patience)))
	if reply, err := replies.ReadString('\n'); reply != ":4\r\n" {
		t.Errorf("after healing: %q, %v; want :4", reply, err)
	}
}

// child returns a command that runs the calling test again in a new process.
func child(t *testing.T, env ...string) *exec.Cmd {
	cmd := exec.Command(os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
	cmd.Env = append(append(os.Environ(), "TESTSERVER_CHILD=1"), env...)
	return cmd
}

func isChild() bool { return os.Getenv("TESTSERVER_CHILD") != "" }

func TestMissingBinary(t *testing.T) {
	t.Parallel()
	if isChild() {
		Binary(t, "keyward-no-such-program", "some-package")
		return
	}
	for env, want := range map[string]string{"CI=": "--- SKIP", "CI=true": "--- FAIL"} {
		out, _ := child(t, env).CombinedOutput()
		if !strings.Contains(string(out), want) || !strings.Contains(string(out), "apt-get install some-package") {
			t.Errorf("with %s, want %s and how to install; got:\n%s", env, want, out)
		}
	}
}

func TestServerDiesWithTheTestBinary(t *testing.T) {
	t.Parallel()
	if runtime.GOOS == "windows" {
		t.Skip("only Unix has the watchdog")
	}
	Binary(t, "redis-server", "redis-server")
	if isChild() {
		r := StartRedis(t)
		fmt.Printf("addr %s\ndir %s\n", r.Addr(), r.proc.dir)
		self, err := os.FindProcess(os.Getpid())
		check(t, err)
		check(t, self.Kill())
		time.Sleep(patience)
	}
	out, _ := child(t).Output()
	_, report, _ := strings.Cut(string(out), "addr ")
	addr, dir, ok := strings.Cut(strings.TrimSpace(report), "\ndir ")
	if !ok {
		t.Fatalf("the child started no server:\n%s", out)
	}
	check(t, await(func() error {
		if redisCommand(addr, "PING", "PONG") == nil {
			return errors.New("the server still runs")
		}
		if _, err := os.Stat(dir); err == nil {
			return errors.New("the server's directory is still there")
		}
		return nil
	}))
}
