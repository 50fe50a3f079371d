package clustertest

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/testserver"
)

// A pair is a primary and its streaming standby, with a proxy that leads to the primary.
type pair struct {
	primary, standby *testserver.Postgres
	proxy            *testserver.Proxy
}

func startPair(t testing.TB) *pair {
	primary := testserver.StartPostgres(t)
	return &pair{primary, primary.StartReplica(), testserver.StartProxy(t, primary.Addr())}
}

func (p *pair) at(addrs ...string) database {
	return withPassword(strings.Replace(p.primary.URL(), p.primary.Addr(), strings.Join(addrs, ","), 1))
}

func (p *pair) byProxy() database    { return p.at(p.proxy.Addr()) }
func (p *pair) byHostList() database { return p.at(p.primary.Addr(), p.standby.Addr()) }

// promote makes the standby the primary, and does nothing to the old one.
func (p *pair) promote() {
	p.standby.Promote()
	p.primary, p.standby = p.standby, p.primary
	p.proxy.MoveTo(p.primary.Addr())
}

// switchOver swaps the two servers and loses no commit. The old primary goes on
// answering reads on the connections that it has.
func (p *pair) switchOver(t testing.TB) {
	p.primary.Set("default_transaction_read_only", "on")
	conn := database(p.primary.URL()).sql(t)
	defer conn.Close()
	var since time.Time
	check(t, conn.QueryRow("SELECT now()").Scan(&since))
	eventually(t, "the transactions in progress end", func() bool {
		var open int
		check(t, conn.QueryRow("SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend' AND xact_start < $1", since).Scan(&open))
		return open == 0
	})
	p.standby.AwaitReplay(p.primary)
	p.promote()
}

// A drill has nodes under load, which reach a pair by its proxy or by a list of hosts.
type drill struct {
	*pair
	t      *testing.T
	books  *books
	load   *load
	nodes  []node
	doomed adminkeys.IssuedKey
	probes []*probe // of doomed, on each node
}

func startDrill(t *testing.T) *drill {
	if testing.Short() {
		t.Skip("it needs two servers")
	}
	t.Parallel()
	d := &drill{pair: startPair(t), t: t}
	setUp := d.byProxy().start(t, config(t))
	d.books = newBooks(t, setUp)
	d.doomed, _ = d.books.create(setUp.Service)
	check(t, setUp.Close(t.Context()))
	d.nodes = []node{d.byProxy().start(t, outageConfig(t)), d.byHostList().start(t, outageConfig(t))}
	d.load = d.books.work(d.nodes...)
	// A write that fails closes its connection, which would lead a node to the new primary by luck.
	neverWrites := outageConfig(t)
	neverWrites.UsageInterval, neverWrites.MaintenanceInterval = time.Hour, -1
	d.nodes = append(d.nodes, d.byProxy().start(t, neverWrites))
	for _, n := range d.nodes {
		p := d.load.probe(ask(t, n), d.doomed.APIKey)
		p.await(t, "the key is cached", time.Now(), 200)
		d.probes = append(d.probes, p)
	}
	d.books.awaitProgress()
	return d
}

// revokeOnPrimary revokes the doomed key through a third node, and returns that node and the time.
func (d *drill) revokeOnPrimary() (node, time.Time) {
	operator := d.at(d.primary.Addr()).start(d.t, config(d.t))
	revoke(d.t, operator, d.doomed)
	return operator, time.Now()
}

// awaitAnswers waits until each node answers the doomed key with status.
func (d *drill) awaitAnswers(what string, from time.Time, status int) {
	d.t.Helper()
	for _, p := range d.probes {
		p.await(d.t, what, from, status)
	}
}

func (d *drill) wantNoLateAcceptance(revokedAt time.Time) {
	d.t.Helper()
	d.load.stop()
	for _, p := range d.probes {
		p.wantOnly(d.t, "the revoked key", revokedAt.Add(maxStaleness), 401, 503)
	}
}

func TestSwitchover(t *testing.T) {
	d := startDrill(t)
	d.switchOver(t)
	operator, revokedAt := d.revokeOnPrimary()
	d.awaitAnswers("the nodes find the new primary", revokedAt.Add(maxStaleness), 401)
	d.books.awaitProgress()
	d.wantNoLateAcceptance(revokedAt)
	d.books.balance(operator, d.nodes...)
}

// With a synchronous standby, a crash loses nothing that was acknowledged.
func TestFailover(t *testing.T) {
	d := startDrill(t)
	d.primary.Set("synchronous_standby_names", "*")
	d.standby.AwaitReplay(d.primary)
	d.books.awaitProgress()
	d.primary.Crash()
	d.promote()
	operator, revokedAt := d.revokeOnPrimary()
	d.awaitAnswers("the nodes find the new primary", revokedAt.Add(maxStaleness), 401)
	d.books.awaitProgress()
	d.wantNoLateAcceptance(revokedAt)
	d.books.balance(operator, d.nodes...)
}

func TestOldPrimaryComesBack(t *testing.T) {
	d := startDrill(t)
	d.standby.AwaitReplay(d.primary)
	old := d.primary
	old.Crash()
	d.promote()
	operator, revokedAt := d.revokeOnPrimary()
	d.awaitAnswers("the nodes find the new primary", revokedAt, 401)

	// It takes writes, knows nothing of the revocation, and is all that the nodes can reach.
	old.Start()
	d.proxy.MoveTo(old.Addr())
	ask(t, d.at(old.Addr(), d.primary.Addr()).start(t, config(t))).want(t, "a node that starts now", d.doomed.APIKey, 401)
	d.primary.Stop()
	d.awaitAnswers("the nodes refuse the old primary", time.Now().Add(2*maxStaleness), 503)

	d.primary.Start()
	old.Follow(d.primary)
	d.proxy.MoveTo(d.primary.Addr())
	d.awaitAnswers("the nodes recover", time.Now(), 401)
	d.books.awaitProgress()
	d.wantNoLateAcceptance(revokedAt)
	wantWholeChain(t, operator)
}

// Nothing stops the old primary here, so only the new one's timeline gives it
// away. The nodes learn of that by asking, which promises no time.
func TestOldPrimaryIsLeftRunning(t *testing.T) {
	d := startDrill(t)
	d.standby.AwaitReplay(d.primary)
	d.promote()
	_, revokedAt := d.revokeOnPrimary()
	d.awaitAnswers("the nodes leave the old primary", revokedAt, 401)
	d.books.awaitProgress()
	d.load.stop()
	for i, p := range d.probes {
		answers := p.since(revokedAt)
		refusal := answers[slices.IndexFunc(answers, func(a answer) bool { return a.status == 401 })]
		t.Logf("node %d refused the key after %v", i, refusal.began.Sub(revokedAt))
		p.wantOnly(t, "the revoked key, once refused", refusal.began, 401, 503)
	}
}
