package cli_test

import (
	"database/sql"
	"os/exec"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/keyward/keyward/internal/test/testserver"
)

func TestScriptsWithoutTheRightToWrite(t *testing.T) {
	primary := testserver.StartPostgres(t)
	bootstrap := exec.Command("keyward", "bootstrap-admin", "-email", "ops@example.com", "-db", primary.URL())
	if out, err := bootstrap.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	db, err := sql.Open("postgres", primary.URL())
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	if _, err := db.Exec("CREATE ROLE auditor; GRANT SELECT ON ALL TABLES IN SCHEMA public TO auditor"); err != nil {
		t.Fatal(err)
	}
	for name, url := range map[string]string{"standby": primary.StartReplica().URL(), "role": primary.URL() + "&role=auditor"} {
		t.Run(name, func(t *testing.T) {
			runScripts(t, "testdata/standby", func(env *testscript.Env) { env.Setenv("DATABASE_URL", url) })
		})
	}
}
