package clustertest

import (
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

const nextPepper = "the pepper that replaces the first"

func pepperConfig(t *testing.T, current adminkeys.Secret, others ...adminkeys.Secret) adminkeys.Config {
	cfg := config(t)
	cfg.Pepper, cfg.OldPeppers = current, others
	cfg.UsageInterval = time.Hour // so that only Flush rehashes keys
	return cfg
}

func TestPepperRotatesInTwoRollingRestarts(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	nodes := []node{db.start(t, config(t)), db.start(t, config(t))}
	var keys []adminkeys.IssuedKey
	useAllKeys := func() {
		for _, n := range nodes {
			for _, key := range keys {
				ask(t, n).want(t, "a valid key during the rotation", key.APIKey, 200)
			}
			check(t, n.Flush(t.Context()))
		}
	}
	for _, cfg := range []adminkeys.Config{pepperConfig(t, pepper, nextPepper), pepperConfig(t, nextPepper, pepper)} {
		for i := range nodes {
			check(t, nodes[i].Close(t.Context()))
			nodes[i] = db.start(t, cfg)
			keys = append(keys, nodes[0].Key(permission), nodes[1].Key(permission))
			useAllKeys()
			wantWholeChain(t, nodes[0])
		}
	}

	uses, err := nodes[0].System.Peppers(t.Context(), host)
	check(t, err)
	for _, use := range uses {
		if use.Current && use.Keys != len(keys) || !use.Current && use.Keys != 0 {
			t.Errorf("got %+v, want all %d keys on the current pepper", uses, len(keys))
		}
	}
}

func TestNodeWithoutTheNewPepperAnswers503(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	behind := db.start(t, config(t))
	ahead := db.start(t, pepperConfig(t, nextPepper, pepper))
	ask(t, behind).want(t, "a key on the new pepper", ahead.Key(permission).APIKey, 503)

	behind.Key(permission)
	wantWholeChain(t, ahead)
	if _, err := adminkeys.New(t.Context(), db.connect(t), config(t)); err == nil {
		t.Error("a node started without the new pepper")
	}
}
