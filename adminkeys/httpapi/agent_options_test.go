package httpapi_test

import (
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store/memstore"
)

func TestAgentsAreFilteredByEveryLabel(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	a.admin("POST /agents", `{"name":"oldest","labels":{"region":"eu","query":"a=b","spot":""}}`).want(201)
	for i := range 40 { // more than are read at once
		a.admin("POST /agents", `{"name":"us-%d","labels":{"region":"us"}}`, i).want(201)
	}
	a.admin("POST /agents", `{"name":"newest","labels":{"region":"eu"}}`).want(201)
	for query, total := range map[string]string{
		"label=region=eu": "2", "label=region=EU": "0", "label=region=eu&label=query=a=b": "1", "label=region=eu&label=region=us": "0",
		"label=spot=": "1", "label=region=us&status=pending&per_page=5": "40", "label=region=eu&q=new": "1",
	} {
		a.admin("GET /agents?"+query, "").want(200, "total", total)
	}
	const paged = "GET /agents?label=region=eu&per_page=1"
	cursor := a.admin(paged, "").want(200, "data.0.name", "newest").get("next_cursor")
	a.admin(paged+"&cursor="+cursor, "").want(200, "data.0.name", "oldest", "next_cursor", "")
	a.admin("GET /agents?label=region", "").want(400, "field", "label")
}

func TestAnAgentsFirstKeyTakesALifeAndAnEnvironment(t *testing.T) {
	t.Parallel()
	clock := adminkeystest.NewClock()
	a := newAPIWith(t, memstore.New(), adminkeys.Config{Now: clock.Now})
	agent := a.admin("POST /agents", `{"name":"a","expires_days":3,"environment":"test"}`).want(201).says("_test_")
	expiry := clock.Now().Add(72 * time.Hour).UTC().Truncate(time.Microsecond).Format(time.RFC3339Nano)
	a.admin("GET /keys/"+agent.get("key_id"), "").want(200, "environment", "test", "expires_at", expiry)

	a.admin("POST /tenants", `{"id":"short","max_key_days":7}`).want(201)
	a.admin("POST /agents", `{"name":"b","tenant_id":"short","expires_days":8}`).want(400).says("7 days")
	a.admin("POST /agents", `{"name":"b","expires_days":0}`).want(400, "field", "expires_days")
	a.admin("POST /agents", `{"name":"b","environment":"staging"}`).want(400, "field", "environment")
	a.admin("GET /agents", "").want(200, "total", "1")
}
