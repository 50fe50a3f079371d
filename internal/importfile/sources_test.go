package importfile_test

import (
	"crypto/pbkdf2"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/internal/importfile"
)

func sha256Of(text string) []byte {
	sum := sha256.Sum256([]byte(text))
	return sum[:]
}

func pbkdf2Of(text, salt string, iterations, size int) []byte {
	sum, _ := pbkdf2.Key(sha256.New, text, []byte(salt), iterations, size)
	return sum
}

// An export is a made-up file of another system, which holds a working key and
// one that the system refuses.
type export struct {
	from, query, file string
	working, refused  string
	// sentAs holds each header in which that system's clients send a key, and sources the setting that reads them.
	sentAs                     []string
	sources                    []httpauth.KeySource
	owner, permission, warning string
}

func exports() map[string]export {
	b64, b64URL := base64.StdEncoding.EncodeToString, base64.RawURLEncoding.EncodeToString
	const (
		unkeyOn, unkeyOff   = "acme_3ZmadeUpKeyThatWorks01", "acme_3ZmadeUpKeyDeleted002"
		betterOn, betterOff = "ba_MadeUpKeyThatWorksAbCdEfGhIjKl", "ba_MadeUpKeyDisabledAbCdEfGhIjKlM"
		laravelOn           = "madeUpSecretThatWorks0123456789abcdefghi1a2b3c4d"
		laravelOff          = "madeUpSecretThatExpired23456789abcdefghi1a2b3c4d"
		drfOn, drfOff       = "Ab3dEf7h.madeUpSecretThatWorks0123456789a", "Zy9xWv5t.madeUpSecretRevoked00123456789ab"
		kongOn, kongOff     = "madeUpKongKeyThatWorks0123456789", "madeUpKongKeyThatExpired23456789"
		llmOn, llmOff       = "sk-madeUpKeyThatWorks0123", "sk-madeUpKeyBlocked456789"
		giteaOn, giteaOff   = "0123456789abcdef0123456789abcdef0a1b2c3d", "fedcba9876543210fedcba9876543210fa9b8c7d"
	)
	bearer := []string{"Authorization: Bearer %s"}
	drf := export{
		from: "drf", query: "scopes=reports:read", working: drfOn, refused: drfOff, owner: "drf:Ab3dEf7h", permission: "reports:read",
		sentAs: []string{"Authorization: Api-Key %s"}, sources: []httpauth.KeySource{"scheme:Api-Key"},
	}
	kong := export{
		from: "kong", working: kongOn, refused: kongOff, sentAs: []string{"apikey: %s"}, sources: []httpauth.KeySource{"header:apikey"},
	}
	with := func(e export, edit func(*export)) export { edit(&e); return e }
	return map[string]export{
		"Unkey": {
			from: "unkey", working: unkeyOn, refused: unkeyOff, sentAs: bearer, owner: "customer_7", permission: "reports:read",
			file: "id\tkey_auth_id\thash\tstart\tworkspace_id\tfor_workspace_id\tname\towner_id\tidentity_id\tmeta\texpires\tcreated_at_m\t" +
				"deleted_at_m\trefill_day\trefill_amount\tenabled\tremaining_requests\tenvironment\tlast_used_at\tpermissions\n" +
				"key_1\tks_1\t" + b64(sha256Of(unkeyOn)) + "\tacme_3Zma\tws_1\tNULL\tprod\tcustomer_7\tNULL\t{\"plan\":\"pro\"}\tNULL\t1700000000000\t" +
				"NULL\t15\t100\t1\t40\tNULL\t0\t[\"reports:read\"]\n" +
				"key_2\tks_1\t" + b64(sha256Of(unkeyOff)) + "\tacme_3Zma\tws_1\tNULL\tNULL\tNULL\tNULL\tNULL\tNULL\t1700000000000\t" +
				"1710000000000\tNULL\tNULL\t1\tNULL\tNULL\t0\t[]\n",
			warning: "not on refill_day",
		},
		"Better Auth": {
			from: "better-auth", working: betterOn, refused: betterOff, sentAs: []string{"x-api-key: %s"}, owner: "u7", permission: "reports:read",
			file: "id,configId,name,start,referenceId,prefix,key,refillInterval,refillAmount,enabled,rateLimitMax,remaining,expiresAt,createdAt,permissions,metadata\n" +
				"k1,default,ci,ba_Mad,u7,ba_," + b64URL(sha256Of(betterOn)) + `,86400000,100,t,10,40,,2025-01-02 03:04:05.678+00,"{""reports"":[""read""]}","""{\""a\"":1}"""` + "\n" +
				"k2,default,,ba_Mad,u7,ba_," + b64URL(sha256Of(betterOff)) + ",,,f,10,,,2025-01-02 03:04:05.678+00,,null\n",
			warning: "line 2 and 1 more: rateLimitMax is not imported",
		},
		"Sanctum": {
			from: "sanctum", working: "12|" + laravelOn, refused: "13|" + laravelOff, sentAs: bearer, owner: `App\Models\User:7`,
			file: "id,tokenable_type,tokenable_id,name,token,abilities,last_used_at,expires_at,created_at,updated_at\n" +
				fmt.Sprintf(`12,App\Models\User,7,phone,%x,"[""*""]",2025-02-03 04:05:06,NULL,2025-01-02 03:04:05,2025-01-02 03:04:05`+"\n", sha256Of(laravelOn)) +
				fmt.Sprintf(`13,App\Models\User,7,old,%x,[],NULL,2025-03-01 00:00:00,2025-01-02 03:04:05,2025-01-02 03:04:05`+"\n", sha256Of(laravelOff)),
			warning: "say which permissions it stood for with scopes=",
		},
		"DRF table": with(drf, func(e *export) {
			e.file = "id,created,name,revoked,expiry_date,hashed_key,prefix\n" +
				fmt.Sprintf("x,2025-01-02 03:04:05.678901,ci,0,,sha512$$%x,Ab3dEf7h\n", sha512.Sum512([]byte(drfOn))) +
				fmt.Sprintf("y,2025-01-02 03:04:05.678901,ci,1,,sha512$$%x,Zy9xWv5t\n", sha512.Sum512([]byte(drfOff)))
		}),
		"DRF dumpdata": with(drf, func(e *export) {
			row := func(key string, revoked bool) string {
				return fmt.Sprintf(`{"model":"rest_framework_api_key.apikey","pk":"x","fields":{"prefix":%q,"hashed_key":"pbkdf2_sha256$1000$pinch$%s",`+
					`"created":"2025-01-02T03:04:05.678Z","name":"ci","revoked":%t,"expiry_date":null}}`, key[:8], b64(pbkdf2Of(key, "pinch", 1000, 32)), revoked)
			}
			e.file = "[" + row(drfOn, false) + "," + row(drfOff, true) + "]"
		}),
		"Kong Admin API": with(kong, func(e *export) {
			e.owner, e.warning = "c-7", "ttl is counted from now"
			e.file = `{"next":null,"data":[{"id":"1","key":"` + kongOn + `","consumer":{"id":"c-7"},"created_at":1700000000,"ttl":3600,"tags":null},` +
				`{"id":"2","key":"` + kongOff + `","consumer":{"id":"c-7"},"created_at":1700000000,"ttl":0,"tags":[]}]}`
		}),
		"Kong table": with(kong, func(e *export) {
			e.owner, e.warning = "billing", "holds no permission"
			e.file = "id,created_at,consumer_id,key,tags,ttl,ws_id,username,custom_id\n" +
				"1,2025-01-02 03:04:05+00,c-7," + kongOn + ",,,w,billing,\n2,2025-01-02 03:04:05+00,c-7," + kongOff + ",{},2025-03-01 00:00:00+00,w,billing,\n"
		}),
		"LiteLLM": {
			from: "litellm", working: llmOn, refused: llmOff, owner: "team:t-1", warning: "models is not imported",
			sentAs:  []string{"Authorization: Bearer %s", "x-api-key: %s", "x-litellm-api-key: %s"},
			sources: []httpauth.KeySource{"bearer", "header:x-api-key", "header:x-litellm-api-key"},
			file: "token,key_name,key_alias,spend,expires,models,aliases,user_id,team_id,permissions,metadata,blocked,max_budget,created_at\n" +
				fmt.Sprintf(`%x,sk-...0123,ci,0.25,,"{small,large}",{},,t-1,{},{},,,2025-01-02 03:04:05.678`+"\n", sha256Of(llmOn)) +
				fmt.Sprintf("%x,sk-...6789,,0,,{},{},,,{},{},t,10,2025-01-02 03:04:05.678\n", sha256Of(llmOff)),
		},
		"Gitea": {
			from: "gitea", working: giteaOn, refused: giteaOff, owner: "gitea:7", permission: "read:repository",
			sentAs:  []string{"Authorization: token %s", "Authorization: Bearer %s", "Basic"},
			sources: []httpauth.KeySource{"scheme:token", "bearer", "basic"},
			file: "id,uid,name,token_hash,token_salt,token_last_eight,scope,created_unix,updated_unix,is_active,prohibit_login\n" +
				fmt.Sprintf("1,7,ci,%x,Sa1tSa1tSa,%s,write:repository,1700000000,1700000500,1,0\n", pbkdf2Of(giteaOn, "Sa1tSa1tSa", 10000, 50), giteaOn[32:]) +
				fmt.Sprintf("2,8,ci,%x,Sa1tSa1tSb,%s,all,1700000000,1700000000,1,1\n", pbkdf2Of(giteaOff, "Sa1tSa1tSb", 10000, 50), giteaOff[32:]),
		},
	}
}

func TestEachSystemsClientsNeedNoChange(t *testing.T) {
	for name, e := range exports() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := adminkeystest.New(t, adminkeys.Config{Permissions: []string{"reports:read", "read:repository", "write:repository"}})
			upload := httptest.NewRequest(http.MethodPost, "/api/v1/keys/import?from="+url.QueryEscape(e.from)+"&"+e.query, strings.NewReader(e.file))
			upload.Header.Set("X-API-Key", f.RoleKey(adminkeys.RoleSuperAdmin).APIKey.Reveal())
			answer := httptest.NewRecorder()
			httpapi.New(f.Service, nil).ServeHTTP(answer, upload)
			var result adminkeys.ImportResult
			if err := json.Unmarshal(answer.Body.Bytes(), &result); err != nil || result.Imported != 2 {
				t.Fatalf("the import answered %d %s", answer.Code, answer.Body)
			}
			if !strings.Contains(strings.Join(result.Warnings, "\n"), e.warning) {
				t.Errorf("no warning of %q in %q", e.warning, result.Warnings)
			}

			api := httpauth.New(f.Service, &httpauth.Options{KeySources: e.sources}).Require(strings.Fields(e.permission)...)(
				http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { fmt.Fprint(w, httpauth.Caller(r.Context()).Name()) }))
			for _, form := range e.sentAs {
				for key, want := range map[string]int{e.working: 200, e.refused: 401, "x" + e.working[1:]: 401, e.working + "x": 401} {
					request, answer := httptest.NewRequest(http.MethodGet, "/", nil), httptest.NewRecorder()
					if name, value, ok := strings.Cut(form, ": "); ok {
						request.Header.Set(name, fmt.Sprintf(value, key))
					} else {
						request.SetBasicAuth("someone", key)
					}
					if api.ServeHTTP(answer, request); answer.Code != want || want == 200 && answer.Body.String() != e.owner {
						t.Errorf("%s with %s: got %d %s, want %d", form, key, answer.Code, answer.Body, want)
					}
				}
			}
		})
	}
}

func TestAnExportWithoutFromIsRefusedWithAdvice(t *testing.T) {
	for name, e := range exports() {
		if _, err := read(e.file); err == nil || !strings.Contains(err.Error(), "from="+e.from) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestSettingsOfAKeyAreCarriedOver(t *testing.T) {
	for name, want := range map[string]adminkeys.ImportedKey{
		"Unkey": {
			Metadata: json.RawMessage(`{"plan":"pro"}`), CreatedAt: new(time.UnixMilli(1700000000000)),
			Credits: &adminkeys.Credits{Balance: 40, Refill: &adminkeys.Refill{Interval: adminkeys.RefillMonthly, Amount: 100}},
		},
		"Better Auth": {
			Metadata: json.RawMessage(`{"a":1}`), CreatedAt: new(time.Date(2025, 1, 2, 3, 4, 5, 678e6, time.UTC)),
			Credits: &adminkeys.Credits{Balance: 40, Refill: &adminkeys.Refill{Interval: adminkeys.RefillDaily, Amount: 100}},
		},
		"Kong Admin API": {CreatedAt: new(time.Unix(1700000000, 0)), ExpiresAt: new(time.Unix(1800003600, 0))},
		"Gitea":          {CreatedAt: new(time.Unix(1700000000, 0)), LastUsedAt: new(time.Unix(1700000500, 0))},
	} {
		e := exports()[name]
		file, err := importfile.Read(strings.NewReader(e.file), importfile.Options{From: e.from, Now: time.Unix(1800000000, 0)})
		if err != nil {
			t.Fatal(err)
		}
		k := file.Keys[0]
		got := adminkeys.ImportedKey{Metadata: k.Metadata, Credits: k.Credits, CreatedAt: k.CreatedAt, LastUsedAt: k.LastUsedAt, ExpiresAt: k.ExpiresAt}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestEveryWayToSayRevoked(t *testing.T) {
	for columns, revoked := range map[string]bool{
		"revoked_at\n2025-01-02": true, "revoked_at\nNULL": false, "deleted_at\n0": false, "revoked_at\n2999-01-01": true,
		"is_active\nfalse": true, "Is Active\nTRUE": false, "enabled\n0": true, "revoked\nt": true, "revoked\n": false,
		"status\nDisabled": true, "status\nactive": false, "is_active,deleted_at\n1,2025-01-02": true, "disabled,revoked\nyes,no": true,
	} {
		headings, cells, _ := strings.Cut(columns, "\n")
		keys, err := read("owner,scopes,key," + headings + "\nops,*," + secret + "," + cells)
		if err != nil || keys[0].Revoked != revoked {
			t.Errorf("%q: got %+v, %v", columns, keys, err)
		}
	}
}

func TestMappingAHomeMadeTable(t *testing.T) {
	const file = "id,User ID,secret_sha,kind,gone,ips,credits,notes\n1,7," + hash + `,Agent,1,"{10.0.0.0/8,::1}",50.0,call first`
	got, err := importfile.Read(strings.NewReader(file), importfile.Options{
		Map: "id=-, user_id=owner,secret_sha=hash,kind=owner_kind,gone=revoked,ips=allowed_cidrs,notes=-", Scopes: "a:read,b:read",
	})
	want := importfile.File{Keys: []adminkeys.ImportedKey{{
		Line: 2, Owner: "7", OwnerKind: "agent", Hash: hash, Revoked: true, Scopes: []string{"a:read", "b:read"},
		AllowedCIDRs: []string{"10.0.0.0/8", "::1"}, Credits: &adminkeys.Credits{Balance: 50},
	}}}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Error(err, diff)
	}
}

func TestOptionsThatCannotBeMeant(t *testing.T) {
	all := exports()
	for _, tt := range []struct {
		opts        importfile.Options
		file, cause string
	}{
		{importfile.Options{From: "okta"}, table, "must be one of unkey, better-auth"},
		{importfile.Options{Map: "user_id"}, table, "HEADING=COLUMN"},
		{importfile.Options{Map: "user_id=ownr"}, table, `"ownr" is not a column`},
		{importfile.Options{Map: "a=name,A=owner"}, table, "mapped twice"},
		{importfile.Options{Map: "expirs=expires_at"}, table, "no heading like"},
		{importfile.Options{Map: "revoked_at=-"}, table, "would work again"},
		{importfile.Options{Map: "deleted_at_m=name", From: "unkey"}, table, "would work again"},
		{importfile.Options{Scopes: "["}, table, "JSON array"},
		{importfile.Options{From: "gitea"}, all["Kong table"].file, "from=kong"},
		{importfile.Options{From: "better-auth"}, "key,userId\n" + secret + ",7", "map=key=key"},
		{importfile.Options{From: "sanctum"}, "token,tokenable_id\nab,7", "each token starts with it"},
		{importfile.Options{From: "sanctum"}, "id,token,tokenable_id,abilities\n1,ab,7,[\"a:*\"]", "would be a wildcard"},
		{importfile.Options{From: "drf"}, "prefix,hashed_key,suspended_on\nabcd,ab,2025-01-02", "would be lost"},
	} {
		if _, err := importfile.Read(strings.NewReader(tt.file), tt.opts); err == nil || !strings.Contains(err.Error(), tt.cause) {
			t.Errorf("%+v: got %v, want %q", tt.opts, err, tt.cause)
		}
	}
	file, err := importfile.Read(strings.NewReader("prefix,hashed_key\nabcd,ab"), importfile.Options{From: "drf", Scopes: "[]"})
	if err != nil || len(file.Warnings) != 1 || !strings.Contains(file.Warnings[0], "lacks the column revoked") {
		t.Errorf("an export without its revoked column gave %q, %v", file.Warnings, err)
	}
}

func FuzzReadExport(f *testing.F) {
	for _, e := range exports() {
		f.Add(e.from, "", e.file)
	}
	f.Add("", "user=owner,notes=-", "user,scopes,key,notes\n7,{a:read},"+secret+",x")
	f.Fuzz(func(t *testing.T, from, pairs, text string) {
		file, err := importfile.Read(strings.NewReader(text), importfile.Options{From: from, Map: pairs})
		if (err == nil) == (len(file.Keys) == 0) {
			t.Fatalf("got %v, %v", file, err)
		}
		for _, key := range file.Keys {
			if key.Owner+key.ExternalID == "" || key.Scopes == nil || (key.APIKey == "") == (key.Hash == "") {
				t.Fatalf("bad key %+v", key)
			}
		}
	})
}
